package org.poissontables.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poissontables.cli.Run;

class TwoCountsDoubtsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"efficiency,passed,total", "ratio,n1,n2", "interval,n,other"})
    void aCutNamedLevelIsWarnedOfAndCanBeTurnedOff(String command, String first, String second) {
        String counts = "," + first + "," + second + "\n";
        String cuts = "level" + counts + "20,950,1000\n50,410,1000\n";
        String batch = command + " --batch -";
        assertThat(Run.withInput(cuts, batch).err()).containsOnlyOnce("--cl-column none");
        assertThat(Run.withInput(cuts, batch + " --cl-column none").column("lower"))
                .isEqualTo(Run.withInput(cuts.replace("level", "cut"), batch).column("lower"))
                .isNotEqualTo(Run.withInput(cuts, batch).column("lower"));
        assertThat(Run.withInput(cuts, batch + " --cl-column level").err()).doesNotContain("warning");
        assertThat(Run.withInput("level" + counts + "90%,1,2\n2sigma,1,2\n", batch)
                        .err())
                .doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource({"t1,t2", "live_time_1,live_time_2", "Lumi A,Lumi B", "Ton,Toff"})
    void likelyExposuresThatAreUnusedAreNamed(String first, String second) {
        String rows = "n1," + first + ",n2," + second + "\n11,800,21,3011\n";
        String both = first + "," + second;
        assertThat(Run.withInput(rows, "ratio --batch -").err()).contains("warning", "--exposure-columns " + both);
        assertThat(Run.withInput(rows, "ratio --batch - --exposure-columns none")
                        .err())
                .doesNotContain("warning");
        Run run = Run.withInput(rows, "ratio --batch - --cl 95% --exposure-columns", both);
        assertThat(run.numbers("ratio").get(0)).isCloseTo(1.971, within(1e-3));
        assertThat(run.numbers("lower").get(0)).isCloseTo(0.858, within(1e-3));
        assertThat(run.numbers("upper").get(0)).isCloseTo(4.277, within(1e-3));
    }

    @Test
    void aRatioToAnExpectationIsPointedToErrorBars() {
        Run.of("ratio 53 48.62").assertRefused(2, "48.62", "errorbars FILE --expected-column");
        assertThat(Run.withInput("n1,n2\n53,48.62\n", "ratio --batch -").err()).contains("errorbars");
    }

    @Test
    void hepDataKeepsTheLimitOfAnInfiniteRatioAndPairsEdges() {
        String lower = Run.of("ratio 5 0 --format csv").column("lower").get(0);
        assertThat(Run.of("ratio 5 0 --format hepdata").out()).contains("{name: \"lower\"}", "{value: " + lower + "}");
        assertThat(Run.of("ratio 5 1 --format hepdata").out()).doesNotContain("\"lower\"");
        String rows = "pt_low,pt_high,etaMax,etaMin,passed,total\n20,30,2.5,0,5,9\n";
        assertThat(Run.withInput(rows, "efficiency --batch - --format hepdata").out())
                .contains("{name: \"pt\"}\n  values:\n  - {low: 20.0, high: 30.0}", "{low: 0.0, high: 2.5}")
                .doesNotContain("pt_low");
    }

    private Path histograms() throws IOException {
        String histogram = """
                "%s": {"uhi_schema": 1, "storage": {"type": "int", "values": [%d]}, "axes": [{"type": "regular",
                  "lower": 0, "upper": 1, "bins": 1, "underflow": false, "overflow": false, "circular": false}]}""";
        return Files.writeString(
                folder.resolve("run.json"),
                "{" + histogram.formatted("pass", 3) + "," + histogram.formatted("all", 4) + ","
                        + histogram.formatted("pass2", 2) + "}");
    }

    @Test
    void theFirstFileMayNameItsHistogramToo() throws IOException {
        Path file = histograms();
        assertThat(Run.of("efficiency", file + ":pass", file + ":all").column("efficiency"))
                .containsExactly("0.75");
        assertThat(Run.of("errorbars", file + ":all").column("count")).containsExactly("4");
        Run.of("errorbars --histogram pass", file + ":all").assertRefused(2, "drop one");
    }

    @Test
    void severalHistogramsMayBeChosen() throws IOException {
        Path file = histograms();
        assertThat(Run.of("efficiency --histogram pass*", file, file + ":all").column("efficiency"))
                .containsExactly("0.75", "0.5");
        assertThat(Run.of("errorbars --histogram all --histogram p* --skip-histogram *2", file)
                        .column("count"))
                .containsExactly("4", "3");
    }
}
