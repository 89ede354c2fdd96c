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
            for (int i = 0; i < length; i++) {
                if (side(from + i, block[i], scale) != 0 && found++ < bins.length) {
                    bins[found - 1] = from + i;
                }
            }
        }
        return found;
    }

    /** Returns 1 for a high outlier, −1 for a low one, and else 0. */
    int side(int bin, double count, double scale) {
        double expected = scale * bands.counts[bin];
        double most = bands.high[bin] * expected;
        return mayPass(count, bands.low[bin] * expected, most, square)
                ? lookUp(bin, (long) count, scale, count > most)
                : 0;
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

    private int lookUp(int bin, long count, double scale, boolean over) {
        if (bands.masked[bin]) {
            return 0;
        }
        long reference = (long) bands.counts[bin];
        if (over) {
            return ratio.lower(count, reference) > scale * bands.high[bin] ? 1 : 0;
        }
        return ratio.upper(count, reference) < scale * bands.low[bin] ? -1 : 0;
    }
}
