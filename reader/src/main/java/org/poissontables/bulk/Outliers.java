package org.poissontables.bulk;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.poissontables.format.Pairs;

/**
 * Lists the bins whose count excludes an expected mean. Quick passes clear the bins that are plainly valid and inside
 * their interval, and the few suspects that remain get the arithmetic of the scalar test.
 */
public final class Outliers {
    /** Adding this to a double's bits sets the sign if it is infinite or NaN. */
    private static final long EXPONENT_CARRY = 1L << 52;

    private static final int LONG_RUN = 64;

    private final Ends ends;
    private final Lookup lookup;
    private final double shift;
    private final double background;

    /** Takes the column, what it subtracts from a stored end, and its whole background. */
    public Outliers(Ends ends, double shift, double background) {
        this.ends = ends;
        lookup = ends.lookup;
        this.shift = shift;
        this.background = background;
    }

    /**
     * Fills {@code bins} as far as it goes. A bin's mean is {@code scale × reference[bin]}, or {@code scale} alone if
     * there is no reference. Returns the number found, or −1 − bin for the first bin that has no answer.
     */
    public int find(Object counts, int from, int to, double @Nullable [] reference, double scale, int[] bins) {
        Block block = Block.ofThread();
        int found = 0;
        int bin = from;
        while (bin < to) {
            int most = Block.SIZE;
            if (counts instanceof int[] ints && shift == 0) {
                int start = bin;
                bin = firstSuspect(ints, bin, to, reference, scale);
                if (bin == to) {
                    break;
                }
                // After a long run, another is likely to follow this bin.
                most = bin - start >= LONG_RUN ? 1 : most;
            }
            int length = Loaders.load(counts, bin, Math.min(to - bin, most), block);
            if (length == 0 || !allClear(block, bin, length, reference, scale)) {
                length = lookup.fill(block, length);
                found = length == 0 ? -1 - bin : list(block, bin, length, reference, scale, bins, found);
                if (found < 0) {
                    return found;
                }
            }
            bin += length;
        }
        return found;
    }

    private boolean allClear(Block block, int from, int length, double @Nullable [] reference, double scale) {
        return shift == 0
                && firstSuspect(block.ints, 0, length, copy(reference, from, length, block.first), scale) == length;
    }

    /** Adds a block's outliers to those already found, and returns as {@link #find} does. */
    private int list(
            Block block, int from, int length, double @Nullable [] reference, double scale, int[] bins, int before) {
        ends.finish(block, length, shift, null);
        double[] values = copy(reference, from, length, block.first);
        margins(values, scale, length, block.low, block.high, block.second);
        int suspects = selectNegative(block.second, length, block.selected);
        int found = before;
        for (int k = 0; k < suspects; k++) {
            int i = block.selected[k];
            double mean = values[i] * scale;
            if (!(values[i] >= 0 && mean <= Double.MAX_VALUE)) {
                return -1 - (from + i);
            }
            if (mean - background < block.low[i] || mean - background > block.high[i]) {
                if (found < bins.length) {
                    bins[found] = from + i;
                }
                found++;
            }
        }
        return found;
    }

    private static double[] copy(double @Nullable [] reference, int from, int length, double[] values) {
        if (reference == null) {
            Arrays.fill(values, 0, length, 1);
        } else {
            System.arraycopy(reference, from, values, 0, length);
        }
        return values;
    }

    /** Returns the first bin whose count is not in the head, or whose mean is not plainly valid and inside. */
    private int firstSuspect(int[] counts, int from, int to, double @Nullable [] reference, double scale) {
        DoubleBuffer pairs = lookup.head;
        int held = lookup.held;
        double b = background;
        for (int i = from; i < to; i++) {
            int n = counts[i];
            if (Integer.toUnsignedLong(n) >= held) {
                return i;
            }
            double mean = reference == null ? scale : reference[i] * scale;
            // The strict test keeps out an infinite mean, even below an infinite end.
            if (!(mean - b < pairs.get(Pairs.index(n) + 1) && mean - b >= pairs.get(Pairs.index(n)))
                    || Double.doubleToRawLongBits(mean) < 0) {
                return i;
            }
        }
        return to;
    }

    /** Writes a number for each bin that is negative or NaN for a suspect. */
    private void margins(double[] values, double scale, int length, double[] low, double[] high, double[] margins) {
        double b = background;
        for (int i = 0; i < length; i++) {
            double mean = values[i] * scale;
            margins[i] = Math.min(Math.min(mean - b - low[i], high[i] - (mean - b)), mean);
        }
    }

    private static int selectNegative(double[] margins, int length, int[] selected) {
        int listed = 0;
        for (int i = 0; i < length; i++) {
            long bits = Double.doubleToRawLongBits(margins[i]);
            selected[listed] = i;
            listed += (int) ((bits | (bits + EXPONENT_CARRY)) >>> 63);
        }
        return listed;
    }
}
