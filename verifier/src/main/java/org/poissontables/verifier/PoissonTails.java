package org.poissontables.verifier;

import org.apache.commons.math3.distribution.PoissonDistribution;

/**
 * Poisson tails in doubles, from the continued fractions of the incomplete gamma functions. All their terms are
 * positive, and at a given number of σ from the mean their length does not grow with it.
 */
final class PoissonTails {
    private static final double CONVERGED = 3e-16;

    private PoissonTails() {}

    /** Returns Prob(N &lt; count). */
    static double below(long count, double mean) {
        if (count == 0 || mean == 0) {
            return count == 0 ? 0 : 1;
        }
        return mean < (double) count ? 1 - smaller(count, mean) : smaller(count, mean);
    }

    /** Returns Prob(N ≥ count). */
    static double atLeast(long count, double mean) {
        return count > 0 && mean > 0 && mean < (double) count ? smaller(count, mean) : 1 - below(count, mean);
    }

    /** Returns ln Prob(N ≥ count) or ln Prob(N &lt; count), for a count from 1 to 2×10^9, even where they underflow. */
    @SuppressWarnings("NullAway") // The generator is only for sampling.
    static double logTail(long count, double mean, boolean atLeast) {
        if (atLeast != mean < (double) count) {
            return Math.log1p(-smaller(count, mean));
        }
        return new PoissonDistribution(null, mean, 0, 0).logProbability((int) count)
                + Math.log((double) count / fraction(count, mean));
    }

    /** Returns the tail that lies away from the mean. */
    private static double smaller(long count, double mean) {
        return (double) count * probability(count, mean) / fraction(count, mean);
    }

    /** Evaluates its continued fraction by Lentz's method. */
    private static double fraction(long count, double mean) {
        double a = (double) count;
        boolean upper = mean < a;
        double first = upper ? a - mean : mean - a + 1;
        double fraction = first;
        double c = first;
        double d = 0;
        double change = 0;
        for (double i = 1; Math.abs(change - 1) > CONVERGED; i++) {
            double numerator = i * (upper ? mean : a - i);
            double partial = first + (upper ? i : 2 * i);
            d = 1 / (partial + numerator * d);
            c = partial + numerator / c;
            change = c * d;
            fraction *= change;
        }
        return fraction;
    }

    @SuppressWarnings("NullAway") // The generator is only for sampling.
    private static double probability(long count, double mean) {
        if (count <= Integer.MAX_VALUE - 1) {
            return new PoissonDistribution(null, mean, 0, 0).probability((int) count);
        }
        // The library takes an int. Out here, two terms of Stirling's series and three of the deviance's are exact.
        double a = (double) count;
        double v = (a - mean) / (a + mean);
        double deviance = (a - mean) * v + 2 * a * v * v * v * (1.0 / 3 + v * v / 5);
        return Math.exp(-deviance - 1 / (12 * a)) / Math.sqrt(2 * Math.PI * a);
    }
}
