package org.poissontables.monitor.runs;

import java.util.stream.DoubleStream;

/**
 * A run's scale by vote, which no fault in a minority of its bins can move far. The bins are cut in their order into
 * stretches that expect enough counts, and the scale is the median of their ratios to the reference.
 */
public final class Stretches {
    private static final double ENOUGH = 100;

    private Stretches() {}

    /** Takes the ratio of the totals as a first guess. */
    public static double scale(double[] counts, double[] reference, int bins, double guess) {
        DoubleStream.Builder votes = DoubleStream.builder();
        double count = 0;
        double sum = 0;
        for (int bin = 0; bin < bins; bin++) {
            count += counts[bin];
            sum += reference[bin];
            // A very hot bin in the reference makes the guess too low, so the run's own counts can end a stretch too.
            if (sum * guess >= ENOUGH || (count >= 2 * ENOUGH && sum > 0)) {
                votes.add(count / sum);
                count = 0;
                sum = 0;
            }
        }
        // A dead stretch is low at any scale, and so has no say.
        double[] sorted = votes.build().filter(ratio -> ratio > 0).sorted().toArray();
        double scale = sorted.length == 0 ? guess : quantile(sorted, 0.5);
        // A very hot bin in the run makes the guess too high, and so the stretches too short.
        return scale < guess / 4 ? scale(counts, reference, bins, scale) : scale;
    }

    /** Interpolates between the two values nearest to a share of the way through. */
    static double quantile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        double below = sorted[(int) place];
        return below + place % 1 * (sorted[(int) Math.ceil(place)] - below);
    }
}
