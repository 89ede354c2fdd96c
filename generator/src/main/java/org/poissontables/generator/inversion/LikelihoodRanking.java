package org.poissontables.generator.inversion;

import org.apache.commons.numbers.core.DD;
import org.poissontables.generator.numerics.Elementary;
import org.poissontables.generator.numerics.Factorials;

/**
 * Ranks by f(k; μ) / f(k; max(k, b)): Feldman and Cousins' ordering, and the plain likelihood ratio at b = 0.
 *
 * @param b the lowest mean allowed
 */
public record LikelihoodRanking(double b) implements Ranking {
    @Override
    public DD tie(long k, long m) {
        if ((double) m <= b) {
            return DD.of(b);
        }
        if ((double) k < b) {
            return Elementary.exp(Factorials.deviance((double) m, DD.of(b))
                    .divide((double) (m - k))
                    .add(Elementary.log(b)));
        }
        DD gain = Factorials.leadingPart((double) m).subtract(Factorials.leadingPart((double) k));
        return Elementary.exp(gain.divide((double) (m - k)));
    }

    @Override
    public double estimateTie(long k, long m) {
        if ((double) m <= b) {
            return b;
        }
        if ((double) k >= b) {
            return unboundedTie((double) k, (double) m);
        }
        if ((double) m > 16 * b) {
            // The form below would cancel here.
            return tie(k, m).hi();
        }
        double gap = (double) m - b;
        return b * Math.exp(((double) m * Math.log1p(gap / b) - gap) / (double) (m - k));
    }

    /** Returns exp((g(m) − g(k))/(m − k)) for g(j) = j ln j − j, in a form that does not cancel. */
    static double unboundedTie(double k, double m) {
        double growth = (m - k) / k;
        if (k == 0 || growth < 1e-300) {
            return k == 0 ? m / Math.E : m;
        }
        return m * Math.exp(Math.log1p(growth) / growth - 1);
    }
}
