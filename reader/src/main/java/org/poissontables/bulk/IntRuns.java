package org.poissontables.bulk;

import java.nio.DoubleBuffer;
import org.poissontables.format.Pairs;

/**
 * The fast path: stored counts in an {@code int[]} need no loading and no second pass, which halves their time.
 * Each loop goes on while the counts are below {@code held}, and returns the first bin that it did not write.
 *
 * <p>The JIT finds these loops too large to unroll, so the two that are most used take four bins a turn. They share
 * no helper, so that their speed does not hang on what the JIT inlines.
 */
final class IntRuns {
    private IntRuns() {}

    static int ends(
            DoubleBuffer pairs, int held, int[] counts, int from, int to, double b, double[] low, double[] high) {
        int i = from;
        for (; i < to - 3; i += 4) {
            int n = counts[i];
            int m = counts[i + 1];
            if (Integer.toUnsignedLong(n) >= held || Integer.toUnsignedLong(m) >= held) {
                break;
            }
            double upper = pairs.get(Pairs.index(n) + 1);
            low[i] = pairs.get(Pairs.index(n)) - b;
            high[i] = upper - b;
            upper = pairs.get(Pairs.index(m) + 1);
            low[i + 1] = pairs.get(Pairs.index(m)) - b;
            high[i + 1] = upper - b;
            n = counts[i + 2];
            m = counts[i + 3];
            if (Integer.toUnsignedLong(n) >= held || Integer.toUnsignedLong(m) >= held) {
                break;
            }
            upper = pairs.get(Pairs.index(n) + 1);
            low[i + 2] = pairs.get(Pairs.index(n)) - b;
            high[i + 2] = upper - b;
            upper = pairs.get(Pairs.index(m) + 1);
            low[i + 3] = pairs.get(Pairs.index(m)) - b;
            high[i + 3] = upper - b;
        }
        for (; i < to; i++) {
            int n = counts[i];
            if (Integer.toUnsignedLong(n) >= held) {
                break;
            }
            double upper = pairs.get(Pairs.index(n) + 1);
            low[i] = pairs.get(Pairs.index(n)) - b;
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
            double upper = pairs.get(Pairs.index(n) + 1);
            low[i] = pairs.get(Pairs.index(n)) - own;
            high[i] = upper - own;
        }
        return i;
    }

    static int bars(
            DoubleBuffer pairs, int held, int[] counts, int from, int to, double b, double[] low, double[] high) {
        int i = from;
        for (; i < to - 3; i += 4) {
            int n = counts[i];
            int m = counts[i + 1];
            if (Integer.toUnsignedLong(n) >= held || Integer.toUnsignedLong(m) >= held) {
                break;
            }
            double upper = pairs.get(Pairs.index(n) + 1);
            low[i] = (n - b) - pairs.get(Pairs.index(n));
            high[i] = upper - (n - b);
            upper = pairs.get(Pairs.index(m) + 1);
            low[i + 1] = (m - b) - pairs.get(Pairs.index(m));
            high[i + 1] = upper - (m - b);
            n = counts[i + 2];
            m = counts[i + 3];
            if (Integer.toUnsignedLong(n) >= held || Integer.toUnsignedLong(m) >= held) {
                break;
            }
            upper = pairs.get(Pairs.index(n) + 1);
            low[i + 2] = (n - b) - pairs.get(Pairs.index(n));
            high[i + 2] = upper - (n - b);
            upper = pairs.get(Pairs.index(m) + 1);
            low[i + 3] = (m - b) - pairs.get(Pairs.index(m));
            high[i + 3] = upper - (m - b);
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
}
