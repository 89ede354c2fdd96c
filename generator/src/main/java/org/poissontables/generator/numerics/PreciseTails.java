package org.poissontables.generator.numerics;

import org.apache.commons.numbers.core.DD;

/**
 * P(a, x) and Q(a, x) in constant time, for a and x above 0: to about 27 digits if a is a multiple of ½, and to 16 for
 * any other a from 1. The smaller one is kept as a multiple of the Poisson term x^a e^−x / a!, so its logarithm never
 * underflows.
 */
public final class PreciseTails {
    /** Terms below this share of a sum are added in doubles. */
    private static final double SMALL = 1e-14;

    private static final double NEGLIGIBLE = 1e-31;

    private final double a;
    private final double x;
    private final boolean meanBelowA;
    private final DD logTerm;
    private final DD term;
    private final DD ratio;

    private PreciseTails(double a, DD x) {
        this.a = a;
        this.x = x.hi();
        meanBelowA = x.subtract(a).hi() < 0;
        DD deviance = Factorials.deviance(a, x);
        logTerm = deviance.add(Factorials.remainder(a)).negate();
        term = Elementary.exp(logTerm);
        if (UniformExpansion.suits(a, x.hi())) {
            ratio = UniformExpansion.ratio(a, deviance, meanBelowA);
        } else {
            ratio = meanBelowA ? sumUpward(a, x) : a % 0.5 == 0 ? sumDownward(a, x) : fraction(a, x);
        }
    }

    /** Evaluates both tails. */
    public static PreciseTails of(double a, DD x) {
        return new PreciseTails(a, x);
    }

    /** Returns Σ xʲ / ((a + 1)…(a + j)), over a common denominator because a division is slow. */
    private static DD sumUpward(double a, DD x) {
        double scale = Math.scalb(1.0, -Math.getExponent(a + 8));
        DD scaledX = x.multiply(scale);
        DD power = DD.ONE;
        DD numerator = DD.ONE;
        DD denominator = DD.ONE;
        double factor = a;
        while (power.hi() > SMALL * numerator.hi()) {
            factor++;
            power = power.multiply(scaledX);
            numerator = numerator.multiply(factor * scale).add(power);
            denominator = denominator.multiply(factor * scale);
        }
        double tail = 0;
        for (double term = power.hi() / denominator.hi(); term > NEGLIGIBLE; tail += term) {
            factor++;
            term *= x.hi() / factor;
        }
        return numerator.divide(denominator).add(tail);
    }

    /** Returns Σ a(a − 1)…(a − j + 1) / xʲ. For a half-integer a it ends with Q(½, x), a normal tail. */
    private static DD sumDownward(double a, DD x) {
        DD inverse = x.reciprocal();
        DD term = DD.ONE;
        DD sum = DD.ZERO;
        double factor = a;
        for (; factor >= 1 && term.hi() > NEGLIGIBLE * sum.hi(); factor--) {
            term = term.multiply(inverse.multiply(factor));
            sum = sum.add(term);
        }
        if (factor == 0.5) {
            DD w = x.scalb(1).sqrt();
            sum = sum.add(term.multiply(MillsRatio.at(w)).divide(w));
        }
        return sum;
    }

    /** Returns what {@link #sumDownward} would, for any a, by Legendre's continued fraction. */
    private static DD fraction(double a, DD x) {
        DD gap = x.subtract(a);
        DD rest = DD.ZERO;
        for (int k = (int) (40 + 200 / x.hi()); k > 0; k--) {
            rest = DD.ofDifference(a, k).multiply(k).divide(gap.add(2 * k + 1).add(rest));
        }
        return DD.of(a).divide(gap.add(1).add(rest));
    }

    /** Returns P(a, x), which is Prob(N ≥ a). */
    public DD atLeast() {
        return meanBelowA ? smaller() : DD.ONE.subtract(smaller());
    }

    /** Returns Q(a, x), which is Prob(N &lt; a). */
    public DD below() {
        return meanBelowA ? DD.ONE.subtract(smaller()) : smaller();
    }

    /** Returns ln P(a, x). */
    public DD logAtLeast() {
        return meanBelowA ? logSmaller() : Elementary.log(atLeast());
    }

    /** Returns ln Q(a, x). */
    public DD logBelow() {
        return meanBelowA ? Elementary.log(below()) : logSmaller();
    }

    private DD smaller() {
        return term.multiply(ratio);
    }

    private DD logSmaller() {
        return logTerm.add(Elementary.log(ratio));
    }

    /** Returns dP/dx, the gamma density. */
    public double density() {
        return term.hi() * a / x;
    }

    /** Returns the density over Q, even where both underflow. */
    public double hazard() {
        return meanBelowA ? density() / below().hi() : a / (x * ratio.hi());
    }

    /** Returns the derivative of the density's logarithm. */
    public double densityTrend() {
        return (a - 1 - x) / x;
    }

    /** Returns P(a, x) as a function of x. */
    public Local localAtLeast() {
        return new Local(atLeast(), density(), density() * densityTrend());
    }

    /** Returns Q(a, x) as a function of x. */
    public Local localBelow() {
        return new Local(below(), -density(), -density() * densityTrend());
    }
}
