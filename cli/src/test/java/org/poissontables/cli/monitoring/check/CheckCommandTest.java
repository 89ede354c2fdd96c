package org.poissontables.cli.monitoring.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.poissontables.cli.Run;

class CheckCommandTest extends MadeUpRuns {
    private static final String EXAMPLE = "check ../examples/today.csv --reference ../examples/good-runs";

    /** Returns a UHI file of histograms, each given as its name, its upper edge and its storage. */
    private Path histograms(String name, String... parts) throws IOException {
        return file(
                name,
                Arrays.stream(parts)
                        .map(part -> part.split(" ", 3))
                        .map(part -> "'" + part[0] + "':{'uhi_schema':1,'axes':[{'type':'regular','lower':0,'upper':"
                                + part[1]
                                + ",'bins':3,'underflow':false,'overflow':false,'circular':false}],'storage':"
                                + (part[2].startsWith("{") ? part[2] : "{'type':'int','values':" + part[2] + "}") + "}")
                        .collect(Collectors.joining(",", "{", "}"))
                        .replace('\'', '"'));
    }

    @Test
    void findsThePlantedFaultsOfTheExample() {
        Run run = Run.of(EXAMPLE);
        assertThat(run.out()).startsWith("channel,count,reference,expected,ratio,band_low,band_high,z\n");
        assertThat(run.column("channel")).containsExactly("9", "24");
        assertThat(run.err()).contains("12 good runs", "only the shape", "ALARM: 2 outlier(s)", "(channel 9)");
        assertThat(run.err()).doesNotContain("warning");
        assertThat(Run.of(EXAMPLE + " --fail").status()).isEqualTo(3);
        assertThat(Run.of(EXAMPLE + " --all").column("z")).hasSize(32);
    }

    @Test
    void aMaskIsAListOrAFile() throws IOException {
        Path mask = file("mask.txt", "\ufeff# known bad\r\n9\r\n\r\n23..25 # noisy\r\n");
        for (Object given : new Object[] {"9,23-25", "23:25,9", mask}) {
            Run run = Run.of(EXAMPLE + " --fail --all --mask", given);
            assertThat(run.column("z")).filteredOn(String::isEmpty).hasSize(4);
            assertThat(run.err()).contains("healthy: no outlier among 28 bins (and 4 masked)");
        }
        Run.of(EXAMPLE + " --mask nine").assertRefused(2, "neither a file nor a list");
        Run.of(EXAMPLE + " --mask 9-3").assertRefused(2, "upward");
        Run.of(EXAMPLE + " --mask", file("bad.txt", "9\nten\n")).assertRefused(2, "line 2", "'ten'");
        assertThat(Run.of(EXAMPLE + " --mask 32").err()).contains("the bins are 0 to 31", "NOT CHECKED");
    }

    @Test
    void exposuresComeFromOptionsOrFromSpectra() throws IOException {
        String spectrum = "$SPEC_ID:\nx\n$MEAS_TIM:\n%d 5000\n$DATA:\n0 1\n%d\n%d\n";
        Run live = Run.of(
                "check --all",
                file("run.spe", spectrum.formatted(800, 11, 0)),
                "--reference",
                file("good.spe", spectrum.formatted(3011, 21, 0)));
        // SciPy: the normal quantile of Prob(Binomial(32, 800/3811) >= 11).
        assertThat(live.numbers("z").get(0)).isCloseTo(1.589190815, within(1e-7));
        assertThat(live.column("ratio").get(1)).isEmpty();
        assertThat(live.err()).contains("live times", "one good run shows no drift");

        Path good = file("good.csv", "count\n21\n0\n");
        Run given = Run.withInput(
                "count\n11\n0\n", "check - --all --exposure 800 --reference-exposure 3011 --reference", good);
        assertThat(given.column("z")).isEqualTo(live.column("z"));
        assertThat(given.column("bin")).containsExactly("0", "1");
        Run.of("check --exposure 1", folder.resolve("run.spe"), "--reference", good)
                .assertRefused(2, "give both");
        Run.of("check --exposure 1 --reference-exposure 1,2", folder.resolve("run.spe"), "--reference", good)
                .assertRefused(2, "2 value(s) for 1");
    }

    @Test
    void whatCannotBeComparedIsNamedAndNeverHealthy() throws IOException {
        String fine = "[500,500,500]";
        Path good = histograms(
                "good.json", "ok 3 " + fine, "wide 3 " + fine, "mc 3 " + fine, "off 3 " + fine, "gone 3 " + fine);
        Path today = histograms(
                "today.json",
                "ok 3 " + fine,
                "wide 6 " + fine,
                "mc 3 {'type':'weighted','values':[5,5,5],'variances':[1,1,1]}",
                "off 3 [0,0,0]",
                "new 3 " + fine);
        Run run = Run.of("check --fail", today, "--reference", good);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err())
                .containsPattern("'wide'.*other binning")
                .containsPattern("'mc'.*weighted")
                .contains("'off' has died")
                .containsPattern("'gone'.*not in .*today")
                .containsPattern("'new'.*not in .*good")
                .contains("ALARM", "4 histogram(s) could not be checked")
                .doesNotContain("healthy");
        assertThat(Run.of("check --fail --histogram ok", today, "--reference", good)
                        .status())
                .isZero();
        assertThat(Run.of("check --histogram mc", today, "--reference", good).status())
                .isEqualTo(2);
        Run incomplete = Run.of("check --fail --skip-histogram off", today, "--reference", good);
        assertThat(incomplete.status()).isEqualTo(3);
        assertThat(incomplete.err()).contains("INCOMPLETE");
        assertThat(Run.of("check --mask 1", today, "--reference", good).err()).contains("write NAME:1");
    }

    @Test
    void aNumberIsTheSameLabelHoweverItIsWritten() throws IOException {
        assertThat(check("", "channel,count 1,10 2,900", "channel;count 1,0;10 2,0;900")
                        .err())
                .contains("counts from 'count'", "healthy");
    }

    @Test
    void aFolderLeavesOutTheRunItself() throws IOException {
        file("monday.csv", "count\n1000\n1000\n1000\n");
        Run run = Run.of("check", file("today.csv", "count\n1000\n0\n1000\n"), "--reference", folder);
        assertThat(run.column("bin")).containsExactly("1");
        assertThat(run.err()).contains("the run under test");
    }

    @Test
    void theReportHasTheWorstFirstAndKeepsNamesAsText() throws IOException {
        String fine = " 3 [900,900,900]";
        Path good = histograms("good.json", "calm" + fine, "mild" + fine, "<script>x</script>" + fine, "lost" + fine);
        Path today =
                histograms("today.json", "calm" + fine, "mild 3 [900,1400,900]", "<script>x</script> 3 [900,0,900]");
        Path page = folder.resolve("report.html");
        assertThat(Run.of("check --report", page, today, "--reference", good).column("axis0"))
                .containsExactly("1", "1");
        String html = Files.readString(page);
        assertThat(html)
                .doesNotContain("<script", "http")
                .containsSubsequence("h0>&lt;script&gt;x", "h1>mild", "h2>lost", "not checked", "h3>calm", "healthy");
        assertThat(html.split("data:image/png", -1)).hasSize(4);
    }

    @Test
    void aMapIsDrawnForBothThePlotAndTheReport() throws IOException {
        String rows = "ix,iy,count\n0,0,900\n0,1,900\n1,0,900\n1,1,";
        Path map = folder.resolve("map.png");
        Path page = folder.resolve("report.html");
        Path good = file("good.csv", rows + "900\n");
        Run run = Run.of("check --plot", map, "--report", page, file("today.csv", rows + "0\n"), "--reference", good);
        assertThat(run.status()).isZero();
        assertThat(page).content().contains(Base64.getEncoder().encodeToString(Files.readAllBytes(map)));
    }
}
