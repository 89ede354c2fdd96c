package org.poissontables.cli.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.cli.Run;

/** Streams as loggers write them. */
class TriggerStreamsTest {
    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(11L);

    private int poisson(double mean) {
        return PoissonSampler.of(random, mean).sample();
    }

    private static Run trigger(String options, String header, int rows, IntFunction<Object> row) {
        String text = IntStream.range(0, rows)
                .mapToObj(i -> row.apply(i) + "\n")
                .collect(Collectors.joining("", header + "\n", ""));
        return Run.withInput(text, "trigger - " + options);
    }

    private static long lines(Run run, String fragment) {
        return run.err().lines().filter(line -> line.contains(fragment)).count();
    }

    private String unevenlyExposed(int row) {
        int exposure = row < 60 ? 1 : 4;
        return row == 90 ? "0,0" : row == 91 ? "0,-0.008" : poisson(100 * exposure) + "," + exposure;
    }

    @ParameterizedTest
    @ValueSource(strings = {"--baseline 40", "--follow 2", "--expected 100 --exposure-column exposure"})
    void aChangeOfExposureIsNoAlarm(String mean) {
        Run run = trigger(mean + " --side both", "count,exposure", 120, this::unevenlyExposed);
        assertThat(run.column("z")).isEmpty();
        assertThat(run.err())
                .contains("per unit of 'exposure'", "passed over 2 row(s) with no exposure")
                .doesNotContain("warning");
    }

    @Test
    void exposuresThatAreNotUsedAreNotSilent() {
        Run run = trigger("--expected 100", "count,exposure", 120, this::unevenlyExposed);
        assertThat(lines(run, "line 62: the exposures vary")).isOne();
        assertThat(trigger("--baseline 40 --exposure-column none", "count,exposure", 120, this::unevenlyExposed)
                        .column("start"))
                .startsWith("60");
        Run.withInput("count,exposure\n4,-1\n", "trigger - --follow 2").assertRefused(2, "line 2", "exposure -1");
    }

    @ParameterizedTest
    @CsvSource({"liveTime,1", "exposure [s],1", "duration_ms,1", "lumi,1", "lumi_block,0"})
    void aColumnThatOnlyLooksLikeExposuresIsPointedOut(String name, int warnings) {
        Run run = trigger("--baseline 40", "count," + name, 120, this::unevenlyExposed);
        assertThat(lines(run, "give --exposure-column '" + name + "'")).isEqualTo(warnings);
        assertThat(trigger("--baseline 40 --exposure-column none", "count," + name, 120, this::unevenlyExposed)
                        .err())
                .doesNotContain("looks like");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rate", "model"})
    void aColumnOfMeansIsMultipliedByNamedExposuresOnce(String name) {
        Run run = trigger("--exposure-column live --expected-column " + name, "count,live," + name, 1, i -> "99,4,5");
        assertThat(run.numbers("expected")).containsExactly(20.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"t,count/0,9/1,/2,NaN/3,99/", "count/9///99/", "t,count/0,9/,/2,-/3,99/"})
    void aMissingRowIsPassedOverOnlyIfAsked(String rows) {
        String text = rows.replace('/', '\n');
        Run.withInput(text, "trigger - --expected 10").assertRefused(2, "line 3", "--keep-missing");
        Run run = Run.withInput(text, "trigger - --expected 10 --keep-missing");
        assertThat(run.column("start")).containsExactly("3");
        assertThat(run.err()).contains("passed over 2 row(s) with a missing value", "in 2 tested samples");
    }

    @Test
    void aDateAndATimeAreBothGiven() {
        Run run = trigger("--expected 10", "Datum;Uhrzeit;count", 2, i -> "01.03.2026;09:15:0" + i + ";25");
        assertThat(run.out())
                .startsWith("start,end,count,expected,z,start_Datum,end_Datum,start_Uhrzeit,end_Uhrzeit\n")
                .endsWith(",01.03.2026,01.03.2026,09:15:00,09:15:01\n");
    }

    @Test
    void theSummaryLeavesOutSamplesThatWereHeldOff() {
        Run run = trigger("--expected 10 --hold-off 5 --format json", "count", 20, i -> i == 3 ? 99 : 10);
        assertThat(run.err()).contains("1 alarm(s) in 15 tested samples");
        assertThat(run.out()).contains("\"threshold\":5.0,");
    }

    @Test
    void whatIsNoCountBringsAWarningWithItsCause() {
        assertThat(trigger("--expected 30", "CPM", 100, i -> 60 * poisson(0.5)).err())
                .contains("named as a rate", "share the factor 60");
        assertThat(trigger("--follow 2", "timestamp_ms", 100, i -> 1000 * i + poisson(50))
                        .err())
                .contains("named as a time", "only rise");
    }

    @Test
    void aPromiseThatDoesNotHoldIsWithdrawnOnce() {
        IntFunction<Object> orbit = i -> poisson(3000 + 600 * Math.sin(i / 110.0)) + (i == 2000 ? 900 : 0);
        Run flat = trigger("--baseline 200 --gap 40", "count", 3000, orbit);
        assertThat(lines(flat, "--follow")).isOne();
        assertThat(flat.err()).contains("far outnumber chance", "were it not for the warning");
        Run followed = trigger("--follow 2", "count", 3000, orbit);
        assertThat(followed.column("end")).containsExactly("2000");
        assertThat(followed.err()).contains("dispersion", "0 restart(s)").doesNotContain("warning");
    }

    @Test
    void aDetectorThatDiesIsOneRow() {
        Run run = trigger("--follow 4 --side both", "count", 900, i -> i < 400 ? poisson(50) : 0);
        assertThat(run.column("start")).containsExactly("400");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A",
                "uuuu-MM-dd HH:mm:ss",
                "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'",
                "uuuu-MM-dd'T'HH:mm:ss'+01:00'",
                "uuuu-MM-dd','HH:mm:ss",
                "H:mm:ss"
            })
    void aLongGapStartsAfreshAndASkippedSecondDoesNot(String pattern) {
        // It passes midnight, but for the plain number. Every 70th second is repeated, and every 90th skipped.
        LocalDateTime start = LocalDateTime.of(2026, 2, 28, pattern.equals("A") ? 9 : 23, 57);
        IntUnaryOperator second = i -> i - i / 70 + i / 90 + (i < 400 ? 0 : 600);
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        Run run = trigger(
                "--follow 4",
                pattern.contains(",") ? "day,clock,count" : "time,count",
                800,
                i -> format.format(start.plusSeconds(second.applyAsInt(i))) + "," + poisson(i < 400 ? 50 : 150));
        assertThat(run.column("z")).isEmpty();
        assertThat(lines(run, "afresh")).isOne();
        assertThat(run.err()).contains("line 402: a gap in time", "1 restart(s), 1 of them after a gap");
    }

    @Test
    void manyRowsWithNoExposureAreAGap() {
        IntFunction<Object> row = i -> i < 200 ? poisson(50) + ",1" : i < 230 ? "0,0" : poisson(150) + ",1";
        Run run = trigger("--follow 4", "count,exposure", 400, row);
        assertThat(run.column("z")).isEmpty();
        assertThat(run.err()).contains("line 232: a gap of 30 rows");
    }

    @Test
    void aTimeThatIsNotTheLabelIsGivenToo() {
        assertThat(trigger("--expected 10", "index,count,time", 1, i -> "7,99,1.5")
                        .out())
                .contains("z,start_index,end_index,start_time,end_time\n")
                .endsWith(",7,7,1.5,1.5\n");
    }

    @Test
    void twoRisesOfAnOrbitAreNoBurst() {
        IntFunction<Object> row = i -> poisson(i % 690 > 520 ? 3000 + 9 * (i % 690 - 520) : 3000);
        assertThat(lines(trigger("--baseline 200 --gap 40", "count", 1500, row), "--follow"))
                .isOne();
    }

    @Test
    void aBurstInAnotherDetectorIsNoGap() {
        IntFunction<Object> row = i -> poisson(i == 200 ? 900 : 50) + " " + poisson(i == 200 ? 900 : 50);
        assertThat(trigger("--follow 4 --count-column 2", "", 300, row).column("end"))
                .containsExactly("200");
    }

    @Test
    void coarseTimesAndLongerExposuresAreNoGaps() {
        assertThat(trigger("--follow 4", "time,count", 900, i -> i / 50 + "," + poisson(9))
                        .err())
                .contains("times from 'time'", "0 restart(s)");
        IntFunction<Object> slowing = i -> i < 99 ? i + ",1," + poisson(9) : 99 + 64 * (i - 99) + ",64," + poisson(576);
        assertThat(trigger("--follow 4", "time,exposure,count", 200, slowing).err())
                .contains("0 restart(s)");
    }

    @Test
    void timesThatCannotBeReadAreNotSilent() {
        Run run = trigger("--follow 2", "time,count", 99, i -> "March " + i + "," + poisson(9));
        assertThat(lines(run, "show no gaps")).isOne();
    }

    @Test
    void aStreamTooShortToFollowIsNeverQuiet() {
        trigger("--follow 10", "count", 20, i -> 5).assertRefused(2, "nothing was tested", "learn");
        trigger("--follow 2 --baseline 3", "count", 20, i -> 5).assertRefused(2, "one way");
        trigger("--follow 2 --expected 3", "count", 20, i -> 5).assertRefused(2, "one way");
    }
}
