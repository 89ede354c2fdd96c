package org.poissontables.histograms.yoda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.poissontables.histograms.Read.assertRefused;
import static org.poissontables.histograms.Samples.UHI;
import static org.poissontables.histograms.Samples.YODA_2;
import static org.poissontables.histograms.Samples.YODA_3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poissontables.histograms.Histogram;
import org.poissontables.histograms.HistogramFile;
import org.poissontables.histograms.Read;
import org.poissontables.histograms.open.InputFile;
import org.poissontables.histograms.rows.Rows;

class YodaFileTest {
    @Test
    void everyVersionGivesTheRowsOfUhi() throws IOException {
        String first = YODA_2.replace("_V2", "")
                .replace("BEGIN", "# BEGIN")
                .replace("END", "# END")
                .replace(": ", "=")
                .replace("---\n", "");
        assertThat(Read.of(UHI, "h"))
                .isEqualTo(Read.of(YODA_2, "h"))
                .isEqualTo(Read.of(YODA_3, "h"))
                .isEqualTo(Read.of(first, "h"))
                .isEqualTo(Read.of(YODA_3.replace("\n", "\r\n"), "h"));
    }

    @Test
    void readsSeveralObjectsAndNamesTheOthers() throws IOException {
        Read all = Read.of(YODA_2, null);
        assertThat(all.notes()).singleElement().asString().contains("'/mean' is a YODA PROFILE1D");
        assertThat(all.lines())
                .hasSize(9)
                .endsWith(
                        "/A/map[MUR=2 MUF=1],0,0.0,1.0,1,2.0,4.0,3,9",
                        "/A/map[MUR=2 MUF=1],1,1.0,3.0,0,0.0,2.0,2,4",
                        "/A/map[MUR=2 MUF=1],1,1.0,3.0,1,2.0,4.0,4,16");
        assertRefused(YODA_2, "/mean", "PROFILE1D");
    }

    @Test
    void versionThreeHasItsFirstAxisRunningFastest() throws IOException {
        StringBuilder map =
                new StringBuilder("BEGIN YODA_HISTO2D_V3 m\n---\nEdges(A1): [0, 1, 2]\nEdges(A2): [5, 6]\n");
        map.append("MaskedBins: [6]\n");
        for (int i = 0; i < 12; i++) {
            map.append(i + " " + i + " 0 0 0 0 0 " + i + "\n");
        }
        Read read = Read.of(map + "END YODA_HISTO2D_V3", null);
        assertThat(read.lines())
                .contains("m,0,0.0,1.0,0,5.0,6.0,5", "m,1,1.0,2.0,0,5.0,6.0,", "m,0,0.0,1.0,overflow,6.0,Infinity,9");
        assertThat(read.notes()).singleElement().asString().contains("masked");
    }

    @Test
    void aMaskedBinHasNoContentsAndIsInNoSum(@TempDir Path folder) throws IOException {
        // Its weights, too, are nothing to the others.
        String text = YODA_3.replace("# sumW", "MaskedBins: [2]\n# sumW").replace("12 12", "1.5 7");
        Path masked = Files.writeString(folder.resolve("masked"), text);
        try (HistogramFile file = HistogramFile.open(masked)) {
            assertThat(file.list().get(0).sum()).isEqualTo(4);
            Histogram inner = file.read("h").withoutFlow();
            assertThat(inner.maskedBins()).containsExactly(1);
            assertThat(inner.isWeighted()).isFalse();
        }
        Path plain = Files.writeString(folder.resolve("plain"), YODA_3);
        for (Path[] pair : new Path[][] {{masked, plain}, {plain, masked}}) {
            List<Boolean> marks = new ArrayList<>();
            try (Rows rows = InputFile.join(Read.open(pair[0], "h"), pair[1].toString(), "b", false, note -> {})) {
                rows.forEach(() -> marks.add(rows.isMasked()));
            }
            assertThat(marks).containsExactly(false, false, true, false);
        }
        assertRefused(text.replace("[2]", "[4]"), "h", "none of its bins");
    }

    @Test
    void anAxisThatWasNeverFilledCostsNothingElse() throws IOException {
        String unfilled = """
                BEGIN YODA_BINNEDHISTO<S>_V3 /labels
                ---
                0 0 0 0 0
                END YODA_BINNEDHISTO<S>_V3
                BEGIN YODA_BINNEDHISTO<I,S>_V3 /second
                ---
                Edges(A2): ["a"]
                0 0 0 0 0 0 0 0
                2 2 0 0 0 0 0 2
                END YODA_BINNEDHISTO<I,S>_V3
                BEGIN YODA_HISTO1D_V3 /unbinned
                ---
                0 0 0 0 0
                END YODA_HISTO1D_V3
                BEGIN YODA_HISTO1D_V2 /old
                ---
                Total Total 0 0 0 0 0
                END YODA_HISTO1D_V2
                """;
        Read all = Read.of(unfilled + YODA_3, null);
        assertThat(all.lines()).contains("/labels,underflow,,,,,,0", "/second,underflow,,,a,,,2", "h,1,1.0,5.0,,,,12");
        assertThat(all.notes()).singleElement().asString().contains("2 other", "'/unbinned'");
    }

    @Test
    void keepsCategoriesAndGaps() throws IOException {
        assertThat(Read.of(YODA_3, "/cuts").lines()).endsWith("/cuts,all,,,9", "/cuts,two \"jets\", or more,,,4");
        assertThat(Read.of(YODA_2.replace("1.000000e+00\t5", "2\t5"), "h").lines())
                .contains("h,0,0.0,1.0,0", "h,1,2.0,5.0,12");
    }

    @Test
    void refusesDamage() {
        assertRefused(YODA_3.replace("0 0 0 0 0\n12", "12"), "h", "has 3 bins");
        assertRefused(YODA_3.replace("12 12 0", "12 0"), "h", "line 8");
        assertRefused(YODA_3.replace("12 12", "12f 12"), "h", "'12f' is not a number");
        assertRefused(YODA_2.replace("END YODA_HISTO1D_V2", ""), "h", "no END");
        assertRefused(YODA_2.replace("1 3 2 4 4", "1 2 2 4 4"), "/A/map[MUR=2 MUF=1]", "no grid of bins");
        assertRefused(YODA_3.replace("_V3", "_V4"), "h", "version 4");
    }
}
