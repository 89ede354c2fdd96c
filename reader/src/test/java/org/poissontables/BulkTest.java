package org.poissontables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BulkTest {
    private static final int BINS = 700;

    private final IntervalTable table = IntervalTable.open(TableBytes.FORMAT_1);
    private final ShiftColumn garwood = table.column(Method.GARWOOD, TableBytes.ONE_SIGMA);
    private final double[] low = new double[BINS];
    private final double[] high = new double[BINS];

    BulkTest() throws IOException {}

    /** Runs of small counts, runs of large ones, and both mixed. */
    private static int[] counts(Column column) {
        Random random = new Random(2);
        int large = (int) Math.min(column.maxCount(), Integer.MAX_VALUE);
        return IntStream.range(0, BINS)
                .map(i -> random.nextInt(i / 200 == 1 || (i > 500 && random.nextBoolean()) ? large : 21))
                .toArray();
    }

    private void assertEach(Column column, int[] counts, IntToDoubleFunction background, boolean bars, Runnable call) {
        Arrays.fill(low, Double.NaN);
        Arrays.fill(high, Double.NaN);
        call.run();
        for (int i = 0; i < BINS; i++) {
            double b = background.applyAsDouble(i);
            Interval want =
                    column instanceof ShiftColumn shift ? shift.interval(counts[i], b) : column.interval(counts[i]);
            double rounding = bars ? 2 * Math.ulp(want.upper() + b) : 0;
            assertThat(low[i]).isCloseTo(bars ? counts[i] - b - want.lower() : want.lower(), within(rounding));
            assertThat(high[i]).isCloseTo(bars ? want.upper() - (counts[i] - b) : want.upper(), within(rounding));
        }
    }

    @ParameterizedTest
    @CsvSource({"garwood, 1sigma", "likelihood-ratio, 90%", "cut-likelihood-ratio, 90%"})
    void everyFormWithABackgroundAgreesWithScalarLookups(String method, String level) {
        ShiftColumn column = table.column(Method.parse(method), ConfidenceLevel.parse(level));
        int[] ints = counts(column);
        long[] longs = Arrays.stream(ints).asLongStream().toArray();
        double[] doubles = Arrays.stream(ints).asDoubleStream().toArray();
        double[] each = new Random(3).doubles(BINS, 0, 9).toArray();
        assertEach(column, ints, i -> 4.5, false, () -> column.endpoints(ints, 4.5, low, high));
        assertEach(column, ints, i -> 4.5, false, () -> column.endpoints(longs, 4.5, low, high));
        assertEach(column, ints, i -> 4.5, false, () -> column.endpoints(doubles, 4.5, low, high));
        assertEach(column, ints, i -> each[i], false, () -> column.endpoints(ints, each, low, high));
        assertEach(column, ints, i -> each[i], false, () -> column.endpoints(longs, each, low, high));
        assertEach(column, ints, i -> each[i], false, () -> column.endpoints(doubles, each, low, high));
        assertEach(column, ints, i -> 4.5, true, () -> column.errorBars(ints, 4.5, low, high));
        assertEach(column, ints, i -> 4.5, true, () -> column.errorBars(longs, 4.5, low, high));
        assertEach(column, ints, i -> 4.5, true, () -> column.errorBars(doubles, 4.5, low, high));
        assertEach(column, ints, i -> each[i], true, () -> column.errorBars(ints, each, low, high));
        assertEach(column, ints, i -> each[i], true, () -> column.errorBars(longs, each, low, high));
        assertEach(column, ints, i -> each[i], true, () -> column.errorBars(doubles, each, low, high));
    }

    @ParameterizedTest
    @CsvSource({"garwood, 1sigma", "feldman-cousins, 90%", "cut-likelihood-ratio, 90%"})
    void everyFormWithAFixedBackgroundAgreesWithScalarLookups(String method, String level) {
        Column column = table.column(Method.parse(method), ConfidenceLevel.parse(level), 3);
        int[] ints = counts(column);
        long[] longs = Arrays.stream(ints).asLongStream().toArray();
        double[] doubles = Arrays.stream(ints).asDoubleStream().toArray();
        assertEach(column, ints, i -> 3, false, () -> column.endpoints(ints, low, high));
        assertEach(column, ints, i -> 3, false, () -> column.endpoints(longs, low, high));
        assertEach(column, ints, i -> 3, false, () -> column.endpoints(doubles, low, high));
        assertEach(column, ints, i -> 3, true, () -> column.errorBars(ints, low, high));
        assertEach(column, ints, i -> 3, true, () -> column.errorBars(longs, low, high));
        assertEach(column, ints, i -> 3, true, () -> column.errorBars(doubles, low, high));
    }

    @Test
    void anOffsetTouchesOnlyItsOwnBins() {
        double[] lower = {-9, -9, -9, -9};
        garwood.endpoints(new int[] {-1, 2, 5000, -1}, 1, 2, new double[] {-1, 1, 2, -1}, lower, high);
        assertThat(lower).containsExactly(-9, garwood.lower(2, 1), garwood.lower(5000, 2), -9);
    }

    @Test
    void anOutputMayBeTheArrayOfCounts() {
        double[] counts = {2, 5000, 3};
        garwood.endpoints(counts, counts, high);
        assertThat(counts).containsExactly(garwood.lower(2), garwood.lower(5000), garwood.lower(3));
        assertThat(high).startsWith(garwood.upper(2), garwood.upper(5000), garwood.upper(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, -1, -0.5, 3000.5, Double.NaN, Double.POSITIVE_INFINITY})
    void aBadCountIsNamedWithItsBinAndLaterBinsAreUntouched(double count) {
        assertThatThrownBy(() -> garwood.endpoints(new double[] {1, count, 3}, low, high))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("in bin 1");
        assertThat(high).startsWith(garwood.upper(1), 0, 0);
    }

    @Test
    void anUnrolledLoopStopsAtABadCountInAnyPosition() {
        int bins = 23;
        for (int bad = 0; bad < bins; bad++) {
            int[] counts = IntStream.range(0, bins).toArray();
            counts[bad] = -1;
            double[] lower = new double[bins];
            double[] upper = new double[bins];
            assertThatThrownBy(() -> garwood.endpoints(counts, 0.5, lower, upper))
                    .hasMessageContaining("in bin " + bad + " ");
            for (int i = 0; i < bins; i++) {
                assertThat(new Interval(lower[i], upper[i]))
                        .isEqualTo(i < bad ? garwood.interval(i, 0.5) : new Interval(0, 0));
            }
        }
    }

    @Test
    void otherRefusalsNameTheirBin() {
        Column fc = table.column(Method.FELDMAN_COUSINS, TableBytes.NINETY, 3);
        for (int count : new int[] {21, 1 << 30, Integer.MAX_VALUE}) {
            assertThatThrownBy(() -> fc.errorBars(new int[] {1, 2, count}, low, high))
                    .isInstanceOf(NotInTableException.class)
                    .hasMessageContaining(count + " in bin 2");
        }
        assertThatThrownBy(() -> garwood.errorBars(new int[] {1, Integer.MIN_VALUE}, low, high))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("bin 1");
        assertThatThrownBy(() -> fc.errorBars(new long[] {(1L << 32) + 1}, low, high))
                .isInstanceOf(NotInTableException.class);
        assertThatThrownBy(() -> garwood.errorBars(new double[] {1e300}, low, high))
                .isInstanceOf(NotInTableException.class)
                .hasMessageContaining("1.0E300 in bin 0");
        assertThatThrownBy(() -> garwood.errorBars(new int[] {1, 2}, new double[] {0, -3}, low, high))
                .hasMessageContaining("background -3 in bin 1");
    }

    @Test
    void refusesArraysThatDoNotFit() {
        assertThatThrownBy(() -> garwood.endpoints(new int[3], new double[2], high))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> garwood.endpoints(new int[3], 2, Integer.MAX_VALUE, low, high))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> garwood.endpoints(new int[3], new double[4], low, high));
        assertThatIllegalArgumentException().isThrownBy(() -> garwood.endpoints(new int[3], low, low));
    }
}
