package org.poissontables.histograms.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poissontables.histograms.HistogramFile;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.open.InputFile;
import org.poissontables.histograms.root.Compression;
import org.poissontables.histograms.root.Fixture;
import org.poissontables.histograms.root.RootWriter;
import org.poissontables.histograms.text.TextFormat;

class SquaresTest {
    @TempDir
    Path folder;

    /** Returns a histogram of 2, 7 and 0 in each format that has a sumw2. */
    private List<Path> files(double first, double second) throws IOException {
        String uhi = "{'h':{'axes':[{'type':'regular','lower':0,'upper':1,'bins':1,'underflow':true,'overflow':true}],"
                + "'storage':{'type':'weighted','values':[2,7,0],'variances':[%s,%s,0]}}}";
        String yoda = "BEGIN YODA_HISTO1D_V3 h\n---\nEdges(A1): [0, 1]\n2 %s 0 0 2\n7 %s 0 0 7\n0 0 0 0 0\n"
                + "END YODA_HISTO1D_V3\n";
        return List.of(
                Files.writeString(folder.resolve("uhi"), uhi.replace('\'', '"').formatted(first, second)),
                Files.writeString(folder.resolve("yoda"), yoda.formatted(first, second)),
                new RootWriter(Compression.NONE)
                        .add("h", new Fixture("TH1F", 2, 7, 0).axis(1, 0, 1).sumw2(first, second, 0))
                        .write(folder.resolve("root")));
    }

    private void assertRead(double first, double second, List<Double> squares, int warnings) throws IOException {
        for (Path path : files(first, second)) {
            try (HistogramFile file = HistogramFile.open(path)) {
                assertThat(file.read("h").sumw2()).containsExactly(squares.get(0), squares.get(1), 0);
                assertThat(file.notes()).hasSize(warnings);
            }
        }
        List<String> notes = new ArrayList<>();
        assertThat(text(first, second, notes)).isEqualTo(squares);
        assertThat(notes).hasSize(warnings);
    }

    private static List<Double> text(double first, double second, List<String> notes) throws IOException {
        byte[] text = ("sumw,sumw2\n2," + first + "\n7," + second).getBytes(UTF_8);
        List<Double> read = new ArrayList<>();
        try (Rows rows = InputFile.open(
                "-", new ByteArrayInputStream(text), TextFormat.DETECTED, Selection.of(null), notes::add)) {
            Squares squares = new Squares(rows, 0, 1, notes::add);
            rows.forEach(() -> read.add(squares.current()));
        }
        return read;
    }

    @Test
    void roundedErrorsAreThoseOfCountsInEveryFormat() throws IOException {
        assertRead(1.9999999315429164, 6.999999523162842, List.of(2.0, 7.0), 0);
        assertRead(2, 7.00001, List.of(2.0, 7.00001), 0);
    }

    @Test
    void theRootOfAnyCountMayHaveBeenAFloat() {
        for (long count = 0; count < 1L << 40; count += 1 + count / 5000) {
            float root = (float) Math.sqrt((double) count);
            assertThat(Squares.arePlain((double) count, root * root)).isTrue();
        }
    }

    @Test
    void errorsOfZeroAreThoseOfCountsWithAWarning() throws IOException {
        assertRead(0, 0, List.of(2.0, 7.0), 1);
        // A loop over the bins leaves the underflow's error as it was.
        assertRead(2, 0, List.of(2.0, 7.0), 1);
    }

    @Test
    void anErrorOfZeroAmongWeightedBinsIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> text(0, 3, new ArrayList<>()))
                .withMessageContaining("line 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> text(3, 0, new ArrayList<>()))
                .withMessageContaining("line 3");
    }
}
