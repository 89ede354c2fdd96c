package org.poissontables.generator.numerics;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The regularised incomplete gamma functions in doubles, in constant time. For a Poisson count N of mean x, Prob(N ≥ a)
 * = P(a, x) and Prob(N &lt; a) = Q(a, x).
 */
public final class Tails {
    /** Keeps a logarithm finite where a tail underflows, which is far from any root. */
    private static final double FLOOR = 1e-300;

    private Tails() {}

    /** Returns P(a, x), which is Prob(N ≥ a). */
    public static double atLeast(double a, double x) {
        if (a <= 0) {
            return 1;
        }
        // The library takes of the order of √a steps beyond 4.5σ.
        return UniformExpansion.suits(a, x) ? UniformExpansion.tail(a, x, -1) : RegularizedGamma.P.value(a, x);
    }

    /** Returns Q(a, x), which is Prob(N &lt; a). */
    public static double below(double a, double x) {
        if (a <= 0) {
            return 0;
        }
        return UniformExpansion.suits(a, x) ? UniformExpansion.tail(a, x, 1) : RegularizedGamma.Q.value(a, x);
    }

    /** Returns ln(p/q), which for tails is much nearer to linear than p − q. */
    public static double logRatio(double p, double q) {
        return Math.log((p + FLOOR) / (q + FLOOR));
    }

    /** Returns the z beyond which the standard normal distribution has the probability {@code tail}. */
    public static double normalQuantile(double tail) {
        return Math.sqrt(2) * InverseErfc.value(2 * tail);
    }
}
