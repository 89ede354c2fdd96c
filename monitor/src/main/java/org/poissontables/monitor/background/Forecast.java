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
    /** An error counts as at most this many σ, or one burst that was missed would hide the next. */
    private static final double LARGEST_ERROR = 3;
    /** Scores are those of forecasts made this many blocks ahead. */
    private static final double USUAL_LEAD = 2;

    private final Fit[] fits = new Fit[MEMORIES];
    private final int width;
    /** The fading sums of squared errors: for fit i, its level's at 2i and its line's at 2i + 1. */
    private final double[] scores = new double[2 * MEMORIES];
    // The same fading sums: of the squared errors of whichever fit was in use; of the counts, exposures and blocks.
    private double errors;
    private double counts;
    private double exposures;
    private double scored;

    private int best;
    private double lastTime;

    /** A block that has ended, and the counts by which each forecast fell short of it. */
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
        best = 0;
        errors = 0;
        counts = 0;
        exposures = 0;
        scored = 0;
    }

    /** Notes in a block how far each forecast missed it. */
    void score(Block block) {
        for (int i = 0; i < MEMORIES; i++) {
            block.errors[2 * i] = block.count - block.exposure * fits[i].level();
            block.errors[2 * i + 1] = block.count - block.exposure * fits[i].lineAt(block.time);
        }
    }

    void learn(Block block, double dispersion) {
        double rate = block.count / block.exposure;
        for (Fit fit : fits) {
            fit.add(block.time, rate, block.exposure);
        }
        lastTime = block.time;
        if (block.isScored) {
            int inUse = best;
            rank(block);
            double error = block.errors[scored == 0 ? best : inUse];
            double usual = Math.max(error(), dispersion);
            double variance = usual * (Math.max(0, block.count - error) + usual);
            errors = KEEP_SCORE * errors + Math.min(error * error, LARGEST_ERROR * LARGEST_ERROR * variance);
            counts = KEEP_SCORE * counts + block.count;
            exposures = KEEP_SCORE * exposures + block.exposure;
            scored = KEEP_SCORE * scored + 1;
        }
    }

    private void rank(Block block) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = KEEP_SCORE * scores[i] + block.errors[i] * block.errors[i];
            // Ties, as when there are no counts, go to the longest memory.
            if (scores[i] < least || (scores[i] == least && i % 2 == 0)) {
                least = scores[i];
                best = i;
            }
        }
    }

    /** Returns the forecasts' squared errors over the counts. It is 1 for a perfect forecast of Poisson counts. */
    double error() {
        // The best fit's own record is the fairer one, but for the bursts that are in it in full.
        return Math.min(errors, scores[best]) / Math.max(counts, 1);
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
