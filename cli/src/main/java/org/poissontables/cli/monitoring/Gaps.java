package org.poissontables.cli.monitoring;

/**
 * Tells a long gap from a stream's usual step. That is the recent steps' average weighted by their own lengths, so
 * times that repeat, or that come in bunches, do not make the next step look long.
 */
final class Gaps {
    private static final double FEWEST_STEPS = 10;
    private static final double KEPT = 31.0 / 32;

    private final double longSteps;
    private double steps;
    private double squares;
    private double exposures;
    private double lastExposure;

    /** A gap that is no longer than the longest burst does no more harm than that burst's own samples. */
    Gaps(int longestBurst) {
        longSteps = Math.max(FEWEST_STEPS, longestBurst);
    }

    /** Takes the step to a sample, forward or back, and returns whether it is a gap. A longer exposure excuses one. */
    boolean isGap(double signedStep, double exposure) {
        double step = Math.abs(signedStep);
        double longer = Math.max(exposure, lastExposure);
        lastExposure = exposure;
        if (!(step > 0 && Double.isFinite(step))) {
            return false;
        }
        double usual = steps == 0 ? step : squares / steps * Math.max(1, longer * steps / exposures);
        double learned = Math.min(step, FEWEST_STEPS * usual);
        steps = KEPT * steps + learned;
        squares = KEPT * squares + learned * learned;
        exposures = KEPT * exposures + learned * longer;
        return step > longSteps * usual;
    }
}
