package org.poissontables.monitor.runs;

import java.util.Comparator;
import java.util.stream.Stream;
import org.poissontables.Counts;
import org.poissontables.generator.numerics.Tails;

/** Tests runs against the bands of all blocks, and scales a run whose exposure is not known. It is thread-safe. */
public final class Finder {
    /** The most that counting noise alone may add to the share of healthy runs that alarm. */
    private static final double FALSE_ALARMS = 0.001;
    /** How far short of the threshold a deficit is still worth fitting, in σ. */
    private static final double NEAR_MISS = 2.5;

    public final Bands bands;
    /** The chance that noise takes one block past the threshold, on either side. */
    public final double alpha;

    public final double threshold;

    final Blocks blocks;
    /** The threshold for a box whose edges were fitted, which is the best of many more. */
    final double fittedThreshold;

    Finder(Bands bands, Blocks blocks, double asked) {
        this.bands = bands;
        this.blocks = blocks;
        alpha = Math.min(asked, FALSE_ALARMS / blocks.size());
        threshold = sigmas(alpha);
        double boxes = (blocks.inner.length(0) + 1.0) * (blocks.inner.length(1) + 1.0) * blocks.bins / 4;
        fittedThreshold = Math.max(threshold + 1, sigmas(FALSE_ALARMS / Math.max(1, boxes)));
    }

    /** Rounds, so that the level of 5σ gives 5. */
    private static double sigmas(double alpha) {
        return Math.rint(1e9 * Math.abs(Tails.normalQuantile(alpha / 2))) / 1e9;
    }

    boolean standsOut(double z) {
        return z > threshold || z < NEAR_MISS - threshold;
    }

    /** Clears nearly every block without its z, given the ends of its band in counts. */
    boolean mayStandOut(double count, double least, double most, double fewest) {
        double near = threshold - NEAR_MISS;
        return Verdicts.mayPass(count, least, most, near * near) && (count >= fewest || count < least);
    }

    /** Returns the count below which there is no excess, even where the good runs have none. */
    double fewest(double scale) {
        return threshold * threshold / 2 / Math.log1p(1 / scale);
    }

    /** Returns a run's count in every block, without the masked bins. */
    public double[] sums(Counts run) {
        bands.checked(run);
        double[] counts = new double[blocks.size()];
        double[] block = new double[512];
        for (int from = 0, length; from < blocks.bins; from += length) {
            length = run.read(from, block);
            for (int i = 0; i < length; i++) {
                counts[from + i] = bands.masked[from + i] ? 0 : block[i];
            }
        }
        return blocks.sum(counts);
    }

    /**
     * Tries the ratio of the totals and the vote of the stretches, and then the totals without their regions. A wrong
     * scale moves the healthy bins too, so the one that blames the fewest wins.
     */
    public Faults find(double[] counts) {
        Faults plain = new Faults(
                this, counts, Totals.ratio(blocks.sum(counts, blocks.all), blocks.sum(bands.counts, blocks.all)));
        if (plain.blamed() == 0) {
            return plain;
        }
        Faults voted = new Faults(this, counts, Stretches.scale(counts, bands.counts, blocks.bins, plain.scale));
        // Of equals the first wins, and totals without the faults are the more precise.
        return Stream.of(voted.without(z -> true), plain.without(z -> z > 0), plain.without(z -> z < 0), voted, plain)
                .min(Comparator.comparingDouble(Faults::blamed))
                .orElseThrow();
    }
}
