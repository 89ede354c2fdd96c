package org.poissontables;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.poissontables.format.Series;

/** Finds and fills the runs of a bulk call whose counts are past the table. */
final class SeriesRuns {
    private SeriesRuns() {}

    /** Returns the end of the bins whose counts are whole, above {@code last}, and within the reach of a series. */
    static int endOfCountsAbove(long last, Object counts, int from, int to) {
        int i = from;
        if (counts instanceof int[] ints) {
            while (i < to && ints[i] > last) {
                i++;
            }
        } else if (counts instanceof long[] longs) {
            while (i < to && longs[i] > last && longs[i] <= Series.MAX_COUNT) {
                i++;
            }
        } else if (counts instanceof double[] doubles) {
            while (i < to
                    && doubles[i] > last
                    && doubles[i] <= Series.MAX_COUNT
                    && doubles[i] == Math.rint(doubles[i])) {
                i++;
            }
        }
        return i;
    }

    /** Works in passes that are each simple enough for the JIT to vectorise. */
    static void fill(
            Column column,
            boolean bars,
            Object counts,
            int from,
            int to,
            double shift,
            double @Nullable [] shifts,
            double[] low,
            double[] high) {
        copy(counts, from, to, low);
        double b = bars ? 0 : shift;
        Objects.requireNonNull(column.upperSeries).fill(low, from, to, 1, bars ? -1 : 0, b, high);
        Objects.requireNonNull(column.lowerSeries).fill(low, from, to, bars ? -1 : 1, bars ? 1 : 0, b, low);
        if (shifts != null && !bars) {
            for (int i = from; i < to; i++) {
                low[i] -= shifts[i];
                high[i] -= shifts[i];
            }
        }
    }

    private static void copy(Object counts, int from, int to, double[] target) {
        if (counts instanceof int[] ints) {
            for (int i = from; i < to; i++) {
                target[i] = ints[i];
            }
        } else if (counts instanceof long[] longs) {
            for (int i = from; i < to; i++) {
                target[i] = (double) longs[i];
            }
        } else {
            System.arraycopy(counts, from, target, from, to - from);
        }
    }
}
