package org.poissontables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way through the block engine gives the bits of the scalar lookups. */
class BlocksTest {
    private static final int BINS = 1400;
    private static final double UNTOUCHED = -77;

    private final IntervalTable table = IntervalTable.open(TableBytes.FORMAT_1);
    private final ShiftColumn garwood = table.column(Method.GARWOOD, TableBytes.ONE_SIGMA);
    private final Random random = new Random(5);
    private final double[] low = new double[BINS];
    private final double[] high = new double[BINS];

    BlocksTest() throws IOException {}

    private int[] mix(double past) {
        int edge = (int) garwood.lastStoredCount();
        return IntStream.range(0, BINS)
                .map(i -> random.nextDouble() < past
                        ? edge + 1 + random.nextInt(i % 2 * 30000 + 1)
                        : edge - random.nextInt(edge + 1))
                .toArray();
    }

    private void clear() {
        Arrays.fill(low, UNTOUCHED);
        Arrays.fill(high, UNTOUCHED);
    }

    /** Checks that just the bins {@code from} to {@code to} were written, and clears the outputs. */
    private void assertWritten(ShiftColumn column, int[] counts, double[] b, boolean bars, int from, int to) {
        double[] wantLow = new double[BINS];
        double[] wantHigh = new double[BINS];
        boolean cut = column.method() == Method.CUT_LIKELIHOOD_RATIO;
        for (int i = 0; i < BINS; i++) {
            int n = counts[i];
            if (i < from || i >= to) {
                wantLow[i] = UNTOUCHED;
                wantHigh[i] = UNTOUCHED;
            } else {
                wantLow[i] = bars ? n - Math.max(column.lower(n), cut ? b[i] : 0) : column.lower(n, b[i]);
                wantHigh[i] = bars ? Math.max(column.upper(n), cut ? b[i] : 0) - n : column.upper(n, b[i]);
            }
        }
        assertThat(Arrays.mismatch(low, wantLow)).isEqualTo(-1);
        assertThat(Arrays.mismatch(high, wantHigh)).isEqualTo(-1);
        clear();
    }

    private void assertEveryForm(ShiftColumn column, int[] ints) {
        double[] each = random.doubles(BINS, 0, 9).toArray();
        double[] same = new double[BINS];
        Arrays.fill(same, 4.5);
        clear();
        for (Counts whole : Views.of(ints)) {
            for (int length : new int[] {0, 1, 7, 23, 24, 100, 447, BINS - 9}) {
                int from = random.nextInt(10);
                Counts counts = whole.slice(from, length);
                column.endpoints(counts, low, high);
                assertWritten(column, ints, new double[BINS], false, from, from + length);
                column.errorBars(counts, low, high);
                assertWritten(column, ints, new double[BINS], true, from, from + length);
                column.endpoints(counts, 4.5, low, high);
                assertWritten(column, ints, same, false, from, from + length);
                column.errorBars(counts, 4.5, low, high);
                assertWritten(column, ints, same, true, from, from + length);
                column.endpoints(counts, each, low, high);
                assertWritten(column, ints, each, false, from, from + length);
                column.errorBars(counts, each, low, high);
                assertWritten(column, ints, each, true, from, from + length);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.2, 0.4, 0.95, 1})
    void everyViewAndMixOfCounts(double past) {
        assertEveryForm(garwood, mix(past));
    }

    @Test
    void aCutColumn() {
        assertEveryForm(
                table.column(Method.CUT_LIKELIHOOD_RATIO, TableBytes.NINETY),
                random.ints(BINS, 0, 21).toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 0.95})
    void aRefusedBinSplitsTheWrittenFromTheUntouched(double past) {
        for (int bad : new int[] {0, 3, 445, 446, 447, 900, BINS - 1}) {
            int[] ints = mix(past);
            double[] b = random.doubles(BINS, 0, 9).toArray();
            b[bad] = Double.NaN;
            clear();
            assertThatThrownBy(() -> garwood.endpoints(ints, b, low, high))
                    .hasMessageContaining("background NaN in bin " + bad + " ");
            assertWritten(garwood, ints, b, false, 0, bad);
            ints[bad] = -4;
            for (Counts counts : Views.of(ints)) {
                assertThatThrownBy(() -> garwood.errorBars(counts, low, high))
                        .isInstanceOf(InvalidValueException.class)
                        .hasMessageContaining("count -4 in bin " + bad + " ");
                assertWritten(garwood, ints, b, true, 0, bad);
            }
        }
    }

    @Test
    void aColumnWithNoSeriesStopsAtItsEdge() {
        ShiftColumn column = table.column(Method.LIKELIHOOD_RATIO, TableBytes.NINETY);
        int[] ints = random.ints(BINS, 0, 21).toArray();
        ints[600] = (int) column.maxCount() + 1;
        clear();
        for (Counts counts : Views.of(ints)) {
            assertThatThrownBy(() -> column.endpoints(counts, low, high))
                    .isInstanceOf(NotInTableException.class)
                    .hasMessageContaining("in bin 600 ");
            assertWritten(column, ints, new double[BINS], false, 0, 600);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {Integer.MAX_VALUE, 1L << 31, (1L << 32) + 5, (1L << 52) + 1, 1L << 53})
    void countsPastTheInts(long count) {
        for (int bins : new int[] {3, 100}) {
            long[] longs = new long[bins];
            Arrays.fill(longs, 1, bins, count);
            for (Counts counts : new Counts[] {
                Counts.of(longs),
                Counts.of(Arrays.stream(longs).asDoubleStream().toArray())
            }) {
                clear();
                garwood.endpoints(counts, low, high);
                assertThat(new Interval(low[2], high[2])).isEqualTo(garwood.interval(count));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.MIN_VALUE, -1e-300, 7.000000000000001, -3, 0x1p32 + 0.5, -0x1p52, Double.NaN})
    void aDoubleThatIsNearlyACountIsRefused(double count) {
        for (int bins : new int[] {3, 100}) {
            double[] counts = new double[bins];
            counts[2] = count;
            assertThatThrownBy(() -> garwood.endpoints(counts, low, high))
                    .isInstanceOf(InvalidValueException.class)
                    .hasMessageContaining("in bin 2 ");
        }
    }

    @Test
    void anOutputMayBeTheArrayOfBackgrounds() {
        int[] ints = mix(0.3);
        double[] b = random.doubles(BINS, 0, 9).toArray();
        System.arraycopy(b, 0, low, 0, BINS);
        garwood.endpoints(ints, low, low, high);
        assertWritten(garwood, ints, b, false, 0, BINS);
    }

    @Test
    void threadsShareOutputsThroughSlices() {
        int[] ints = mix(0.5);
        Counts counts = Counts.of(ints);
        IntStream.range(0, 14).parallel().forEach(k -> garwood.errorBars(counts.slice(100 * k, 100), low, high));
        assertWritten(garwood, ints, new double[BINS], true, 0, BINS);
        assertThatThrownBy(() -> garwood.errorBars(counts.slice(100, 100), new double[100], high))
                .hasMessageContaining("bin i has index i");
    }
}
