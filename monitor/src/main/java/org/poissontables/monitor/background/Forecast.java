package org.poissontables.monitor.background;

import java.util.Arrays;

/**
 * The rate to expect of a coming block. Nobody knows how fast a background moves, so flat and sloping fits with
 * memories of 2 to 256 blocks compete, and the one that has lately forecast best is used. Its past errors also say how
 * far to trust it.
 */
final class Forecast {
    private static final int MEMORIES = 8;
    /** A score remembers 64 blocks. */
    private static final double KEEP_SCORE = 1 - 1.0 / 64;
    /** Scores are those of forecasts made this many blocks ahead. */
    private static final double USUAL_LEAD = 2;

    private final Fit[] fits = new Fit[MEMORIES];
    private final int width;
    /** The fading sums of squared errors: for fit i, its level's at 2i and its line's at 2i + 1. */
    private final double[] scores = new double[2 * MEMORIES];
    // The same fading sums of the scored blocks' counts, exposures and number.
    private double counts;
    private double exposures;
    private double scored;

    private int best;
    private double lastTime;

    /** A block that has ended, and the squared error in counts that each forecast made of it. */
    static final class Block {
        final double[] errors = new double[2 * MEMORIES];
        double count;
        double exposure;
        /** The number of its middle sample, by exposure. */
        double time;
        /** The sum of the squared differences of neighbouring samples, and what Poisson counts would give. */
        double squares;

        double poissonSquares;
        boolean isScored;
    }

    /** Takes the samples in a block. */
    Forecast(int width) {
        this.width = width;
        Arrays.setAll(fits, i -> new Fit(2 << i));
    }

    void clear() {
        for (Fit fit : fits) {
            fit.clear();
        }
        Arrays.fill(scores, 0);
        counts = 0;
        exposures = 0;
        scored = 0;
    }

    /** Notes in a block how far each forecast missed it. */
    void score(Block block) {
        for (int i = 0; i < MEMORIES; i++) {
            double flat = block.count - block.exposure * fits[i].level();
            double sloping = block.count - block.exposure * fits[i].lineAt(block.time);
            block.errors[2 * i] = flat * flat;
            block.errors[2 * i + 1] = sloping * sloping;
        }
    }

    void learn(Block block) {
        double rate = block.count / block.exposure;
        for (Fit fit : fits) {
            fit.add(block.time, rate, block.exposure);
        }
        lastTime = block.time;
        if (block.isScored) {
            counts = KEEP_SCORE * counts + block.count;
            exposures = KEEP_SCORE * exposures + block.exposure;
            scored = KEEP_SCORE * scored + 1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < scores.length; i++) {
                scores[i] = KEEP_SCORE * scores[i] + block.errors[i];
                // Ties, as when there are no counts, go to the longest memory.
                if (scores[i] < least || (scores[i] == least && i % 2 == 0)) {
                    least = scores[i];
                    best = i;
                }
            }
        }
    }

    /** Returns the best fit's squared errors over the counts. It is 1 for a perfect forecast of Poisson counts. */
    double error() {
        return scores[best] / Math.max(counts, 1);
    }

    double rate(double time) {
        return isSloping() ? fits[best / 2].lineAt(time) : level();
    }

    double slope() {
        return isSloping() ? fits[best / 2].slope() : 0;
    }

    /** Returns the average rate of the blocks that the forecast rests on. */
    double level() {
        return fits[best / 2].level();
    }

    /** Returns the variance of the forecast for a time, over the rate: what counting explains, or else its record. */
    double variance(double time, double dispersion) {
        Fit fit = fits[best / 2];
        double counting = dispersion * (isSloping() ? fit.lineVariance(time) : fit.levelVariance());
        // A background wanders further in a longer time, as when the blocks of an event were not learned.
        double staleness = (time - lastTime) / (USUAL_LEAD * width);
        return Math.max(counting, (error() - dispersion) * staleness * scored / exposures);
    }

    private boolean isSloping() {
        return best % 2 == 1;
    }
}
