package org.poissontables.cli.monitoring.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.poissontables.cli.Run;

/** Which files are good runs, and what is said of them. */
class GoodRunsTest extends MadeUpRuns {
    private static final String TODAY = "../examples/today.csv";
    private static final String GOOD = " --reference ../examples/good-runs";

    @Test
    void theRunAndItsCopiesAreNoGoodRuns() throws IOException {
        String alone = Run.of("check " + TODAY + GOOD).out();
        Path copy = Files.copy(Path.of(TODAY), folder.resolve("copy.csv"));
        Run listed = Run.of("check " + TODAY + GOOD, TODAY, copy);
        assertThat(listed.out()).isEqualTo(alone);
        assertThat(listed.err())
                .contains("12 good runs", "today.csv, which is the run under test", "copy.csv, which is a copy of");
        Run piped = Run.withInput(Files.readAllBytes(copy), "check -" + GOOD, folder);
        assertThat(piped.out()).isEqualTo(alone);
        assertThat(piped.err()).contains("copy.csv, which is a copy of");
        Run.of("check", TODAY, "--reference", copy).assertRefused(2, "no good run", "a copy of");
    }

    @Test
    void aCopyInOtherBytesIsLeftOutWithItsExposure() throws IOException {
        Path resaved = file("resaved.csv", Files.readString(Path.of(TODAY)).replace("\n", "\r\n"));
        String check = "check --exposure 1 --reference-exposure " + "1,".repeat(11) + "1";
        Run run = Run.of(check + ",9 " + TODAY + GOOD, resaved);
        assertThat(run.out()).isEqualTo(Run.of(check + " " + TODAY + GOOD).out());
        assertThat(run.err()).contains("12 good runs", "resaved.csv, which has the very counts", "ALARM");
        assertThat(Run.of("check", TODAY, "--reference", resaved).err()).contains("a copy of it hides any fault");
    }

    @Test
    void faintRunsMayAgreeByChance() throws IOException {
        Path today = file("today.csv", "count\n2\n1\n");
        file("good/1.csv", "n\n2\n1\n");
        file("good/2.csv", "n\n1\n3\n");
        assertThat(Run.of("check --all", today, "--reference", folder.resolve("good"))
                        .column("reference"))
                .containsExactly("3", "4");
    }

    @Test
    void whatIsPlainlyNoRunIsPassedOverButADamagedRunIsNot() throws IOException {
        assertThat(sample("with-readme/today.csv").err()).contains("README.md, which is no run", "healthy");
        Path today = file("today.csv", "channel,count\nA,100\nB,200\n");
        file("good/run1.csv", "channel,count\nA,105\nB,190\n");
        file("good/setup.PNG", "\u0089PNG");
        file("good/shift.txt", "The source was in place from 10:30 until 4 pm.\n\nAnna\n");
        Path good = folder.resolve("good");
        assertThat(Run.of("check", today, "--reference", good).err())
                .contains("setup.PNG, which", "shift.txt, which", "healthy");
        for (String damaged : new String[] {"", "channel,count\n", "channel,count\nA,1\nB", "the disk is full\n"}) {
            file("good/run2.csv", damaged);
            Run run = Run.of("check", today, "--reference", good);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("run2.csv").doesNotContain("healthy");
        }
    }

    @Test
    void exposuresMeantInTheOrderOfTheNumbersAreRefused() {
        sample("numbered/today.csv", "--exposure=1", "--reference-exposure=1,2,4")
                .assertRefused(2, "run10.csv 1,", "order of their numbers", "--reference-exposure 4,1,2");
        assertThat(sample("numbered/today.csv", "--exposure=1", "--reference-exposure=4,1,2")
                        .err())
                .contains("run10.csv 4,", "run8.csv 1,", "run9.csv 2", "healthy")
                .doesNotContain("warning");
        assertThat(sample("numbered/today.csv", "--exposure=1", "--reference-exposure=1,1,1")
                        .err())
                .contains("warning: the good runs' totals disagree");
    }

    @Test
    void theRunsOwnExposureMayStayInTheList() throws IOException {
        Path today = file("b.csv", "count\n500\n500\n");
        file("a.csv", "count\n1000\n1000\n");
        file("c.csv", "count\n3000\n3000\n");
        for (String list : new String[] {"1,3", "1,7,3"}) {
            Run run = Run.of("check --exposure 7 --reference-exposure " + list, today, "--reference", folder);
            assertThat(run.numbers("expected")).containsExactly(7000.0, 7000.0);
        }
    }

    @Test
    void aColumnOfExposuresIsTheRuns() {
        Run run = sample("exposure-column/today.csv");
        assertThat(run.column("channel")).containsExactly("A", "B", "C", "D");
        assertThat(run.numbers("ratio")).allSatisfy(ratio -> assertThat(ratio).isBetween(0.48, 0.52));
        assertThat(sample("exposure-column/today.csv", "--exposure-column=none").err())
                .contains("healthy");
    }

    @Test
    void aColumnOfLiveTimesIsNotIgnoredInSilence() throws IOException {
        Path today = file("today.csv", "channel,count,livetime\nA,500,60\nB,1000,60\n");
        Path good = file("good.csv", "channel,count,livetime\nA,1000,60\nB,2000,60\n");
        assertThat(Run.of("check", today, "--reference", good).err())
                .containsOnlyOnce("give --exposure-column 'livetime'");
        assertThat(Run.of("check --exposure-column livetime", today, "--reference", good)
                        .numbers("ratio"))
                .containsExactly(0.5, 0.5);
    }

    @Test
    void orItIsEachRows() throws IOException {
        String head = "channel,count,exposure ";
        String[] runs = {
            head + "A,2000,2 B,1000,3 C,0,0 D,500,1",
            head + "A,1000,1 B,4000,4 C,9,1 D,1000,2",
            head + "B,1000,1 A,3000,3 C,9,1 D,500,1"
        };
        Run run = check("--all", runs);
        assertThat(run.column("expected")).containsExactly("2000.0", "3000.0", "", "500.0");
        assertThat(run.err()).contains("ALARM: 1 outlier(s) among 3 bins (and 1 masked)", "(channel B)");
        Run regions = check("--regions", runs);
        assertThat(regions.column("first_channel")).containsExactly("B");
        assertThat(regions.err()).contains("singly");

        // These differ between files by one factor.
        Run alike = check("--all", head + "A,2000,2 B,3000,6", head + "A,1000,1 B,3000,3");
        assertThat(alike.numbers("expected")).containsExactly(2000.0, 6000.0);
        assertThat(alike.err()).doesNotContain("singly");
        assertThat(check("", runs[0], "channel,count A,1 B,2 C,3 D,4").err()).contains("only some of the files");
    }

    @Test
    void aGoodRunsHotBinHidesNoOtherAndIsNamed() {
        Run run = sample("hot-good-run/today.csv");
        assertThat(run.column("channel")).containsExactly("14");
        assertThat(run.err()).containsPattern("run3.csv .*channel 7.*blind");
    }

    @Test
    void binsTooFaintToDieAreCountedBesideTheVerdict() throws IOException {
        Path page = folder.resolve("report.html");
        Run run = sample("half-dead/today.csv", "--report=" + page);
        assertThat(run.err())
                .containsPattern("100 of the 100 bins .* too faint.*--regions")
                .containsPattern("healthy.*too faint");
        assertThat(page).content().contains("100 of the 100 bins");
        assertThat(check("", "count 900 900 900 2", "count 901 900 900 3").err())
                .contains("1 of the 4 bins")
                .endsWith("healthy: no outlier among 4 bins\n");
    }

    @Test
    void manyDriftingBinsPointToRegionsUnlessThereIsATolerance() throws IOException {
        String[] runs = new String[6];
        for (int i = 0; i < runs.length; i++) {
            int run = i;
            runs[i] = rows("count", 100, bin -> "" + (90_000 + run + 5000 * ((bin + run) % 5)));
        }
        assertThat(check("", runs).err()).containsPattern("100 bins drift.*--regions");
        assertThat(check("--tolerance 0.3", runs).err()).doesNotContain("--regions");
    }
}
