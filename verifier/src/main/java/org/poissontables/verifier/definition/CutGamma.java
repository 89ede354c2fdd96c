package org.poissontables.verifier.definition;

import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpMath;

/** The distribution with a density proportional to x^(a − 1) e^−x on x ≥ b, by the textbook series and fraction. */
final class CutGamma {
    private static final Dfp CONVERGED = Digits.NEGLIGIBLE.multiply(1000);

    private final Dfp a;
    private final Dfp b;
    /** Divides every integral, to keep it within the range of a Dfp. */
    private final Dfp logScale;

    private final Dfp uncutTotal;
    private final Dfp total;

    CutGamma(Dfp a, Dfp b) {
        this.a = a;
        this.b = b;
        logScale = logTerm(Digits.max(a, b));
        Dfp seam = a.add(1);
        uncutTotal = b.lessThan(seam) ? bySeries(seam).add(byFraction(seam)) : Digits.ZERO;
        total = integralAbove(b);
    }

    /** Returns the probability above x ≥ b. */
    Dfp above(Dfp x) {
        return integralAbove(x).divide(total);
    }

    /** Returns the probability of a density lower than that at x, for x above b. */
    Dfp lessDenseThanAt(Dfp x) {
        Dfp mode = a.subtract(1);
        if (!mode.greaterThan(b)) {
            return above(x);
        }
        Dfp twin = twin(x, mode);
        Dfp low = Digits.max(b, x.lessThan(twin) ? x : twin);
        return Digits.ONE.subtract(above(low)).add(above(Digits.max(x, twin)));
    }

    /** Finds the point across the mode with the same density, by Newton's method in ln x from the far side. */
    private static Dfp twin(Dfp x, Dfp mode) {
        Dfp logX = DfpMath.log(x);
        Dfp height = mode.multiply(logX).subtract(x);
        Dfp y = x.lessThan(mode) ? DfpMath.log(mode).multiply(2).subtract(logX) : height.divide(mode);
        Dfp step;
        do {
            Dfp point = DfpMath.exp(y);
            step = mode.multiply(y).subtract(point).subtract(height).divide(mode.subtract(point));
            y = y.subtract(step);
        } while (step.multiply(step).greaterThan(CONVERGED));
        return DfpMath.exp(y);
    }

    private Dfp integralAbove(Dfp x) {
        return x.lessThan(a.add(1)) ? uncutTotal.subtract(bySeries(x)) : byFraction(x);
    }

    private Dfp logTerm(Dfp x) {
        return a.multiply(DfpMath.log(x)).subtract(x);
    }

    private Dfp term(Dfp x) {
        return x.isZero() ? x : DfpMath.exp(logTerm(x).subtract(logScale));
    }

    /** Returns the integral from 0 to x. */
    private Dfp bySeries(Dfp x) {
        Dfp sum = Digits.ZERO;
        Dfp factor = a;
        for (Dfp part = a.reciprocal();
                part.greaterThan(sum.multiply(Digits.NEGLIGIBLE));
                part = part.multiply(x).divide(factor)) {
            sum = sum.add(part);
            factor = factor.add(Digits.ONE);
        }
        return sum.multiply(term(x));
    }

    /** Returns the integral from x on, by Legendre's continued fraction in Lentz's form. */
    private Dfp byFraction(Dfp x) {
        Dfp partial = x.add(1).subtract(a);
        Dfp fraction = partial;
        Dfp c = partial;
        Dfp d = Digits.ZERO;
        Dfp change;
        long i = 0;
        do {
            Dfp index = Digits.whole(++i);
            Dfp numerator = a.subtract(index).multiply(index);
            partial = partial.add(Digits.whole(2));
            d = partial.add(numerator.multiply(d)).reciprocal();
            c = partial.add(numerator.divide(c));
            change = c.multiply(d);
            fraction = fraction.multiply(change);
        } while (change.subtract(Digits.ONE).abs().greaterThan(CONVERGED));
        return term(x).divide(fraction);
    }
}
