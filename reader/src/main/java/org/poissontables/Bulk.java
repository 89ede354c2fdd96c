package org.poissontables;

import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.poissontables.format.Pairs;

/**
 * Splits a bulk call into runs of stored counts, runs of counts past the table, and single bins that need more care.
 * The counts are an {@code int[]}, {@code long[]} or {@code double[]}; a wrapper for them would be an allocation.
 */
final class Bulk {
    static final boolean ENDS = false;
    static final boolean BARS = true;

    /** Keeps a run within the first cache between its passes. */
    private static final int MAX_SERIES_RUN = 1024;
    /** A shorter run is quicker bin by bin than in vector loops. */
    private static final int MIN_SERIES_RUN = 8;

    private Bulk() {}

    static int oneEach(int bins, double[] backgrounds) {
        if (backgrounds.length != bins) {
            throw new IllegalArgumentException(bins + " counts have " + backgrounds.length + " backgrounds");
        }
        return bins;
    }

    /** Fills the bins, subtracting {@code shifts[bin]} if there are any, and else {@code shift}. */
    static void fill(
            Column column,
            boolean bars,
            Object counts,
            int offset,
            int length,
            double shift,
            double @Nullable [] shifts,
            double[] low,
            double[] high) {
        checkArrays(counts, offset, length, shifts, low, high);
        // Error bars do not depend on the shifts, which need only be valid.
        int end = bars && shifts != null ? firstInvalid(shifts, offset, offset + length) : offset + length;
        // The usual call is one run. Outside any loop, the JIT has more registers for it.
        int bin = storedRun(column, bars, counts, offset, end, shift, shifts, low, high);
        if (bin < end) {
            fillRest(column, bars, counts, bin, end, shift, shifts, low, high);
        }
        if (shifts != null && end < offset + length) {
            throw Refusals.notFiniteOrNegative("background", shifts[end], end);
        }
    }

    private static void fillRest(
            Column column,
            boolean bars,
            Object counts,
            int from,
            int end,
            double shift,
            double @Nullable [] shifts,
            double[] low,
            double[] high) {
        int bin = from;
        while (bin < end) {
            int past = pastRunEnd(column, counts, bin, end, shifts, low, high);
            if (past - bin >= MIN_SERIES_RUN) {
                SeriesRuns.fill(column, bars, counts, bin, past, shift, shifts, low, high);
                bin = past;
            } else {
                // A cut column has no quick runs to go back to.
                for (int last = column.fastCounts == 0 ? end : Math.min(end, Math.max(past, bin + 1));
                        bin < last;
                        bin++) {
                    fillBin(
                            column,
                            bars,
                            count(column, counts, bin),
                            bin,
                            shifts == null ? shift : shifts[bin],
                            low,
                            high);
                }
            }
            bin = storedRun(column, bars, counts, bin, end, shift, shifts, low, high);
        }
    }

    private static int firstInvalid(double[] shifts, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!Column.isFiniteAndNotNegative(shifts[i])) {
                return i;
            }
        }
        return to;
    }

    private static int storedRun(
            Column column,
            boolean bars,
            Object counts,
            int from,
            int to,
            double shift,
            double @Nullable [] shifts,
            double[] low,
            double[] high) {
        if (bars) {
            double b = column.info.background();
            return counts instanceof int[] ints
                    ? Runs.bars(column.head, column.fastCounts, ints, from, to, b, low, high)
                    : counts instanceof long[] longs
                            ? Runs.bars(column.head, column.fastCounts, longs, from, to, b, low, high)
                            : Runs.bars(column.head, column.fastCounts, (double[]) counts, from, to, b, low, high);
        }
        if (shifts != null) {
            return counts instanceof int[] ints
                    ? Runs.ends(column.head, column.fastCounts, ints, from, to, shifts, low, high)
                    : counts instanceof long[] longs
                            ? Runs.ends(column.head, column.fastCounts, longs, from, to, shifts, low, high)
                            : Runs.ends(column.head, column.fastCounts, (double[]) counts, from, to, shifts, low, high);
        }
        return counts instanceof int[] ints
                ? Runs.ends(column.head, column.fastCounts, ints, from, to, shift, low, high)
                : counts instanceof long[] longs
                        ? Runs.ends(column.head, column.fastCounts, longs, from, to, shift, low, high)
                        : Runs.ends(column.head, column.fastCounts, (double[]) counts, from, to, shift, low, high);
    }

    /** Returns the end of the valid bins from {@code from} that the series answers. */
    private static int pastRunEnd(
            Column column,
            Object counts,
            int from,
            int limit,
            double @Nullable [] shifts,
            double[] low,
            double[] high) {
        // A run keeps its counts in an output for a while, which would wipe out shifts in the same array.
        if (column.lowerSeries == null || shifts == low || shifts == high) {
            return from;
        }
        int to = SeriesRuns.endOfCountsAbove(
                column.lastStoredCount, counts, from, from + Math.min(limit - from, MAX_SERIES_RUN));
        return shifts == null ? to : firstInvalid(shifts, from, to);
    }

    private static long count(Column column, Object counts, int bin) {
        if (counts instanceof double[] doubles) {
            long count = (long) doubles[bin];
            if ((double) count != doubles[bin] || count == Long.MAX_VALUE) {
                throw Refusals.count(column.info, doubles[bin], bin);
            }
            return count;
        }
        return counts instanceof int[] ints ? ints[bin] : ((long[]) counts)[bin];
    }

    private static void fillBin(
            Column column, boolean bars, long count, int bin, double b, double[] low, double[] high) {
        if (!Column.isFiniteAndNotNegative(b)) {
            throw Refusals.notFiniteOrNegative("background", b, bin);
        }
        double lower = column.unshifted(count, Pairs.LOWER, bin);
        double upper = column.unshifted(count, Pairs.UPPER, bin);
        if (bars) {
            // The shift cancels in a distance, so it is left out and cannot cost digits.
            double estimate = (double) count - column.info.background();
            low[bin] = estimate - Math.max(lower, column.floor + b);
            high[bin] = Math.max(upper, column.floor + b) - estimate;
        } else {
            low[bin] = Math.max(lower - b, column.floor);
            high[bin] = Math.max(upper - b, column.floor);
        }
    }

    private static void checkArrays(
            Object counts, int offset, int length, double @Nullable [] shifts, double[] low, double[] high) {
        int bins = Array.getLength(counts);
        Objects.checkFromIndexSize(offset, length, bins);
        int shortest = Math.min(Math.min(low.length, high.length), shifts == null ? bins : shifts.length);
        if (shortest < offset + length) {
            throw new IndexOutOfBoundsException("an array of length " + shortest + " is too short for the bins "
                    + offset + " to " + (offset + length - 1));
        }
        if (low == high && length > 0) {
            throw new IllegalArgumentException("the two output arrays are the same array");
        }
    }
}
