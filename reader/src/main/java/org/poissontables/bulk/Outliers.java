package org.poissontables.bulk;

import java.nio.DoubleBuffer;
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
    private final double shift;
    private final double background;

    /** Takes the column, what it subtracts from a stored end, and its whole background. */
    public Outliers(Ends ends, double shift, double background) {
        this.ends = ends;
        this.shift = shift;
        this.background = background;
    }

    /**
     * Fills {@code bins} as far as it goes, and returns the number found. A bin's mean is {@code scale} times the
     * call's value. It stops at a bin that has no answer.
     */
    public int find(Call call, double scale, int[] bins) {
        Block block = call.block();
        int found = 0;
        for (int start = -1; call.bin > start && call.bin < call.end; ) {
            start = call.bin;
            if (call.counts.ints != null && shift == 0) {
                call.bin = firstSuspect(call.counts.ints, start, call.end, call.each, scale);
            }
            // After a long run, another is likely to follow this bin.
            int most = Math.min(call.next(), call.bin - start >= LONG_RUN ? 1 : Block.SIZE);
            int length = call.counts.load(call.bin, most, block);
            if (shift == 0 && firstSuspect(block.ints, 0, length, call.values(length), scale) == length) {
                call.bin += length;
            } else {
                found = list(call, ends.lookup.fill(block, length), scale, bins, found);
            }
        }
        return found;
    }

    /** Adds a block's outliers to those already found, and moves the call past it or to a mean that is not valid. */
    private int list(Call call, int length, double scale, int[] bins, int before) {
        Block block = call.block();
        ends.finish(block, length, shift);
        double[] values = call.values(length);
        margins(values, scale, length, block.low, block.high, block.second);
        int suspects = selectNegative(block.second, length, block.selected);
        int from = call.bin;
        int found = before;
        for (int k = 0; k < suspects; k++) {
            int i = block.selected[k];
            double mean = values[i] * scale;
            if (!(values[i] >= 0 && mean <= Double.MAX_VALUE)) {
                call.bin = from + i;
                return found;
            }
            if (mean - background < block.low[i] || mean - background > block.high[i]) {
                if (found < bins.length) {
                    bins[found] = from + i;
                }
                found++;
            }
        }
        call.bin = from + length;
        return found;
    }

    /** Returns the first bin whose count is not in the head, or whose mean is not plainly valid and inside. */
    private int firstSuspect(int[] counts, int from, int to, double @Nullable [] reference, double scale) {
        DoubleBuffer pairs = ends.lookup.head;
        int held = ends.lookup.held;
        double b = background;
        for (int i = from; i < to; i++) {
            int n = counts[i];
            if (Integer.toUnsignedLong(n) >= held) {
                return i;
            }
            double mean = reference == null ? scale : reference[i] * scale;
            int at = Pairs.index(n);
            double upper = pairs.get(at + 1);
            double lower = pairs.get(at);
            // The strict test keeps out an infinite mean, even below an infinite end.
            if (!(mean - b < upper && mean - b >= lower) || Double.doubleToRawLongBits(mean) < 0) {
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
