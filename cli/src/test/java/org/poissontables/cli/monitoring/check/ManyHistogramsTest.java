package org.poissontables.cli.monitoring.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poissontables.cli.Run;

/** Files of several histograms, some of them empty. */
class ManyHistogramsTest extends MadeUpRuns {
    private static String beside(int busy, int... counts) {
        return uhi(histogram("adc", busy, busy, busy), histogram("other", counts));
    }

    @Test
    void oneThatIsAlwaysEmptyIsOnlyCounted() throws IOException {
        Run run = sample("empty-histograms/healthy.json", "--fail");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("healthy", "1 histogram(s) are empty in every run");
        assertThat(sample("empty-histograms/healthy.json", "--fail", "--histogram=errors")
                        .status())
                .isZero();
        assertThat(check("", "count 0 0", "counts 0 0").err()).contains("no counts in any run", "NOT CHECKED");
    }

    @Test
    void oneThatDiedOrWokeIsAnAlarm() {
        assertThat(sample("empty-histograms/died.json").column("histogram")).containsOnly("tdc");
        assertThat(sample("empty-histograms/woke.json").column("histogram")).containsExactly("errors");
        assertThat(sample("empty-histograms/died.json", "--fail", "--histogram=tdc")
                        .status())
                .isEqualTo(3);
        assertThat(sample("empty-histograms/woke.json", "--regions").column("histogram"))
                .containsExactly("errors");
    }

    @Test
    void andComesBeforeAnyOutlier() throws IOException {
        Path page = folder.resolve("report.html");
        String today =
                uhi(histogram("hot", 900, 90_000, 900), histogram("adc", 900, 900, 900), histogram("other", 0, 0));
        String good = uhi(histogram("hot", 900, 900, 900), histogram("adc", 900, 900, 900), histogram("other", 50, 50));
        assertThat(check("--report " + page, today, good).err())
                .containsSubsequence("'other' has died", "'hot', bin 1");
        assertThat(page).content().containsSubsequence("h0>other", "h1>hot", "h2>adc");
    }

    @Test
    void aStrayCountOrBadLuckIsNoAlarm() throws IOException {
        assertThat(check("", beside(900, 0, 1), beside(901, 0, 0), beside(902, 0, 0))
                        .err())
                .contains("healthy");
        assertThat(check("", beside(900, 0, 0), beside(901, 2, 1), beside(902, 0, 3))
                        .err())
                .contains("healthy");
        // A short run, as the other histogram shows.
        assertThat(check("", beside(40, 0, 0), beside(4000, 90, 90), beside(4001, 90, 90))
                        .err())
                .contains("healthy");
    }

    @Test
    void norDoesAStrayCountHideADeathOrAWaking() throws IOException {
        assertThat(check("", beside(900, 1, 0), beside(901, 500, 500), beside(902, 500, 500))
                        .err())
                .contains("'other' has died");
        assertThat(check("", beside(900, 0, 800), beside(901, 0, 1), beside(902, 0, 2))
                        .err())
                .contains("'other' has woken");
    }

    @Test
    void aDeathThatNoBinShowsHasARowOfItsOwn() throws IOException {
        int[] faint = IntStream.generate(() -> 1).limit(200).toArray();
        Run run = check("", beside(900, new int[200]), beside(900, faint));
        assertThat(run.out().lines().skip(1)).singleElement().asString().startsWith("other,,,,0,200,200.0,0.0,");
        Run text = check(
                "--exposure 1 --reference-exposure 1",
                rows("bin,count", 200, i -> i + ",0"),
                rows("bin,count", 200, i -> i + ",1"));
        assertThat(text.out().lines().skip(1)).singleElement().asString().startsWith(",0,200,200.0,0.0,");
        assertThat(text.err()).contains("ALARM");
    }

    @Test
    void histogramsAreChosenByNameOrPattern() {
        String died = "empty-histograms/died.json";
        assertThat(sample(died, "--all", "--histogram=*dc").column("histogram")).containsOnly("adc", "tdc");
        assertThat(sample(died, "--histogram=adc", "--histogram=errors").err()).contains("healthy");
        assertThat(sample(died, "--skip-histogram=t*").err()).contains("healthy");
        sample(died, "--histogram=x*").assertRefused(2, "matches none");
    }

    @Test
    void aMaskFileMayNameOtherHistograms() throws IOException {
        Path mask = file("mask.txt", "adc:1\ntdc:0-2\ngone:7\n");
        Run run = sample("empty-histograms/healthy.json", "--histogram=adc", "--mask=" + mask);
        assertThat(run.err()).contains("among 3 bins (and 1 masked)").containsPattern("warning.*gone");
        sample("empty-histograms/healthy.json", "--mask=gone:7").assertRefused(2, "does not name");
    }

    @Test
    void aLargeSparseHistogramGetsTheResultsOfItsFilledBins() throws IOException {
        int[][] small = {{900, 0, 905, 70, 400, 900}, {900, 800, 900, 0, 0, 910}, {920, 810, 890, 0, 0, 900}};
        int step = 200_000;
        String[] packed = new String[small.length];
        String[] spread = new String[small.length];
        for (int run = 0; run < small.length; run++) {
            int[] counts = small[run];
            packed[run] = uhi(histogram("h", counts));
            spread[run] = uhi(histogram(
                    "h",
                    IntStream.range(0, 6 * step)
                            .map(bin -> bin % step == 7 ? counts[bin / step] : 0)
                            .toArray()));
        }
        Run large = check("--mask 0-3,800007", spread);
        assertThat(large.column("axis0")).containsExactly("200007", "600007");
        assertThat(large.column("z")).isEqualTo(check("--mask 4", packed).column("z"));
    }

    @Test
    void allOutliersAreWrittenThoughFewAreKept() throws IOException {
        int[] good = IntStream.generate(() -> 900).limit(400).toArray();
        int[] today = IntStream.range(0, 400).map(bin -> bin % 4 == 0 ? 0 : 900).toArray();
        Run run = check(
                "", uhi(histogram("a", today), histogram("b", today)), uhi(histogram("a", good), histogram("b", good)));
        assertThat(run.column("count")).hasSize(200).containsOnly("0");
        assertThat(run.err().lines()).hasSizeLessThan(10);
    }
}
