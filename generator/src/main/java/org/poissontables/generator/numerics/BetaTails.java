package org.poissontables.generator.numerics;

import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The regularised incomplete beta function I(x; a, b) and its complement, in a time that does not grow with a and b.
 * For a binomial count of a + b − 1 trials with the chance x, I is Prob(count ≥ a).
 *
 * <p>It takes the odds x/(1 − x), which keep their digits at both ends. The tail away from the peak is a multiple of
 * the term x^a (1 − x)^b / B(a, b), so its logarithm never underflows. Commons Numbers' RegularizedBeta has neither
 * property, and its continued fraction lengthens with a and b.
 *
 * <p>The reader's {@code BinomialTail} is the quick form, for whole counts and to eight digits. This one gives the
 * last digits, which the ends and p-values need, and takes real shapes.
 *
 * @param logLower ln I
 * @param logUpper ln(1 − I)
 * @param slope the derivative of ln I by the logarithm of the odds
 */
public record BetaTails(double logLower, double logUpper, double slope) {
    /** Up to here a sum has some hundreds of terms at most, and is quicker than the integral. */
    private static final double SUMMED_UP_TO = 10_000;

    private static final double NEGLIGIBLE = 1e-18;
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
    private static final double LOG_HALF = Math.log(0.5);
    private static final int MAX_STEPS = 100;

    /** The trapezoid rule in u, where s = exp(u − e^−u) runs over the half line (Takahasi and Mori, 1974). */
    private static final double[] NODES = new double[150];

    private static final double[] WEIGHTS = new double[NODES.length];

    static {
        double step = 1.0 / 16;
        for (int i = 0; i < NODES.length; i++) {
            double u = i * step - 3.75;
            NODES[i] = Math.exp(u - Math.exp(-u));
            WEIGHTS[i] = step * NODES[i] * (1 + Math.exp(-u));
        }
    }

    /** Evaluates both tails, for finite arguments above 0. One of a and b is whole. */
    public static BetaTails of(double a, double b, double odds) {
        double x = odds / (1 + odds);
        double y = 1 / (1 + odds);
        // a − (a + b) x, without the cancellation.
        double excess = odds <= 1 ? Math.fma(-b, odds, a) * y : Math.fma(a, 1 / odds, -b) * x;
        double logTerm = (Math.log(a / (a + b)) + Math.log(b)) / 2
                - LOG_ROOT_TWO_PI
                + (stirlingError(a + b) - stirlingError(a) - stirlingError(b))
                - deviance(a, (a + b) * x, excess)
                - deviance(b, (a + b) * y, -excess);
        if (a == b && odds == 1) {
            // By symmetry. Rounding would put a p-value of 1 just below it, or give a Z of 0 a sign.
            return new BetaTails(LOG_HALF, LOG_HALF, 2 * Math.exp(logTerm));
        }
        if (odds * (b + 1) <= a + 1) {
            double ratio = tailOverTerm(a, b, x, y, excess);
            double logLower = Math.min(0, logTerm + Math.log(ratio));
            return new BetaTails(logLower, logComplement(logLower), 1 / ratio);
        }
        double logUpper = Math.min(0, logTerm + Math.log(tailOverTerm(b, a, y, x, -excess)));
        double logLower = logComplement(logUpper);
        return new BetaTails(logLower, logUpper, Math.exp(logTerm - logLower));
    }

    /** Returns the odds at which I is {@code tail}, for whole a and b and a tail of at most ½. */
    public static double oddsAt(double a, double b, double tail) {
        double width = Math.sqrt(1 / a + 1 / b);
        double odds = a / b * Math.exp(-Tails.normalQuantile(tail) * width);
        double logTail = Math.log(tail);
        // ln I is concave in the log odds, so Newton's steps converge from anywhere.
        for (int i = 0; i < MAX_STEPS; i++) {
            BetaTails here = of(a, b, odds);
            double step = (logTail - here.logLower) / here.slope;
            odds *= Math.exp(step);
            if (Math.abs(step) <= 1e-8 * width + 1e-15) {
                return odds;
            }
        }
        throw new IllegalStateException("the beta quantile near " + odds + " did not converge");
    }

    private static double logComplement(double logP) {
        return logP < -1 ? Math.log1p(-Math.exp(logP)) : Math.log(-Math.expm1(logP));
    }

    private static double tailOverTerm(double a, double b, double x, double y, double excess) {
        return b == Math.rint(b) && Math.min(a, b) <= SUMMED_UP_TO
                ? binomialSum(a, b, x / y) / (a * y)
                : integral(a + b, x, y, excess);
    }

    private static double binomialSum(double a, double b, double odds) {
        double sum = 0;
        double term = 1;
        for (int j = 1; term > NEGLIGIBLE * sum; j++) {
            sum += term;
            term *= (b - j) * odds / (a + j);
        }
        return sum;
    }

    /** Integrates the density of the log odds, from here downward, over its value here. */
    private static double integral(double total, double x, double y, double excess) {
        double width = 1 / (Math.max(0, excess) + Math.sqrt(total * x * y));
        double sum = 0;
        double density = 1;
        for (int i = 0; i < NODES.length && density > NEGLIGIBLE; i++) {
            double s = width * NODES[i];
            density = Math.exp(-excess * s - total * Math.log1p(y * bend(x * s) + x * bend(-y * s)));
            sum += WEIGHTS[i] * density;
        }
        return width * sum;
    }

    /** Returns e^u − 1 − u. */
    private static double bend(double u) {
        if (Math.abs(u) > 0.5) {
            return Math.expm1(u) - u;
        }
        double sum = 0;
        double term = u * u / 2;
        for (int k = 3; Math.abs(term) > NEGLIGIBLE * sum; k++) {
            sum += term;
            term *= u / k;
        }
        return sum;
    }

    /** Returns n ln(n/mean) − n + mean, given n − mean. */
    private static double deviance(double n, double mean, double excess) {
        return Math.abs(excess) < n / 2 ? n * bend(Math.log1p(-excess / n)) : n * Math.log(n / mean) - excess;
    }

    /** Returns ln n! less Stirling's formula. */
    private static double stirlingError(double n) {
        if (n < 16) {
            return LogGamma.value(n + 1) - (n + 0.5) * Math.log(n) + n - LOG_ROOT_TWO_PI;
        }
        double w = 1 / (n * n);
        return (1.0 / 12 - w * (1.0 / 360 - w * (1.0 / 1260 - w * (1.0 / 1680 - w / 1188)))) / n;
    }
}
