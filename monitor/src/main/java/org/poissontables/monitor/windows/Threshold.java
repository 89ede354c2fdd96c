package org.poissontables.monitor.windows;

import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Tails;
import org.poissontables.monitor.Side;
import org.poissontables.text.Decimals;

/** The level at which a trigger fires, and how often chance alone reaches one. Immutable. */
public final class Threshold {
    private static final double LOWEST = 1;
    private static final double HIGHEST = 7;
    /** A little more than the error of a table's z. */
    private static final double CLOSE = 1e-7;

    private final ConfidenceLevel level;
    private final double sigmas;

    public Threshold(ConfidenceLevel level) {
        this.level = level;
        double quantile = Tails.normalQuantile(level.alpha() / 2);
        if (quantile < LOWEST - 1e-3) {
            throw new InvalidValueException("a trigger's level is from 1sigma to 7sigma, not " + level);
        }
        // The way to α and back rounds, and a level of 5σ should not come out as 5.000000000000001.
        double round = Math.rint(quantile * 1e9) / 1e9;
        sigmas = ConfidenceLevel.sigma(round).equals(level) ? round : quantile;
    }

    public double sigmas() {
        return sigmas;
    }

    /** Returns whether Garwood's interval excludes the mean, given the |z| that all but decides it. */
    boolean isPassed(double z, double count, double mean) {
        if (Math.abs(z - sigmas) > CLOSE || count > Departure.MAX_COUNT) {
            return z > sigmas;
        }
        Interval interval = IntervalSolver.of(Method.GARWOOD, level).interval((long) count, 0);
        return mean < interval.lower() || mean > interval.upper();
    }

    /** Returns the chance that a given sample ends a first window past kσ. It is a cautious fit to simulations. */
    public static double falseAlarmRate(double k, Side side) {
        double square = Math.min(k * k, 1e4);
        return (side == Side.BOTH ? 1 : 0.5) * Tails.below(0.5, square / 2) * (1 + 0.43 * square);
    }

    /** Returns the level whose false alarms come once in so many samples. */
    public static ConfidenceLevel oneIn(double samples, Side side) {
        double fewest = Math.ceil(1 / falseAlarmRate(LOWEST, side));
        double most = Math.floor(1 / falseAlarmRate(HIGHEST, side));
        if (!(samples >= fewest && samples <= most)) {
            throw new InvalidValueException("thresholds from 1sigma to 7sigma give one false alarm in "
                    + Decimals.text(fewest) + " to " + Decimals.text(most) + " samples, not in "
                    + Decimals.text(samples));
        }
        return ConfidenceLevel.sigma(
                Roots.estimate(k -> -Math.log(samples * falseAlarmRate(k, side)), 4, 1, LOWEST, HIGHEST));
    }
}
