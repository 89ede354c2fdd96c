package org.poissontables.bulk;

import java.util.Arrays;
import org.poissontables.tails.BinomialTail;

/** The z of each pair of small counts that a thread has met at its latest exposures. A histogram repeats them. */
public final class RecentPairs {
    private static final int SMALL = 64;

    /** NaN for a pair that has not come. */
    private final double[] known = new double[SMALL * SMALL];

    private double firstExposure;
    private double secondExposure;

    /** Writes the z of the counts in a block and its partner, from the index {@code from} on. */
    public void z(Block block, int bins, double exposure1, double exposure2, double[] z, int from) {
        if (exposure1 != firstExposure || exposure2 != secondExposure) {
            firstExposure = exposure1;
            secondExposure = exposure2;
            Arrays.fill(known, Double.NaN);
        }
        Block other = block.partner();
        for (int i = 0; i < bins; i++) {
            int n = block.ints[i];
            int m = other.ints[i];
            boolean small = (n | m) < SMALL;
            double value = small ? known[n * SMALL + m] : Double.NaN;
            if (Double.isNaN(value)) {
                value = BinomialTail.z(block.counts[i], exposure1, other.counts[i], exposure2);
                if (small) {
                    known[n * SMALL + m] = value;
                }
            }
            z[from + i] = value;
        }
    }
}
