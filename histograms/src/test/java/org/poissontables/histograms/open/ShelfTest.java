package org.poissontables.histograms.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.histograms.Read;
import org.poissontables.histograms.model.Axis;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.text.TextFormat;

class ShelfTest {
    private final List<String> notes = new ArrayList<>();

    private Shelf piped(String text, boolean matrix) throws IOException {
        InputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return Shelf.open("-", in, TextFormat.DETECTED, matrix, notes::add);
    }

    private BinRows matrix(String text) throws IOException {
        Shelf shelf = piped(text, true);
        return (BinRows) shelf.rows(shelf.names(notes::add).get(0), notes::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5 0 7\n1 20 3\n",
                "# frame 1, 2 s\n5.000e+00 0.000e+00 7.000e+00\n1.000e+00 2.000e+01 3.000e+00\n# end\n",
                "\uFEFF  5   0  7 \r\n  1  20  3 \r\n\r\n",
                "5\t0\t7\t\n1\t20\t3\t",
                "5, 0, 7,\n1, 20, 3,\n",
                "5;0;7\n1;20;3 # hot\n"
            })
    void aMatrixHasALineForEachIndexOfItsFirstAxis(String text) throws IOException {
        BinRows rows = matrix(text);
        assertThat(rows.histogram().axes()).extracting(Axis::size).containsExactly(2, 3);
        assertThat(rows.histogram().sumw()).containsExactly(5, 0, 7, 1, 20, 3);
        List<String> written = new ArrayList<>();
        rows.forEach(
                BitSet.valueOf(new long[] {1 << 5}),
                () -> written.add(rows.text(1) + " " + rows.text(4) + " " + rows.count(7, "")));
        assertThat(written).containsExactly("1 2 3");
        assertThat(piped(text, false).looksLikeMatrix()).isTrue();
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2", "1 2 3 4", "1,,3", "1\t\t3", "1 -1 3", "1 2.5 3", "1 nan 3", "a b c"})
    void aBadLineOfAMatrixIsNamed(String line) throws IOException {
        String text = "5 0 7\n" + line + "\n";
        assertThatIllegalArgumentException().isThrownBy(() -> matrix(text)).withMessageContaining("line 2");
        assertThat(piped(text, false).looksLikeMatrix()).isFalse();
    }

    @Test
    void labelsThatAreReadAsCountsAreWarnedOf() throws IOException {
        matrix("0,1,2,3\n9,8,9,7\n");
        assertThat(notes).singleElement().asString().contains("as labels do");
        assertThat(piped("1 40\n2 50\n", false).looksLikeMatrix()).isFalse();
    }

    @Test
    void textIsReadAnewFromAFileAndKeptFromAPipe(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("run.csv"), "count\n3\n");
        try (Shelf shelf = Shelf.open(file.toString(), System.in, TextFormat.DETECTED, false, notes::add);
                Shelf pipe = piped("count\n3\n", false)) {
            for (String count : List.of("4", "5")) {
                Files.writeString(file, "count\n" + count + "\n");
                assertThat(Read.lines(shelf.rows("", notes::add))).containsExactly("count", count);
                assertThat(Read.lines(pipe.rows("", notes::add))).containsExactly("count", "3");
            }
        }
    }
}
