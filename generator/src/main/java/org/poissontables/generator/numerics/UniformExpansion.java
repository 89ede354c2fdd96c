package org.poissontables.generator.numerics;

import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * Temme's uniform expansion of the incomplete gamma functions, whose cost does not grow with a. With η²/2 = λ − 1 −
 * ln λ at λ = x/a, Q(a, x) is the normal tail beyond η√a plus e^(−aη²/2) Σ βₘηᵐ / (√(2πa) (1 + β₁/a)). Here βₘ = dₘ₊₁ +
 * (m + 2) βₘ₊₂/a, and η/(λ − 1) = Σ dₘηᵐ.
 */
final class UniformExpansion {
    /** The radius of convergence is 2√π. */
    private static final double RADIUS = 3.5;

    private static final DD[] D = coefficients(64);

    private UniformExpansion() {}

    /** Returns whether |η| is below 0.6 and a is large enough for the series to reach full precision. */
    static boolean suits(double a, double x) {
        return a >= 50 && x > 0.52 * a && x < 1.72 * a;
    }

    private static DD[] coefficients(int count) {
        // λ − 1 = Σ uₖηᵏ follows from (λ − 1) λ′ = ηλ.
        DD[] u = new DD[count + 1];
        u[1] = DD.ONE;
        for (int k = 2; k <= count; k++) {
            DD sum = u[k - 1];
            for (int j = 2; j < k; j++) {
                sum = sum.subtract(u[j].multiply(u[k + 1 - j]).multiply(j));
            }
            u[k] = sum.divide(k + 1);
        }
        DD[] d = new DD[count];
        d[0] = DD.ONE;
        for (int m = 1; m < count; m++) {
            d[m] = DD.ZERO;
            for (int j = 1; j <= m; j++) {
                d[m] = d[m].subtract(u[j + 1].multiply(d[m - j]));
            }
        }
        return d;
    }

    /** Returns how many terms give the precision of a double. */
    private static int termsForDouble(double a, double eta) {
        return 2 + (int) (32 / Math.log(RADIUS / (Math.abs(eta) + 4 / Math.sqrt(a))));
    }

    /** Returns P(a, x) for x below a, else Q(a, x), over the Poisson term x^a e^−x / a!. */
    static DD ratio(double a, DD deviance, boolean below) {
        DD inverse = DD.fromQuotient(1, a);
        DD w = deviance.scalb(1).sqrt();
        DD rootA = DD.of(a).sqrt();
        DD eta = w.multiply(rootA).multiply(below ? inverse.negate() : inverse);
        int exactTerms = termsForDouble(a, eta.hi());

        double tailSum = 0;
        double tailNext = 0;
        double tailAfterNext = 0;
        for (int m = 2 * exactTerms - 2; m >= exactTerms; m--) {
            double beta = D[m + 1].hi() + (m + 2) * inverse.hi() * tailAfterNext;
            tailSum = tailSum * eta.hi() + beta;
            tailAfterNext = tailNext;
            tailNext = beta;
        }
        DD sum = DD.of(tailSum);
        DD next = DD.of(tailNext);
        DD afterNext = DD.of(tailAfterNext);
        for (int m = exactTerms - 1; m >= 0; m--) {
            DD beta = D[m + 1].add(inverse.multiply(m + 2).multiply(afterNext));
            sum = sum.multiply(eta).add(beta);
            afterNext = next;
            next = beta;
        }
        DD normalPart = afterNext.multiply(inverse).add(1).multiply(rootA).multiply(MillsRatio.at(w));
        return below ? normalPart.subtract(sum) : normalPart.add(sum);
    }

    /** Returns Q(a, x) if {@code sign} is 1, and P(a, x) if it is −1, as accurately as one ulp of x allows. */
    static double tail(double a, double x, double sign) {
        double inverse = 1 / a;
        double excess = (x - a) * inverse;
        double halfEtaSquared = Math.max(0, excess - Math.log1p(excess));
        double eta = Math.copySign(Math.sqrt(2 * halfEtaSquared), excess);
        double sum = 0;
        double next = 0;
        double afterNext = 0;
        for (int m = termsForDouble(a, eta); m >= 0; m--) {
            double beta = D[m + 1].hi() + (m + 2) * inverse * afterNext;
            sum = sum * eta + beta;
            afterNext = next;
            next = beta;
        }
        double scale = Math.exp(-a * halfEtaSquared) / (Math.sqrt(2 * Math.PI * a) * (1 + afterNext * inverse));
        return 0.5 * Erfc.value(sign * eta * Math.sqrt(0.5 * a)) + sign * scale * sum;
    }
}
