package org.poissontables.generator.numerics;

import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/** Logarithms of factorials and of Poisson terms. */
public final class Factorials {
    private static final int STIRLING_FROM = 32;
    /** The Bernoulli numbers B₂ to B₂₄, as fractions. */
    private static final double[][] BERNOULLI = {
        {1, 6},
        {-1, 30},
        {1, 42},
        {-1, 30},
        {5, 66},
        {-691, 2730},
        {7, 6},
        {-3617, 510},
        {43867, 798},
        {-174611, 330},
        {854513, 138},
        {-236364091, 2730}
    };

    private static final DD[] STIRLING_SERIES = new DD[BERNOULLI.length];

    // Filled on demand. A race only repeats work, since a DD is immutable.
    private static final @Nullable DD[] REMAINDERS = new DD[8192];
    private static final @Nullable DD[] LOG_FACTORIALS = new DD[4096];

    static {
        for (int k = 0; k < BERNOULLI.length; k++) {
            STIRLING_SERIES[k] = DD.fromQuotient(BERNOULLI[k][0], BERNOULLI[k][1] * (2 * k + 2) * (2 * k + 1));
        }
    }

    private Factorials() {}

    /** Returns ln n!. */
    public static DD logFactorial(long n) {
        DD value = n < LOG_FACTORIALS.length ? LOG_FACTORIALS[(int) n] : null;
        if (value == null) {
            value = leadingPart((double) n).add(remainder((double) n));
            if (n < LOG_FACTORIALS.length) {
                LOG_FACTORIALS[(int) n] = value;
            }
        }
        return value;
    }

    /** Returns a ln a − a. */
    public static DD leadingPart(double a) {
        return a == 0 ? DD.ZERO : Elementary.log(a).subtract(1).multiply(a);
    }

    /** Returns ln a! − (a ln a − a). */
    static DD remainder(double a) {
        if (a % 0.5 != 0) {
            return a < STIRLING_FROM ? remainderByShift(a) : remainderBySeries(a);
        }
        boolean kept = 2 * a < REMAINDERS.length;
        DD value = kept ? REMAINDERS[(int) (2 * a)] : null;
        if (value == null) {
            value = a < STIRLING_FROM ? remainderByProduct(a) : remainderBySeries(a);
            if (kept) {
                REMAINDERS[(int) (2 * a)] = value;
            }
        }
        return value;
    }

    private static DD remainderByProduct(double a) {
        // (−½)! = √π.
        DD factorial = a % 1 == 0 ? DD.ONE : Elementary.TWO_PI.scalb(-1).sqrt();
        for (double factor = a; factor > 0; factor--) {
            factorial = factorial.multiply(factor);
        }
        return Elementary.log(factorial).subtract(leadingPart(a));
    }

    /** Takes any a, by way of a larger one. The remainder changes so slowly that rounding that one costs 1e-16. */
    private static DD remainderByShift(double a) {
        DD product = DD.ONE;
        for (int k = 1; k <= STIRLING_FROM; k++) {
            product = product.multiply(DD.ofSum(a, k));
        }
        DD larger = DD.ofSum(a, STIRLING_FROM);
        return Elementary.log(larger)
                .subtract(1)
                .multiply(larger)
                .add(remainderBySeries(larger.hi()))
                .subtract(Elementary.log(product))
                .subtract(leadingPart(a));
    }

    private static DD remainderBySeries(double a) {
        DD inverse = DD.fromQuotient(1, a);
        DD series = Elementary.polynomial(STIRLING_SERIES, a < 1000 ? STIRLING_SERIES.length : 5, inverse.square());
        return Elementary.log(Elementary.TWO_PI.multiply(a)).scalb(-1).add(series.multiply(inverse));
    }

    /** Returns x − a − a ln(x/a) for x above 0, without the cancellation that this form has near x = a. */
    public static DD deviance(double a, DD x) {
        if (a == 0) {
            return x;
        }
        DD gap = x.subtract(a);
        if (17 * Math.abs(gap.hi()) > x.hi() + a) {
            return x.subtract(Elementary.log(x).multiply(a)).add(leadingPart(a));
        }
        DD v = gap.divide(x.add(a));
        return gap.multiply(v).subtract(Elementary.atanhExcess(v).multiply(2 * a));
    }
}
