package org.poissontables.monitor.background;

/**
 * How much more than Poisson counts a stream varies. It is measured between neighbouring samples, whose difference a
 * slow change of the rate hardly touches.
 */
final class Dispersion {
    /** It remembers 256 blocks. */
    private static final double KEEP = 1 - 1.0 / 256;
    /** So many samples hardly ever show a quarter of their true dispersion. */
    private static final int CHECK_SAMPLES = 64;

    private final int width;
    /** The most that a block may add, over the usual: 3σ more. So a burst that was missed adds little. */
    private final double most;

    private double squares;
    private double poissonSquares;
    private double samples;
    // The same sums since the last check.
    private double recentSquares;
    private double recentPoissonSquares;
    private int recentSamples;

    /** Takes the samples in a block. */
    Dispersion(int width) {
        this.width = width;
        most = 1 + 3 * relativeError(width);
    }

    /** Returns the standard error of a dispersion that is measured on so many samples, over its value. */
    private static double relativeError(double samples) {
        return Math.sqrt(3 / samples);
    }

    void clear() {
        squares = 0;
        poissonSquares = 0;
        samples = 0;
        startCheck();
    }

    /**
     * Learns a block, and returns whether the latest samples bear out what was learned. They do not if that was a
     * burst, which came before there was a mean to tell it by. Once the dispersion is known, a block adds only so much.
     */
    boolean learn(Forecast.Block block, boolean isKnown) {
        double limit = isKnown ? most * measured() * block.poissonSquares : Double.POSITIVE_INFINITY;
        squares = KEEP * squares + Math.min(block.squares, limit);
        poissonSquares = KEEP * poissonSquares + block.poissonSquares;
        samples = KEEP * samples + width;
        recentSquares += block.squares;
        recentPoissonSquares += block.poissonSquares;
        recentSamples += width;
        if (recentSamples < CHECK_SAMPLES) {
            return true;
        }
        boolean holds = measured() < 2 || 4 * recentSquares >= measured() * recentPoissonSquares;
        startCheck();
        return holds;
    }

    private void startCheck() {
        recentSquares = 0;
        recentPoissonSquares = 0;
        recentSamples = 0;
    }

    /** Returns the variance over that of Poisson counts, and at least 1. */
    double measured() {
        return Math.max(1, squares / Math.max(poissonSquares, 1));
    }

    /** Returns that, with its part above 1 raised by the standard error of so few samples. */
    double cautious() {
        return 1 + (measured() - 1) * (1 + relativeError(samples));
    }
}
