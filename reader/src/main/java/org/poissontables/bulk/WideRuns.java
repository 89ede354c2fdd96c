package org.poissontables.bulk;

import java.nio.DoubleBuffer;
import org.poissontables.format.Pairs;

/**
 * What {@link IntRuns} does, for a {@code long[]} or {@code double[]}, where loading a block first takes a third
 * longer.
 * One loop serves both questions: with x = ofCount × n + shift, it writes sign × (lower − x) and upper − x.
 */
final class WideRuns {
    private WideRuns() {}

    /** Returns the first bin that it did not write: {@code from}, for any other kind of source. */
    static int run(
            Lookup lookup, Object counts, int from, int to, double ofCount, double shift, double[] low, double[] high) {
        DoubleBuffer pairs = lookup.head;
        int held = lookup.cut ? 0 : lookup.held;
        double sign = 1 - 2 * ofCount;
        int i = from;
        if (counts instanceof double[] doubles) {
            for (; i < to; i++) {
                double count = doubles[i];
                int n = Loaders.small(count);
                if (n >= held || n != count) {
                    break;
                }
                write(pairs, n, ofCount * n + shift, sign, i, low, high);
            }
        } else if (counts instanceof long[] longs) {
            for (; i < to; i++) {
                long n = longs[i];
                if (n < 0 || n >= held) {
                    break;
                }
                write(pairs, (int) n, ofCount * (int) n + shift, sign, i, low, high);
            }
        }
        return i;
    }

    /** The sign goes on each term, so that a difference of 0 is never −0. */
    private static void write(DoubleBuffer pairs, int n, double x, double sign, int i, double[] low, double[] high) {
        double upper = pairs.get(Pairs.index(n) + 1);
        low[i] = sign * pairs.get(Pairs.index(n)) - sign * x;
        high[i] = upper - x;
    }
}
