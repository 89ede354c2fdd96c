package org.poissontables.monitor.runs;

import org.poissontables.Counts;
import org.poissontables.RatioColumn;
import org.poissontables.generator.numerics.Tails;

/** Finds the bins whose ratio to the good runs has an interval wholly outside their band. It is thread-safe. */
public final class Verdicts {
    public final Bands bands;
    public final RatioColumn ratio;

    /** The bins that are in no total. */
    final boolean[] untotalled;

    /** A little below the square of the threshold. */
    private final double square;

    public Verdicts(Bands bands, boolean[] untotalled, RatioColumn ratio) {
        this.untotalled = untotalled;
        this.bands = bands;
        this.ratio = ratio;
        square = Math.pow(Tails.normalQuantile(ratio.level().alpha() / 2), 2) * (1 - 1e-6);
    }

    /** Lists as many outliers as fit in {@code bins}, and counts them all. It reads the run through the block. */
    public int outliers(Counts run, double scale, int[] bins, double[] block) {
        int found = 0;
        for (int from = bands.first, length; from < bands.end; from += length) {
            length = run.read(from, block);
            for (int i = 0; (i = nextOutlier(block, from, i, length, scale)) < length; i++) {
                if (found++ < bins.length) {
                    bins[found - 1] = from + i;
                }
            }
        }
        return found;
    }

    /** Returns the index of the next outlier in a block that starts at the bin {@code first}, or else {@code to}. */
    int nextOutlier(double[] block, int first, int from, int to, double scale) {
        int i = nextDoubtful(block, first, from, to, scale);
        while (i < to && !isOutlier(first + i, block[i], scale)) {
            i = nextDoubtful(block, first, i + 1, to, scale);
        }
        return i;
    }

    /** With no call in this loop, the JIT can take the checks of its arrays out of it. */
    private int nextDoubtful(double[] block, int first, int from, int to, double scale) {
        for (int i = from; i < to; i++) {
            double expected = scale * bands.counts[first + i];
            if (mayPass(block[i], bands.low[first + i] * expected, bands.high[first + i] * expected, square)) {
                return i;
            }
        }
        return to;
    }

    /**
     * Clears nearly every count without a lookup, given the ends of its band and the square of a threshold: |z| is at
     * most what it would be if the good runs' count were exact, and its square at most a gap's over its variance.
     */
    static boolean mayPass(double count, double least, double most, double square) {
        double over = count - most;
        double under = least - count;
        return over * Math.abs(over) > square * most || under * Math.abs(under) > square * 0.5 * (least + count);
    }

    private boolean isOutlier(int bin, double count, double scale) {
        if (bands.masked[bin]) {
            return false;
        }
        long reference = (long) bands.counts[bin];
        return count > scale * bands.counts[bin]
                ? ratio.lower((long) count, reference) > scale * bands.high[bin]
                : ratio.upper((long) count, reference) < scale * bands.low[bin];
    }
}
