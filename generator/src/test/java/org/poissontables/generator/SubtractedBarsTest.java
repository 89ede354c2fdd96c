package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.ShiftColumn;
import org.poissontables.SubtractedBars;

/** The reader's class, tested here beside the reference values and the scalar form. */
class SubtractedBarsTest {
    private static final int BINS = 1000;
    private static final IntervalTable TABLE = TableGenerator.of(Grid.of(
                    List.of(Method.GARWOOD, Method.MID_P),
                    List.of("10%", "1sigma", "90%", "95%", "7sigma").stream()
                            .map(ConfidenceLevel::parse)
                            .toList(),
                    List.of(),
                    1000))
            .inMemory();

    private final double[] down = new double[BINS];
    private final double[] up = new double[BINS];

    private static ShiftColumn garwood(String level) {
        return TABLE.column(Method.GARWOOD, ConfidenceLevel.parse(level));
    }

    private void assertEnds(int bin, long n, double b, double lower, double upper) {
        double rounding = 1e-14 * (n + b + upper - lower);
        assertThat(n - b - down[bin]).isCloseTo(lower, within(rounding));
        assertThat(n - b + up[bin]).isCloseTo(upper, within(rounding));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference-on-off.csv", numLinesToSkip = 2)
    void matchesTheReferenceWithAControlRegion(String level, long n, long off, double tau, double lower, double upper) {
        SubtractedBars.of(garwood(level))
                .errorBars(Counts.of(new long[] {n}), Counts.of(new long[] {off}), tau, down, up);
        assertEnds(0, n, off / tau, lower, upper);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference-background-error.csv", numLinesToSkip = 2)
    void matchesTheReferenceWithAnError(String level, long n, double b, double error, double lower, double upper) {
        SubtractedBars.of(garwood(level))
                .errorBars(Counts.of(new long[] {n}), new double[] {b}, new double[] {error}, down, up);
        assertEnds(0, n, b, lower, upper);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10%", "1sigma", "7sigma"})
    void aHistogramAgreesWithTheScalarForm(String level) {
        Random random = new Random(4);
        // The first half is all in the table.
        int[] on = IntStream.range(0, BINS)
                .map(i -> random.nextInt(i < 500 ? 1000 : 1300))
                .toArray();
        int[] off = IntStream.range(0, BINS)
                .map(i -> random.nextInt(i < 500 ? 1000 : 4000))
                .toArray();
        double[] values = random.doubles(BINS, 0.1, 50).toArray();
        double[] errors = random.doubles(BINS, 0, 20).toArray();
        Intervals intervals = Intervals.of(TABLE, Method.GARWOOD, ConfidenceLevel.parse(level));
        SubtractedBars bars = SubtractedBars.of(garwood(level));
        bars.errorBars(Counts.of(on), values, errors, down, up);
        for (int i = 0; i < BINS; i++) {
            Interval want = UncertainBackground.of(values[i], errors[i]).interval(intervals, on[i]);
            assertEnds(i, on[i], values[i], want.lower(), want.upper());
        }
        bars.errorBars(Counts.of(on).slice(5, BINS - 5), Counts.of(off).slice(5, BINS - 5), values, down, up);
        for (int i = 5; i < BINS; i++) {
            Interval want = UncertainBackground.onOff(off[i], values[i]).interval(intervals, on[i]);
            assertEnds(i, on[i], off[i] / values[i], want.lower(), want.upper());
        }
    }

    @Test
    void aKnownBackgroundGivesThePlainBars() {
        Counts counts = Counts.of(new Random(5).ints(BINS, 0, 2000).toArray());
        double[] plainDown = new double[BINS];
        double[] plainUp = new double[BINS];
        garwood("90%").errorBars(counts, plainDown, plainUp);
        SubtractedBars.of(garwood("90%")).errorBars(counts, filled(3), filled(0), down, up);
        assertThat(down).isEqualTo(plainDown);
        assertThat(up).isEqualTo(plainUp);
    }

    private static double[] filled(double value) {
        double[] values = new double[BINS];
        Arrays.fill(values, value);
        return values;
    }

    private void assertRefused(String what, Runnable call) {
        Arrays.fill(up, 0);
        assertThatThrownBy(call::run)
                .isInstanceOf(InvalidValueException.class)
                .hasMessageStartingWith(what + " ")
                .hasMessageContaining(" in bin 600 ");
        assertThat(Arrays.stream(up, 0, 600).min().orElseThrow()).isPositive();
        assertThat(Arrays.copyOfRange(up, 600, BINS)).containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void namesABadValueAndWritesOnlyTheBinsBeforeIt(double value) {
        SubtractedBars bars = SubtractedBars.of(garwood("90%"));
        double[] good = filled(2);
        double[] bad = filled(2);
        bad[600] = value;
        assertRefused("count", () -> bars.errorBars(Counts.of(bad), good, good, down, up));
        assertRefused("background", () -> bars.errorBars(Counts.of(good), bad, good, down, up));
        assertRefused("background error", () -> bars.errorBars(Counts.of(good), good, bad, down, up));
        assertRefused("count", () -> bars.errorBars(Counts.of(bad), Counts.of(good), 2, down, up));
        assertRefused("control-region count", () -> bars.errorBars(Counts.of(good), Counts.of(bad), 2, down, up));
        assertRefused("tau", () -> bars.errorBars(Counts.of(good), Counts.of(good), bad, down, up));
    }

    @Test
    void refusesOtherMethodsUnequalRegionsAndNoExposure() {
        assertThatThrownBy(() -> SubtractedBars.of(TABLE.column(Method.MID_P, ConfidenceLevel.sigma(1))))
                .hasMessageContainingAll("only garwood", "mid-p");
        SubtractedBars bars = SubtractedBars.of(garwood("90%"));
        Counts three = Counts.of(new int[3]);
        assertThatThrownBy(() -> bars.errorBars(three, Counts.of(new int[4]), 1, down, up))
                .hasMessageContaining("control region the bins 0 to 3");
        assertThatThrownBy(() -> bars.errorBars(three, three, 0, down, up)).hasMessageContaining("tau 0 ");
    }
}
