package org.poissontables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.poissontables.RatioTest.assertInvalid;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bulk calls for two counts, against the single ones. */
class RatioBulkTest {
    private static final int BINS = 1500;

    private final RatioColumn ratio = IntervalTable.open(RatioTest.SAMPLE).ratio(RatioTest.LEVEL);
    private final Random random = new Random(1);
    private final double[] low = new double[BINS];
    private final double[] high = new double[BINS];

    RatioBulkTest() throws IOException {}

    /** Returns counts that are uniform in the logarithm. */
    private long[] counts(double least, double past) {
        return random.doubles(BINS)
                .mapToLong(share -> (long) ((least + 1) * Math.pow((past + 1) / (least + 1), share)) - 1)
                .toArray();
    }

    private static int[] ints(long[] counts) {
        return LongStream.of(counts).mapToInt(Math::toIntExact).toArray();
    }

    private static long[] sums(long[] first, long[] second) {
        return IntStream.range(0, BINS).mapToLong(i -> first[i] + second[i]).toArray();
    }

    private static void assertWritten(double[] got, int from, int to, IntToDoubleFunction single) {
        assertThat(got)
                .isEqualTo(IntStream.range(0, BINS)
                        .mapToDouble(i -> i >= from && i < to ? single.applyAsDouble(i) : 0)
                        .toArray());
    }

    private void assertAgree(Counts first, Counts second, Counts total) {
        ratio.endpoints(first, second, low, high);
        assertWritten(low, 0, BINS, i -> ratio.lower(first.get(i), second.get(i)));
        assertWritten(high, 0, BINS, i -> ratio.upper(first.get(i), second.get(i)));
        ratio.endpoints(first, 0.3, second, 7, low, high);
        assertWritten(low, 0, BINS, i -> ratio.lower(first.get(i), 0.3, second.get(i), 7));
        assertWritten(high, 0, BINS, i -> ratio.upper(first.get(i), 0.3, second.get(i), 7));
        ratio.efficiency(first, total, low, high);
        assertWritten(low, 0, BINS, i -> ratio.efficiencyLower(first.get(i), total.get(i)));
        assertWritten(high, 0, BINS, i -> ratio.efficiencyUpper(first.get(i), total.get(i)));
        RatioColumn.z(first, 0.3, second, 7, low);
        assertWritten(low, 0, BINS, i -> RatioColumn.z(first.get(i), 0.3, second.get(i), 7));
        // The same pairs again, with one exposure changed and then the other.
        RatioColumn.z(first, 0.3, second, 0.4, low);
        assertWritten(low, 0, BINS, i -> RatioColumn.z(first.get(i), 0.3, second.get(i), 0.4));
        RatioColumn.z(first, 0.5, second, 0.4, low);
        assertWritten(low, 0, BINS, i -> RatioColumn.z(first.get(i), 0.5, second.get(i), 0.4));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 128, 0, 128",
        "0, 129, 0, 129",
        "0, 128, 128, 1e6",
        "128, 1e6, 0, 128",
        "128, 1e6, 128, 1e6",
        "120, 136, 120, 136",
        "0, 1e6, 0, 1e6",
        "0, 4e15, 0, 4e15",
        "3e9, 4e15, 0, 300"
    })
    void everyMixOfCountsGivesTheBitsOfSingleCalls(double least1, double past1, double least2, double past2) {
        long[] first = counts(least1, past1);
        long[] second = counts(least2, past2);
        assertAgree(Counts.of(first), Counts.of(second), Counts.of(sums(first, second)));
        if (past1 + past2 < Integer.MAX_VALUE) {
            assertAgree(Counts.of(ints(first)), Counts.of(ints(second)), Counts.of(ints(sums(first, second))));
        }
    }

    @Test
    void everyStorageGivesThemAndAllocatesNothing() {
        long[] first = counts(0, 16_000);
        long[] second = counts(0, 16_000);
        List<Counts> firsts = Views.of(ints(first));
        List<Counts> seconds = Views.of(ints(second));
        List<Counts> totals = Views.of(ints(sums(first, second)));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (int i = 0; i < firsts.size(); i++) {
            Counts other = seconds.get((i + 1) % seconds.size());
            assertAgree(firsts.get(i), other, totals.get(i));
            long least = Long.MAX_VALUE;
            for (int round = 0; round < 4; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                ratio.endpoints(firsts.get(i), 2, other, 3, low, high);
                ratio.efficiency(firsts.get(i), totals.get(i), low, high);
                RatioColumn.z(firsts.get(i), 2, other, 3, low);
                low[0] = ratio.upper(first[i], second[i]) + RatioColumn.z(first[i], second[i]);
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(least).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 5, 100, count -1 in bin 1200",
        "3, -2, 100, count -2 in bin 1200",
        "6, 5, 100, 6 passed in bin 1200 is more than the total",
        "6, 5, 1e4, 6 passed in bin 1200 is more than the total"
    })
    void aSliceIsWrittenUpToARefusedBin(long badPassed, long badTotal, double past, String message) {
        long[] passed = counts(0, past);
        long[] total = sums(passed, counts(0, past));
        passed[1200] = badPassed;
        total[1200] = badTotal;
        Counts some = Counts.of(ints(passed)).slice(7, 1400);
        Counts totals = Counts.of(ints(total)).slice(7, 1400);
        assertInvalid(() -> ratio.efficiency(some, totals, low, high), message);
        assertWritten(low, 7, 1200, i -> ratio.efficiencyLower(passed[i], total[i]));
        assertWritten(high, 7, 1200, i -> ratio.efficiencyUpper(passed[i], total[i]));
        if (message.startsWith("count")) {
            assertInvalid(() -> ratio.endpoints(some, totals, low, high), message);
            assertWritten(high, 7, 1200, i -> ratio.upper(passed[i], total[i]));
            assertInvalid(() -> RatioColumn.z(some, 1, totals, 1, low), message);
            assertWritten(low, 7, 1200, i -> RatioColumn.z(passed[i], total[i]));
        }
    }

    @Test
    void refusesViewsAndArraysThatDoNotMatch() {
        Counts four = Counts.of(new int[4]);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ratio.endpoints(four, Counts.of(new int[5]), low, high))
                .withMessageContainingAll("0 to 3", "0 to 4");
        assertThatIllegalArgumentException().isThrownBy(() -> ratio.efficiency(four, four.slice(1, 3), low, high));
        assertThatIllegalArgumentException().isThrownBy(() -> ratio.efficiency(four, four, low, low));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> RatioColumn.z(four, 1, four, 1, new double[3]));
        assertInvalid(() -> RatioColumn.z(four, -1, four, 1, low), "exposure -1");
    }
}
