package org.poissontables.bulk;

import java.nio.DoubleBuffer;
import org.poissontables.format.Pairs;

/**
 * The fast path: stored counts in an array need no loading and no second pass, which halves their time.
 * Each loop goes on while the counts are below {@code held}, and returns the first bin that it did not write.
 *
 * <p>What slows these loops is a want of registers: each read of a buffer has a check, across which the JIT keeps every
 * local that is still to be used. So a count is done with before its pair is read. The bars take two bins a turn, since
 * the JIT's own unrolling of them moves the arrays out of the registers. Each loop reads the buffer itself: a helper
 * may be inlined with no profile, and its reads are then virtual calls, ten times slower. Most also run with no
 * {@link Call}.
 */
final class Runs {
    private Runs() {}

    static int ends(
            DoubleBuffer pairs, int held, int[] counts, int from, int to, double b, double[] low, double[] high) {
        int i = from;
        for (; i < to; i++) {
            int n = counts[i];
            if (Integer.toUnsignedLong(n) >= held) {
                break;
            }
            int at = Pairs.index(n);
            double upper = pairs.get(at + 1);
            low[i] = pairs.get(at) - b;
            high[i] = upper - b;
        }
        return i;
    }

    static int ends(
            DoubleBuffer pairs, int held, int[] counts, int from, int to, double[] b, double[] low, double[] high) {
        int i = from;
        for (; i < to; i++) {
            int n = counts[i];
            if (Integer.toUnsignedLong(n) >= held) {
                break;
            }
            double own = b[i];
            int at = Pairs.index(n);
            double upper = pairs.get(at + 1);
            low[i] = pairs.get(at) - own;
            high[i] = upper - own;
        }
        return i;
    }

    static int bars(
            DoubleBuffer pairs, int held, int[] counts, int from, int to, double b, double[] low, double[] high) {
        int i = from;
        for (; i < to - 1; i += 2) {
            int n = counts[i];
            int m = counts[i + 1];
            if (Integer.toUnsignedLong(n) >= held || Integer.toUnsignedLong(m) >= held) {
                break;
            }
            double estimate = n - b;
            int at = Pairs.index(n);
            double upper = pairs.get(at + 1);
            double lower = pairs.get(at);
            double nextEstimate = m - b;
            at = Pairs.index(m);
            double nextUpper = pairs.get(at + 1);
            double nextLower = pairs.get(at);
            low[i] = estimate - lower;
            low[i + 1] = nextEstimate - nextLower;
            high[i] = upper - estimate;
            high[i + 1] = nextUpper - nextEstimate;
        }
        for (; i < to; i++) {
            int n = counts[i];
            if (Integer.toUnsignedLong(n) >= held) {
                break;
            }
            double upper = pairs.get(Pairs.index(n) + 1);
            low[i] = (n - b) - pairs.get(Pairs.index(n));
            high[i] = upper - (n - b);
        }
        return i;
    }

    /**
     * Serves both questions for a {@code long[]} or {@code double[]}: with x = ofCount × n + shift, it writes sign ×
     * (lower − x) and upper − x. It declines other layouts, a cut, and a value for each bin.
     */
    static int wide(Lookup lookup, Call call, double ofCount, double shift) {
        DoubleBuffer pairs = lookup.head;
        int held = lookup.cut || call.each != null ? 0 : lookup.held;
        double sign = 1 - 2 * ofCount;
        double[] doubles = call.counts.doubles;
        long[] longs = call.counts.longs;
        double[] low = call.low;
        double[] high = call.high;
        int i = call.bin;
        if (doubles != null) {
            for (int to = call.end; i < to; i++) {
                double count = doubles[i];
                int n = Source.small(count);
                if (n >= held || n != count) {
                    break;
                }
                int at = Pairs.index(n);
                write(pairs.get(at), pairs.get(at + 1), ofCount * n + shift, sign, i, low, high);
            }
        } else if (longs != null) {
            for (int to = call.end; i < to; i++) {
                long n = longs[i];
                if (n < 0 || n >= held) {
                    break;
                }
                int at = Pairs.index((int) n);
                write(pairs.get(at), pairs.get(at + 1), ofCount * (int) n + shift, sign, i, low, high);
            }
        }
        return i;
    }

    /** The sign goes on each term, so that a difference of 0 is never −0. */
    private static void write(double lower, double upper, double x, double sign, int i, double[] low, double[] high) {
        low[i] = sign * lower - sign * x;
        high[i] = upper - x;
    }
}
