package org.poissontables.histograms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.open.InputFile;
import org.poissontables.histograms.text.TextFormat;

class GzipTest {
    @Test
    void everyFormatReadsTheSameGzipped(@TempDir Path folder) throws IOException {
        for (byte[] plain : DamagedFiles.fixtures(folder)) {
            Read expected = Read.of(plain, null);
            byte[] packed = Samples.gzip(plain);
            assertThat(Read.of(packed, null)).isEqualTo(expected);
            assertThat(Read.lines(Read.open(Files.write(folder.resolve("packed"), packed), null)))
                    .isEqualTo(expected.lines());
        }
    }

    @Test
    void readsEveryMemberFromASlowPipe() throws IOException {
        // Between its parts, this stream says that nothing is waiting.
        InputStream pipe = new SequenceInputStream(
                new ByteArrayInputStream(Samples.gzip("count\n1\n".getBytes(UTF_8))),
                new ByteArrayInputStream(Samples.gzip("2\n".getBytes(UTF_8))));
        assertThat(Read.lines(InputFile.open(
                        "-", pipe, new TextFormat(null, null, null, null), Selection.of(null), note -> {})))
                .containsExactly("count", "1", "2");
    }

    @Test
    void refusesATruncatedFileAndAnArchive() throws IOException {
        byte[] packed = Samples.gzip("count\n1\n2\n".getBytes(UTF_8));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Read.of(Arrays.copyOf(packed, packed.length - 3), null))
                .withMessageContaining("cut short");
        byte[] tar = Samples.gzip(("table.yaml" + "\0".repeat(247) + "ustar\0").getBytes(UTF_8));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Read.of(tar, null))
                .withMessageContaining("tar archive");
    }
}
