package org.poissontables.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.poissontables.cli.output.Console;

class CaptionTest {
    private static String caption(String text) throws IOException {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Console console = new Console(new ByteArrayInputStream(bytes), nowhere, nowhere, false);
        try (CountFile file = new CountOptions().open("-", console)) {
            BinPlaces places = file.bins().places(column -> false);
            file.rows().forEach(() -> {});
            return places.caption();
        }
    }

    @Test
    void aPictureCallsAnAxisAsItsFileDoes() throws IOException {
        String spectrum = "$SPEC_ID:\nx\n$DATA:\n0 1\n4\n5\n";
        assertThat(caption(spectrum)).isEqualTo("channel");
        assertThat(caption(spectrum + "$ENER_FIT:\n0 2\n")).isEqualTo("energy (keV)");
        assertThat(caption("mass,count\n1,2\n")).isEqualTo("mass");
        assertThat(caption("histogram,axis0,count\npt,1,2\n")).isEqualTo("pt");
    }
}
