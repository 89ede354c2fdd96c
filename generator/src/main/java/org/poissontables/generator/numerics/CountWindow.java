package org.poissontables.generator.numerics;

import java.util.function.Supplier;
import org.apache.commons.numbers.core.DD;

/**
 * The counts from {@code first} to {@code last}. As the mean grows, the probability of a count outside them falls until
 * the {@link #peak()} and rises after it.
 *
 * @param first the lowest count
 * @param last the highest count
 */
public record CountWindow(long first, long last) {
    /** Returns the probability of a count outside the window. */
    public double miss(double mean) {
        return Tails.below((double) first, mean) + Tails.atLeast(last + 1.0, mean);
    }

    /** Returns the probability of a count outside the window, for a mean above 0. */
    public Local preciseMiss(DD mean) {
        Local above = PreciseTails.of(last + 1.0, mean).localAtLeast();
        return first == 0
                ? above
                : above.plus(PreciseTails.of((double) first, mean).localBelow());
    }

    /** Returns whether the miss exceeds α at a mean, which is only worked out precisely if doubles cannot tell. */
    public boolean missExceeds(double alpha, double estimatedMean, Supplier<DD> mean) {
        double miss = miss(estimatedMean);
        double doubt = 100 * Roots.ESTIMATE_ACCURACY * (10 + Math.sqrt(estimatedMean));
        if (Math.abs(miss - alpha) > doubt * alpha) {
            return miss > alpha;
        }
        return preciseMiss(mean.get()).minus(alpha).value().hi() > 0;
    }

    /** Returns the mean at which the window is most probable, for a window that starts above 0. */
    public DD peak() {
        DD logs = Factorials.logFactorial(last).subtract(Factorials.logFactorial(first - 1));
        return Elementary.exp(logs.divide((double) (last - first + 1)));
    }

    /** Returns whether the miss is below α for some mean. */
    public boolean reaches(double alpha) {
        if (first == 0) {
            return true;
        }
        DD peak = peak();
        return !missExceeds(alpha, peak.hi(), () -> peak);
    }

    /** Returns the mean below the peak at which the window's probability rises through 1 − α. */
    public DD rise(double alpha) {
        double peak = peak().hi();
        double reach = reach(alpha, peak);
        return riseWithin(alpha, Math.max(peak - reach, peak / 8), reach / 32, 0, peak);
    }

    /** Returns the mean above the peak at which the window's probability falls through 1 − α. */
    public DD fall(double alpha) {
        if (first == 0) {
            return GammaQuantile.ofAtLeast(last + 1.0, alpha);
        }
        double peak = peak().hi();
        double reach = reach(alpha, peak);
        return fallWithin(alpha, peak + reach, reach / 32, peak, Double.MAX_VALUE);
    }

    /** Returns {@link #rise} where it is known to lie between two bounds. */
    public DD riseWithin(double alpha, double guess, double step, double min, double max) {
        double estimate = Roots.estimate(mean -> Tails.logRatio(alpha, miss(mean)), guess, step, min, max);
        return Roots.polish(mean -> preciseMiss(mean).minus(alpha).negate(), estimate);
    }

    /** Returns {@link #fall} where it is known to lie between two bounds. */
    public DD fallWithin(double alpha, double guess, double step, double min, double max) {
        double estimate = Roots.estimate(mean -> Tails.logRatio(miss(mean), alpha), guess, step, min, max);
        return Roots.polish(mean -> preciseMiss(mean).minus(alpha), estimate);
    }

    /** Guesses how far the crossings are from the peak, where the miss grows like a hyperbolic cosine. */
    private double reach(double alpha, double peak) {
        double z = Tails.normalQuantile(alpha / 2);
        double rate = Math.sqrt(Math.sqrt(2 / Math.PI) * z * Math.exp(-z * z / 2) / (alpha * peak));
        double growth = Math.max(1 + 1e-15, alpha / miss(peak));
        return Math.log(growth + Math.sqrt(growth * growth - 1)) / rate;
    }
}
