package org.poissontables;

import java.nio.DoubleBuffer;
import org.poissontables.format.Pairs;

/**
 * The inner loops of the bulk calls. Each handles bins for as long as their counts are below {@code held} and their
 * values are valid, and returns the first bin that it did not handle.
 *
 * <p>They are written out for each type and form because a call in a loop makes the JIT reload every field, and a
 * shared loop would carry every form's branches once an application had used them all.
 */
final class Runs {
    /** Adding this to a small whole number leaves that number in the low bits. */
    private static final double WHOLE = 0x1p52;

    private Runs() {}

    /**
     * Returns where a pair starts. The mask changes no held count, but lets the JIT drop the buffer's test of the sign.
     */
    static int index(int n) {
        return (n & (Pairs.SEGMENT_PAIRS - 1)) << 1;
    }

    private static long whole(double count) {
        return Double.doubleToRawLongBits(count + WHOLE) - 0x4330000000000000L;
    }

    /**
     * Takes eight bins a turn, since the JIT finds the loop too large to unroll. At this length it is also compiled
     * apart from its callers, with all the registers to itself. It may stop one bin early.
     */
    static int ends(
            DoubleBuffer pairs, int held, int[] counts, int from, int to, double b, double[] low, double[] high) {
        int i = from;
        for (; i < to - 7; i += 8) {
            int n = counts[i];
            int m = counts[i + 1];
            if (Integer.toUnsignedLong(n) >= held || Integer.toUnsignedLong(m) >= held) {
                return i;
            }
            double upper = pairs.get(index(n) + 1);
            double lower = pairs.get(index(n));
            low[i] = lower - b;
            high[i] = upper - b;
            upper = pairs.get(index(m) + 1);
            lower = pairs.get(index(m));
            low[i + 1] = lower - b;
            high[i + 1] = upper - b;
            n = counts[i + 2];
            m = counts[i + 3];
            if (Integer.toUnsignedLong(n) >= held || Integer.toUnsignedLong(m) >= held) {
                return i + 2;
            }
            upper = pairs.get(index(n) + 1);
            lower = pairs.get(index(n));
            low[i + 2] = lower - b;
            high[i + 2] = upper - b;
            upper = pairs.get(index(m) + 1);
            lower = pairs.get(index(m));
            low[i + 3] = lower - b;
            high[i + 3] = upper - b;
            n = counts[i + 4];
            m = counts[i + 5];
            if (Integer.toUnsignedLong(n) >= held || Integer.toUnsignedLong(m) >= held) {
                return i + 4;
            }
            upper = pairs.get(index(n) + 1);
            lower = pairs.get(index(n));
            low[i + 4] = lower - b;
            high[i + 4] = upper - b;
            upper = pairs.get(index(m) + 1);
            lower = pairs.get(index(m));
            low[i + 5] = lower - b;
            high[i + 5] = upper - b;
            n = counts[i + 6];
            m = counts[i + 7];
            if (Integer.toUnsignedLong(n) >= held || Integer.toUnsignedLong(m) >= held) {
                return i + 6;
            }
            upper = pairs.get(index(n) + 1);
            lower = pairs.get(index(n));
            low[i + 6] = lower - b;
            high[i + 6] = upper - b;
            upper = pairs.get(index(m) + 1);
            lower = pairs.get(index(m));
            low[i + 7] = lower - b;
            high[i + 7] = upper - b;
        }
        return lastEnds(pairs, held, counts, i, to, b, low, high);
    }

    private static int lastEnds(
            DoubleBuffer pairs, int held, int[] counts, int from, int to, double b, double[] low, double[] high) {
        for (int i = from; i < to; i++) {
            int n = counts[i];
            if (Integer.toUnsignedLong(n) >= held) {
                return i;
            }
            low[i] = pairs.get(index(n)) - b;
            high[i] = pairs.get(index(n) + 1) - b;
        }
        return to;
    }

    static int ends(
            DoubleBuffer pairs,
            int held,
            int[] counts,
            int from,
            int to,
            double[] backgrounds,
            double[] low,
            double[] high) {
        for (int i = from; i < to; i++) {
            double b = backgrounds[i];
            long n = Integer.toUnsignedLong(counts[i]);
            if (n >= held || !Column.isFiniteAndNotNegative(b)) {
                return i;
            }
            double upper = pairs.get(index((int) n) + 1);
            double lower = pairs.get(index((int) n));
            low[i] = lower - b;
            high[i] = upper - b;
        }
        return to;
    }

    /** Takes two bins a turn, and may stop one bin early. */
    static int bars(
            DoubleBuffer pairs, int held, int[] counts, int from, int to, double b, double[] low, double[] high) {
        int i = from;
        for (; i < to - 1; i += 2) {
            int n = counts[i];
            int m = counts[i + 1];
            if (Integer.toUnsignedLong(n) >= held || Integer.toUnsignedLong(m) >= held) {
                break;
            }
            double upper = pairs.get(index(n) + 1);
            double lower = pairs.get(index(n));
            double estimate = n - b;
            low[i] = estimate - lower;
            high[i] = upper - estimate;
            upper = pairs.get(index(m) + 1);
            lower = pairs.get(index(m));
            estimate = m - b;
            low[i + 1] = estimate - lower;
            high[i + 1] = upper - estimate;
        }
        return i;
    }

    static int ends(
            DoubleBuffer pairs, int held, long[] counts, int from, int to, double b, double[] low, double[] high) {
        for (int i = from; i < to; i++) {
            long n = counts[i];
            if (n < 0 || n >= held) {
                return i;
            }
            double upper = pairs.get(index((int) n) + 1);
            double lower = pairs.get(index((int) n));
            low[i] = lower - b;
            high[i] = upper - b;
        }
        return to;
    }

    static int ends(
            DoubleBuffer pairs,
            int held,
            long[] counts,
            int from,
            int to,
            double[] backgrounds,
            double[] low,
            double[] high) {
        for (int i = from; i < to; i++) {
            double b = backgrounds[i];
            long n = counts[i];
            if (n < 0 || n >= held || !Column.isFiniteAndNotNegative(b)) {
                return i;
            }
            double upper = pairs.get(index((int) n) + 1);
            double lower = pairs.get(index((int) n));
            low[i] = lower - b;
            high[i] = upper - b;
        }
        return to;
    }

    static int bars(
            DoubleBuffer pairs, int held, long[] counts, int from, int to, double b, double[] low, double[] high) {
        for (int i = from; i < to; i++) {
            long n = counts[i];
            if (n < 0 || n >= held) {
                return i;
            }
            double upper = pairs.get(index((int) n) + 1);
            double lower = pairs.get(index((int) n));
            double estimate = (int) n - b;
            low[i] = estimate - lower;
            high[i] = upper - estimate;
        }
        return to;
    }

    static int ends(
            DoubleBuffer pairs, int held, double[] counts, int from, int to, double b, double[] low, double[] high) {
        for (int i = from; i < to; i++) {
            double count = counts[i];
            long n = whole(count);
            if (n < 0 || n >= held || (count + WHOLE) - WHOLE != count) {
                return i;
            }
            double upper = pairs.get(index((int) n) + 1);
            double lower = pairs.get(index((int) n));
            low[i] = lower - b;
            high[i] = upper - b;
        }
        return to;
    }

    static int ends(
            DoubleBuffer pairs,
            int held,
            double[] counts,
            int from,
            int to,
            double[] backgrounds,
            double[] low,
            double[] high) {
        for (int i = from; i < to; i++) {
            double b = backgrounds[i];
            double count = counts[i];
            long n = whole(count);
            if (n < 0 || n >= held || (count + WHOLE) - WHOLE != count || !Column.isFiniteAndNotNegative(b)) {
                return i;
            }
            double upper = pairs.get(index((int) n) + 1);
            double lower = pairs.get(index((int) n));
            low[i] = lower - b;
            high[i] = upper - b;
        }
        return to;
    }

    static int bars(
            DoubleBuffer pairs, int held, double[] counts, int from, int to, double b, double[] low, double[] high) {
        for (int i = from; i < to; i++) {
            double count = counts[i];
            long n = whole(count);
            if (n < 0 || n >= held || (count + WHOLE) - WHOLE != count) {
                return i;
            }
            double upper = pairs.get(index((int) n) + 1);
            double lower = pairs.get(index((int) n));
            double estimate = count - b;
            low[i] = estimate - lower;
            high[i] = upper - estimate;
        }
        return to;
    }
}
