package org.poissontables.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.ShiftColumn;

/** Times single lookups in a 512 MiB column. JMH's sampling mode would miss a rare stall, so this times them all. */
public final class Latency {
    private static final int LOOKUPS = 1_000_000;
    private static final int LAST_COUNT = (1 << 25) - 1;

    private Latency() {}

    /** Prints a name and nanoseconds on each line. */
    public static void main(String[] args) throws IOException {
        Fixtures.useEveryKindOfColumn();
        ShiftColumn small = Fixtures.mappedGarwood(1000);
        for (int round = 0; round < 5; round++) {
            time(small, round);
        }
        print("cached", time(small, 5));
        IntervalTable table = IntervalTable.open(Fixtures.garwoodFile(LAST_COUNT));
        long start = System.nanoTime();
        ShiftColumn large = table.column(Method.GARWOOD, Fixtures.ONE_SIGMA);
        System.out.println("latency.resolve " + (System.nanoTime() - start));
        print("cold", time(large, 6));
        large.preload();
        print("preloaded", time(large, 7));
    }

    private static long[] time(ShiftColumn column, long seed) {
        int[] counts = new Random(seed)
                .ints(LOOKUPS, 0, (int) column.lastStoredCount() + 1)
                .toArray();
        long[] times = new long[LOOKUPS];
        for (int i = 0; i < LOOKUPS; i++) {
            long start = System.nanoTime();
            // The second reading of the clock depends on the answer, so it cannot come first.
            times[i] = column.upper(counts[i], 0.5) > 0 ? System.nanoTime() - start : Long.MAX_VALUE;
        }
        Arrays.sort(times);
        return times;
    }

    private static void print(String name, long[] sorted) {
        System.out.println("latency." + name + ".p50 " + sorted[LOOKUPS / 2]);
        System.out.println("latency." + name + ".p99 " + sorted[LOOKUPS - LOOKUPS / 100]);
        System.out.println("latency." + name + ".p99.99 " + sorted[LOOKUPS - LOOKUPS / 10_000]);
    }
}
