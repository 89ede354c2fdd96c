package org.poissontables.bulk;

import java.nio.DoubleBuffer;
import org.poissontables.format.Pairs;

/**
 * The one fast path: stored counts in an {@code int[]} need no loading and no second pass, which halves their time.
 * Each loop goes on while the counts are below {@code held}, and returns the first bin that it did not write. It takes
 * four bins a turn, since the JIT finds it too large to unroll.
 */
final class IntRuns {
    private IntRuns() {}

    static int ends(
            DoubleBuffer pairs, int held, int[] counts, int from, int to, double b, double[] low, double[] high) {
        int i = from;
        while (i < to - 3
                && end(pairs, held, counts[i], i, b, low, high)
                && end(pairs, held, counts[i + 1], i + 1, b, low, high)
                && end(pairs, held, counts[i + 2], i + 2, b, low, high)
                && end(pairs, held, counts[i + 3], i + 3, b, low, high)) {
            i += 4;
        }
        while (i < to && end(pairs, held, counts[i], i, b, low, high)) {
            i++;
        }
        return i;
    }

    private static boolean end(DoubleBuffer pairs, int held, int n, int i, double b, double[] low, double[] high) {
        if (Integer.toUnsignedLong(n) >= held) {
            return false;
        }
        double upper = pairs.get(Pairs.index(n) + 1);
        double lower = pairs.get(Pairs.index(n));
        low[i] = lower - b;
        high[i] = upper - b;
        return true;
    }

    static int ends(
            DoubleBuffer pairs, int held, int[] counts, int from, int to, double[] b, double[] low, double[] high) {
        int i = from;
        while (i < to && end(pairs, held, counts[i], i, b[i], low, high)) {
            i++;
        }
        return i;
    }

    static int bars(
            DoubleBuffer pairs, int held, int[] counts, int from, int to, double b, double[] low, double[] high) {
        int i = from;
        while (i < to - 3
                && bar(pairs, held, counts[i], i, b, low, high)
                && bar(pairs, held, counts[i + 1], i + 1, b, low, high)
                && bar(pairs, held, counts[i + 2], i + 2, b, low, high)
                && bar(pairs, held, counts[i + 3], i + 3, b, low, high)) {
            i += 4;
        }
        while (i < to && bar(pairs, held, counts[i], i, b, low, high)) {
            i++;
        }
        return i;
    }

    private static boolean bar(DoubleBuffer pairs, int held, int n, int i, double b, double[] low, double[] high) {
        if (Integer.toUnsignedLong(n) >= held) {
            return false;
        }
        double upper = pairs.get(Pairs.index(n) + 1);
        double lower = pairs.get(Pairs.index(n));
        double estimate = n - b;
        low[i] = estimate - lower;
        high[i] = upper - estimate;
        return true;
    }
}
