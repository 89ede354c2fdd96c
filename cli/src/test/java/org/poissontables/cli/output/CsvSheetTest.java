package org.poissontables.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.poissontables.histograms.rows.Cells;

class CsvSheetTest {
    private static final List<String> PIECES =
            List.of("a", "Z", "7", ".", "#", ",", "\"", "\n", " ", "\\", "ä", "𝜇", "_", ";", "x\r");

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Console console = new Console(InputStream.nullInputStream(), bytes, System.err, false);

    @Test
    void writesWhatALibraryWritesAcrossManyBuffers() throws IOException {
        Random random = new Random(1);
        StringWriter wanted = new StringWriter();
        try (Destination out = new Destination(null, console);
                CsvWriter library =
                        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(wanted)) {
            Sheet sheet = new CsvSheet(out, List.of("a", "b", "c", "d", "e"));
            library.writeRecord("a", "b", "c", "d", "e");
            for (int row = 0; row < 100_000; row++) {
                String first = text(random, row == 500 ? 300_000 : 4);
                String last = text(random, 4);
                // More values than are remembered, among them both zeros.
                double value = random.nextInt(50_000) / 7.0 * (random.nextInt(3) - 1);
                long whole = random.nextLong() >> random.nextInt(64);
                sheet.text(first)
                        .numbers(new double[] {value, 1})
                        .whole(whole)
                        .passed(last)
                        .endRow();
                library.writeRecord(first, Cells.exact(value), "1.0", Long.toString(whole), last);
            }
            out.commit();
        }
        assertThat(bytes.toString(StandardCharsets.UTF_8).equals(wanted.toString()))
                .isTrue();
    }

    private static String text(Random random, int pieces) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(pieces); i > 0; i--) {
            text.append(PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }

    @Test
    void aFailedRunLeavesOnlyWholeLines() throws IOException {
        try (Destination out = new Destination(null, console)) {
            for (int i = 0; i < 100_000; i++) {
                out.write("12345.");
                out.write("678\n");
            }
            out.write("12");
        }
        assertThat(bytes.toString(StandardCharsets.UTF_8)).endsWith("\n12345.678\n");
    }

    @Test
    void aSurrogatePairMayComeInHalves() throws IOException {
        try (Destination out = new Destination(null, console)) {
            out.write("a𝜇b".toCharArray(), 0, 2);
            out.write("a𝜇b".toCharArray(), 2, 2);
            out.commit();
        }
        assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo("a𝜇b");
    }
}
