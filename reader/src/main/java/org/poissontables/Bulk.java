package org.poissontables;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.poissontables.format.Pairs;

/** The loops behind the bulk calls. */
final class Bulk {
    static final boolean ENDS = false;
    static final boolean BARS = true;

    private Bulk() {}

    static int oneEach(int bins, double[] backgrounds) {
        if (backgrounds.length != bins) {
            throw new IllegalArgumentException(bins + " counts have " + backgrounds.length + " backgrounds");
        }
        return bins;
    }

    static void fill(
            Column column,
            boolean bars,
            int[] counts,
            int offset,
            int length,
            double shift,
            double @Nullable [] shifts,
            double[] low,
            double[] high) {
        checkArrays(counts.length, offset, length, shifts, low, high);
        for (int i = offset; i < offset + length; i++) {
            fillBin(column, bars, counts[i], i, shift, shifts, low, high);
        }
    }

    static void fill(
            Column column,
            boolean bars,
            long[] counts,
            int offset,
            int length,
            double shift,
            double @Nullable [] shifts,
            double[] low,
            double[] high) {
        checkArrays(counts.length, offset, length, shifts, low, high);
        for (int i = offset; i < offset + length; i++) {
            fillBin(column, bars, counts[i], i, shift, shifts, low, high);
        }
    }

    static void fill(
            Column column,
            boolean bars,
            double[] counts,
            int offset,
            int length,
            double shift,
            double @Nullable [] shifts,
            double[] low,
            double[] high) {
        checkArrays(counts.length, offset, length, shifts, low, high);
        for (int i = offset; i < offset + length; i++) {
            long count = (long) counts[i];
            if ((double) count != counts[i] || count == Long.MAX_VALUE) {
                throw Refusals.count(column.info, counts[i], i);
            }
            fillBin(column, bars, count, i, shift, shifts, low, high);
        }
    }

    private static void fillBin(
            Column column,
            boolean bars,
            long count,
            int bin,
            double shift,
            double @Nullable [] shifts,
            double[] low,
            double[] high) {
        double b = shifts == null ? shift : shifts[bin];
        if (!Column.isFiniteAndNotNegative(b)) {
            throw Refusals.notFiniteOrNegative("background", b, bin);
        }
        double lower = column.end(count, Pairs.LOWER, bin);
        double upper = column.end(count, Pairs.UPPER, bin);
        if (bars) {
            // The shift cancels in a distance, so it is left out and cannot cost digits.
            double centre = (double) count - column.info.background();
            low[bin] = centre - Math.max(lower, column.floor + b);
            high[bin] = Math.max(upper, column.floor + b) - centre;
        } else {
            low[bin] = column.floored(lower - b);
            high[bin] = column.floored(upper - b);
        }
    }

    private static void checkArrays(
            int bins, int offset, int length, double @Nullable [] shifts, double[] low, double[] high) {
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
