package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.NotInTableException;

/** What {@link Intervals} keeps must change nothing but the time. */
class KeptIntervalsTest {
    private static final ConfidenceLevel HELD = ConfidenceLevel.parse("90%");
    private static final ConfidenceLevel LACKED = ConfidenceLevel.parse("0.6831");
    private static final IntervalTable TABLE = TableGenerator.of(
                    Grid.of(List.of(Method.values()), List.of(HELD), List.of(0.0, 3.0), 8)
                            .plus(Grid.surfaces(List.of(Method.CLS), List.of(HELD), 5, 10)))
            .inMemory();

    /** Two blocks. The counts 3 and 4099 share a place in a thread's memory. */
    private static final int[] COUNTS = new Random(1)
            .ints(700, 0, 15)
            .map(n -> n == 12 ? 1000 : n == 13 ? 1001 : n == 14 ? 4099 : n)
            .toArray();

    private static final double[] BACKGROUNDS = new Random(2)
            .ints(COUNTS.length, 0, 4)
            .mapToDouble(i -> new double[] {-0.0, 3, 3.37, 6.5}[i])
            .toArray();

    private final double[] low = new double[COUNTS.length];
    private final double[] high = new double[COUNTS.length];

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyCallGivesTheDoublesOfItsSourceWhateverCameBefore(Method method) {
        for (ConfidenceLevel level : List.of(HELD, LACKED, HELD)) {
            Intervals intervals = Intervals.of(TABLE, method, level);
            Map<List<Number>, Interval> solved = new HashMap<>();
            BiFunction<Integer, Double, Interval> expected = (n, b) -> solved.computeIfAbsent(
                    List.of(n, b),
                    key -> method == Method.CLS && level.equals(HELD) && n <= 10 && b <= 5 && (b == 3.37 || n > 8)
                            ? TABLE.surface(method, level).interval(n, b)
                            : IntervalSolver.of(method, level).interval(n, b));
            for (double b : new double[] {3.37, 3, 3.37}) {
                intervals.endpoints(Counts.of(COUNTS), b, low, high);
                assertBins(i -> expected.apply(COUNTS[i], b));
                intervals.errorBars(Counts.of(COUNTS), b, low, high);
                assertBins(i -> bars(expected.apply(COUNTS[i], b), COUNTS[i] - b));
            }
            intervals.endpoints(Counts.of(COUNTS), BACKGROUNDS, low, high);
            assertBins(i -> expected.apply(COUNTS[i], BACKGROUNDS[i]));
            assertBins(i -> intervals.interval(COUNTS[i], BACKGROUNDS[i]));
            intervals.errorBars(Counts.of(COUNTS), BACKGROUNDS, low, high);
            assertBins(i -> bars(expected.apply(COUNTS[i], BACKGROUNDS[i]), COUNTS[i] - BACKGROUNDS[i]));
            assertThat(intervals.lookup(4099, 3, low)).isEqualTo(Intervals.Source.COMPUTED);
            assertThat(intervals.inTable(4099, 3)).isFalse();
        }
    }

    private static Interval bars(Interval ends, double estimate) {
        return new Interval(estimate - ends.lower(), ends.upper() - estimate);
    }

    private void assertBins(IntFunction<Interval> expected) {
        assertThat(IntStream.range(0, low.length)
                        .mapToObj(i -> new Interval(low[i], high[i]))
                        .toList())
                .isEqualTo(IntStream.range(0, low.length).mapToObj(expected).toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"GARWOOD", "STERNE", "CLS"})
    void onlyFromNeverGivesWhatAnotherSolved(Method method) {
        Intervals.of(TABLE, method, HELD).endpoints(Counts.of(COUNTS), 3, low, high);
        Intervals only = Intervals.onlyFrom(TABLE, method, HELD);
        Counts past = Counts.of(new int[] {2, 11});
        assertThatThrownBy(() -> only.endpoints(past, 3, low, high)).isInstanceOf(NotInTableException.class);
        assertThatThrownBy(() -> only.errorBars(past, new double[] {3, 3}, low, high))
                .isInstanceOf(NotInTableException.class);
        assertThatThrownBy(() -> only.interval(11, 3)).isInstanceOf(NotInTableException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"STERNE", "CLS"})
    void aRefusedBinIsNamedAndOnlyThoseBeforeItAreWritten(Method method) {
        Intervals intervals = Intervals.of(TABLE, method, HELD);
        for (int bad : new int[] {0, 1, 446, 500, 699}) {
            for (double[] query :
                    new double[][] {{-1, 3}, {2e9, 3}, {2, -1}, {2, Double.NaN}, {2, Double.POSITIVE_INFINITY}}) {
                int[] counts = COUNTS.clone();
                double[] backgrounds = BACKGROUNDS.clone();
                counts[bad] = (int) query[0];
                backgrounds[bad] = query[1];
                Arrays.fill(low, 7);
                Arrays.fill(high, 7);
                assertThatThrownBy(() -> intervals.endpoints(Counts.of(counts), backgrounds, low, high))
                        .isInstanceOf(InvalidValueException.class)
                        .hasMessageContaining("bin " + bad);
                assertBins(i -> i < bad ? intervals.interval(counts[i], backgrounds[i]) : new Interval(7, 7));
            }
        }
        assertThatThrownBy(() -> intervals.errorBars(Counts.of(COUNTS), -1, low, high))
                .hasMessageStartingWith("bin 0: background -1");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void nothingIsSolvedTwice(Method method) {
        Intervals first = Intervals.of(TABLE, method, HELD);
        Counts counts = Counts.of(COUNTS);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The store may be emptied during one round.
        for (int round = 0; round < 4; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            first.endpoints(counts, 3.37, low, high);
            first.with(method, LACKED).errorBars(counts, BACKGROUNDS, low, high);
            first.errorBars(counts, BACKGROUNDS, low, high);
            first.lookup(4099, 3, low);
            first.with(Method.GARWOOD, LACKED).lookup(1L << (40 + round), round, low);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void aNewThreadNeedsNoScratchForOneLookupAndLittleForAFewBins() throws InterruptedException, ExecutionException {
        Intervals cls = Intervals.of(TABLE, Method.CLS, ConfidenceLevel.of(0.9));
        Intervals garwood = cls.with(Method.GARWOOD, cls.level());
        Counts few = Counts.of(new short[] {3, 7, 2000});
        double[] b = {0.5, 1.25, 2};
        Runnable single = () -> {
            cls.lookup(few.get(1), 3.37, low);
            garwood.lookup(few.get(2), 3.37, low);
        };
        Runnable bulk = () -> {
            cls.endpoints(few, 3.37, low, high);
            cls.errorBars(few, b, low, high);
            garwood.errorBars(few, b, low, high);
        };
        assertThat(allocatedInANewThread(single)).isLessThan(200);
        assertThat(allocatedInANewThread(bulk)).isLessThan(8000);
    }

    @ParameterizedTest
    @EnumSource(names = {"STERNE", "CLS"})
    void aNewThreadsCallsAgreeWithSingleLookupsAsTheyGrow(Method method)
            throws InterruptedException, ExecutionException {
        Intervals intervals = Intervals.of(TABLE, method, HELD);
        Runnable growing = () -> {
            for (int from = 0, bins = 0; bins < 30; from += bins++) {
                Counts counts = Counts.of(COUNTS).slice(from, bins);
                intervals.endpoints(counts, BACKGROUNDS, low, high);
                for (int i = from; i < from + bins; i++) {
                    assertThat(new Interval(low[i], high[i])).isEqualTo(intervals.interval(COUNTS[i], BACKGROUNDS[i]));
                }
                intervals.endpoints(counts, 3.37, low, high);
                for (int i = from; i < from + bins; i++) {
                    assertThat(new Interval(low[i], high[i])).isEqualTo(intervals.interval(COUNTS[i], 3.37));
                }
            }
        };
        FutureTask<Boolean> task = new FutureTask<>(growing, true);
        new Thread(task).start();
        task.get();
    }

    private static long allocatedInANewThread(Runnable work) throws InterruptedException, ExecutionException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        work.run();
        FutureTask<Long> task = new FutureTask<>(() -> {
            long before = threads.getCurrentThreadAllocatedBytes();
            work.run();
            return threads.getCurrentThreadAllocatedBytes() - before;
        });
        new Thread(task).start();
        return task.get();
    }

    @Test
    void aHugeCountAmongSmallOnesIsSolvedAlone() {
        Intervals.of(Method.STERNE, LACKED).endpoints(Counts.of(new int[] {3, 1_000_000_000}), 0, low, high);
        assertThat(new Interval(low[1], high[1]))
                .isEqualTo(IntervalSolver.of(Method.STERNE, LACKED).interval(1_000_000_000, 0));
        assertThat(Solutions.SHARED.read(Method.STERNE, LACKED.alpha(), 999_999_999, 0, low))
                .isFalse();
    }

    @Test
    void threadsThatShareAnInstanceGetTheSolversDoubles() throws InterruptedException, ExecutionException {
        ConfidenceLevel level = ConfidenceLevel.parse("77.7%");
        Intervals shared = Intervals.of(TABLE, Method.CLS, level);
        IntervalSolver solver = IntervalSolver.of(Method.CLS, level);
        double[][] upper = new double[60][40];
        for (int b = 0; b < upper.length; b++) {
            for (int n = 0; n < upper[b].length; n++) {
                upper[b][n] = solver.interval(n, b / 7.0).upper();
            }
        }
        List<Long> wrong = SolutionsTest.together(seed -> {
            int[] counts = new Random(seed).ints(500, 0, 40).toArray();
            double[] ends = new double[counts.length];
            return IntStream.range(0, 3 * upper.length)
                    .map(call -> call % upper.length)
                    .filter(b -> {
                        shared.endpoints(Counts.of(counts), b / 7.0, new double[counts.length], ends);
                        return !Arrays.equals(
                                ends,
                                Arrays.stream(counts)
                                        .mapToDouble(n -> upper[b][n])
                                        .toArray());
                    })
                    .count();
        });
        assertThat(wrong).containsOnly(0L);
    }
}
