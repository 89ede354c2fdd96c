package org.poissontables.histograms.open;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poissontables.histograms.Read;
import org.poissontables.histograms.Samples;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.rows.Roles;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.text.TextFormat;

class StreamTest {
    private final List<Long> counts = new ArrayList<>();

    /** Gives a few bytes a read, and fails where a pipe would block: on a read past a row that was not handed on. */
    private final class Pipe extends ByteArrayInputStream {
        private final List<Integer> rowEnds = new ArrayList<>();
        private final int piece;

        Pipe(String marked, Charset charset, int piece) {
            super(marked.replace("!", "").getBytes(charset));
            this.piece = piece;
            for (int at = marked.indexOf('!'); at >= 0; at = marked.indexOf('!', at + 1)) {
                rowEnds.add(marked.substring(0, at).replace("!", "").getBytes(charset).length);
            }
        }

        @Override
        public synchronized int read() {
            throw new AssertionError("it reads a byte at a time");
        }

        @Override
        public synchronized int read(byte[] target, int offset, int length) {
            int sent = counts.size() < rowEnds.size() ? rowEnds.get(counts.size()) : Integer.MAX_VALUE;
            assertThat(pos)
                    .as("the bytes read before row %d is handed on", counts.size())
                    .isLessThan(sent);
            return super.read(target, offset, Math.min(Math.min(length, piece), sent - pos));
        }
    }

    private void read(String file, InputStream in, String column) throws IOException {
        counts.clear();
        try (Rows rows = InputFile.openStream(
                file, in, new TextFormat(null, null, null, column), Selection.of(null), note -> {})) {
            int chosen = new Roles(rows, note -> {})
                    .choose(Roles.COUNT_OPTION, column)
                    .counts();
            rows.forEach(() -> counts.add(rows.count(chosen, "")));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5/!0/!7/!                                                 |",
                "hits/5/!0/!7/!                                            |",
                "time,count,expected/0.1,5,2.5/!0.2,0,2.5/!0.3,7,2/!       |",
                "time;events/12:00:01;5/!12:00:02;0/!12:00:03;7/!          |",
                "Run 12, 2024/Detector 3//t count/0,5 5/!1 0/!# on/2 7/!   |",
                "'# t count/0 5/!1 0/!2 7/!'                               |",
                "time,a,b/12:00:01,9,5/!12:00:02,9,0/!12:00:03,9,7/!       | b",
                "12:00:01,5/!12:00:02,0/!12:00:03,7/!                      | 2",
                "t,count/[s],[1]/1,5/!2,0/!3,7/!                           |",
                "5,0,7/                                                    |"
            })
    void eachRowComesWhenItsLineEnds(String text, String column) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\r\n")) {
            for (Charset charset : List.of(UTF_8, UTF_16)) {
                for (int piece : new int[] {1, 3, 1000}) {
                    read("-", new Pipe(text.replace("/", lineEnd), charset, piece), column);
                    assertThat(counts).containsExactly(5L, 0L, 7L);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "count/5/!Note: the link is down/!   | line 3",
                "t,count/1,5/!---/!                  | line 3",
                "t,count/1,5/!2,/!                   | line 3",
                "t,count/1,5/!2/!                    | line 3",
                "t,count/1,5/!,/3,7/!                | line 3: the row is empty",
                "count/5/!//7/!                      | line 3: the row is empty"
            })
    void aBadRowStopsItAtOnceAfterTheGoodOnes(String text, String fault) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("-", new Pipe(text.replace('/', '\n'), UTF_8, 1000), null))
                .withMessageContaining(fault);
        assertThat(counts).containsExactly(5L);
    }

    @Test
    void aFileMayHaveSpacingAndNotesButNoMissingSample(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "t,count\n\n1,5\n\n2,7\n,\nSource: made up\n");
        read(file.toString(), InputStream.nullInputStream(), null);
        assertThat(counts).containsExactly(5L, 7L);
        Files.writeString(file, "5\n\n7\n");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(file.toString(), InputStream.nullInputStream(), null))
                .withMessageContaining("line 2");
    }

    @Test
    void otherFormatsComeThroughAPipeToo() throws IOException {
        for (String text : List.of(
                Samples.UHI, Samples.YODA_3, Samples.SPE, Samples.HEPDATA_YAML, Samples.HEPDATA_CSV, Samples.GEANT4)) {
            InputStream in = new ByteArrayInputStream(Samples.gzip(text.getBytes(UTF_8)));
            assertThat(Read.lines(InputFile.openStream("-", in, TextFormat.DETECTED, Selection.of(null), note -> {})))
                    .isEqualTo(Read.of(text, null).lines());
        }
    }
}
