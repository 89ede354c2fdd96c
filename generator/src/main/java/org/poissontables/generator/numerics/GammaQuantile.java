package org.poissontables.generator.numerics;

import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.LogGamma;

/** Inverts P(a, x) and Q(a, x) in x. */
public final class GammaQuantile {
    /** Below this, P(a, x) is x^a / a! to the last digit. */
    private static final double TINY = 1e-17;

    private GammaQuantile() {}

    /** Returns the x with P(a, x) = p, as precisely as {@link PreciseTails} has it. */
    public static DD ofAtLeast(double a, double p) {
        return Roots.polish(x -> PreciseTails.of(a, x).localAtLeast().minus(p), estimateOfAtLeast(a, p));
    }

    /** Returns the x with Q(a, x) = q, as precisely as {@link PreciseTails} has it. */
    public static DD ofBelow(double a, double q) {
        return Roots.polish(x -> PreciseTails.of(a, x).localBelow().minus(q).negate(), estimateOfBelow(a, q));
    }

    /** Returns the x with P(a, x) = p to about 13 digits, for any a above 0. */
    public static double estimateOfAtLeast(double a, double p) {
        double guess = guess(a, p, -1);
        if (guess < TINY) {
            return guess;
        }
        return Roots.estimate(x -> Tails.logRatio(Tails.atLeast(a, x), p), guess, step(guess), 0, Double.MAX_VALUE);
    }

    /** Returns the x with Q(a, x) = q to about 13 digits, for any a of at least ½. */
    public static double estimateOfBelow(double a, double q) {
        double guess = guess(a, q, 1);
        return Roots.estimate(x -> Tails.logRatio(q, Tails.below(a, x)), guess, step(guess), 0, Double.MAX_VALUE);
    }

    /** Returns Wilson and Hilferty's approximation for the upper ({@code side} 1) or lower (−1) tail. */
    public static double guess(double a, double tail, int side) {
        double cubeRoot = 1 - 1 / (9 * a) + side * Tails.normalQuantile(tail) / (3 * Math.sqrt(a));
        double guess = a * cubeRoot * cubeRoot * cubeRoot;
        if (cubeRoot > 0.5) {
            return guess;
        }
        // Near 0 it fails, and P(a, x) is close to x^a / a!.
        return Math.max(guess, Math.exp((Math.log(side < 0 ? tail : 1 - tail) + LogGamma.value(a + 1)) / a));
    }

    /** Returns a first step away from a {@link #guess}. */
    public static double step(double guess) {
        return 0.02 * Math.min(guess, 1);
    }
}
