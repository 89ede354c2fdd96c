package org.poissontables.generator.numerics;

import org.apache.commons.numbers.core.DD;

/** The exponential and logarithm that {@link DD} lacks. Built from + − × ÷ √ alone, they agree on every JVM. */
public final class Elementary {
    static final DD TWO_PI = DD.ofSum(6.283185307179586, 2.4492935982947064e-16);

    private static final DD LOG_TWO = DD.ofSum(0.6931471805599453, 2.3190468138462996e-17);
    private static final int STEP_BITS = 6;
    private static final int STEPS = 1 << STEP_BITS;
    private static final double SMALLEST_EXPONENT = -746;

    /** 1/k!. */
    private static final DD[] EXP_SERIES = new DD[12];
    /** 1/(2k + 3). */
    private static final DD[] ATANH_SERIES = new DD[16];
    /** 2^(j/STEPS). */
    private static final DD[] POWERS = new DD[STEPS];
    /** ln(1 + j/STEPS). */
    private static final DD[] LOGS = new DD[STEPS + 1];

    static {
        EXP_SERIES[0] = DD.ONE;
        for (int k = 1; k < EXP_SERIES.length; k++) {
            EXP_SERIES[k] = EXP_SERIES[k - 1].divide(k);
        }
        for (int k = 0; k < ATANH_SERIES.length; k++) {
            ATANH_SERIES[k] = DD.fromQuotient(1, 2 * k + 3);
        }
        POWERS[0] = DD.ONE;
        DD root = DD.of(2);
        for (int bit = STEPS / 2; bit > 0; bit /= 2) {
            root = root.sqrt();
            for (int j = 0; j < STEPS; j += 2 * bit) {
                POWERS[j + bit] = POWERS[j].multiply(root);
            }
        }
        LOGS[0] = DD.ZERO;
        for (int j = 0; j < STEPS; j++) {
            LOGS[j + 1] = LOGS[j].add(twiceAtanh(DD.fromQuotient(1, 2 * (STEPS + j) + 1)));
        }
    }

    private Elementary() {}

    /** Returns e^x, for x below 700. */
    public static DD exp(DD x) {
        if (x.hi() < SMALLEST_EXPONENT) {
            return DD.ZERO;
        }
        int steps = (int) Math.rint(x.hi() * (STEPS / LOG_TWO.hi()));
        DD rest = x.subtract(LOG_TWO.multiply((double) steps / STEPS));
        return polynomial(EXP_SERIES, EXP_SERIES.length, rest)
                .multiply(POWERS[steps & (STEPS - 1)])
                .scalb(steps >> STEP_BITS);
    }

    /** Returns ln x, for x above 0, with an absolute error near 1e-31. */
    public static DD log(DD x) {
        if (x.hi() < Double.MIN_NORMAL) {
            return log(x.scalb(STEPS)).subtract(LOG_TWO.multiply(STEPS));
        }
        int exponent = Math.getExponent(x.hi());
        DD mantissa = x.scalb(-exponent);
        int step = (int) Math.rint((mantissa.hi() - 1) * STEPS);
        double node = 1 + (double) step / STEPS;
        DD rest = twiceAtanh(mantissa.subtract(node).divide(mantissa.add(node)));
        return LOG_TWO.multiply(exponent).add(LOGS[step]).add(rest);
    }

    /** Returns ln x, for x above 0. */
    public static DD log(double x) {
        return log(DD.of(x));
    }

    private static DD twiceAtanh(DD v) {
        return v.add(atanhExcess(v)).scalb(1);
    }

    /** Returns atanh(v) − v, for |v| up to 1/16. */
    static DD atanhExcess(DD v) {
        DD square = v.square();
        int bitsPerTerm = -Math.getExponent(square.hi()) - 1;
        return polynomial(ATANH_SERIES, 104 / bitsPerTerm + 1, square)
                .multiply(square)
                .multiply(v);
    }

    /** Sums a series that reaches full precision at {@code terms}, so that doubles suffice for its later half. */
    static DD polynomial(DD[] coefficients, int terms, DD x) {
        int k = terms - 1;
        double tail = 0;
        for (; k > terms / 2; k--) {
            tail = tail * x.hi() + coefficients[k].hi();
        }
        DD sum = DD.of(tail);
        for (; k >= 0; k--) {
            sum = sum.multiply(x).add(coefficients[k]);
        }
        return sum;
    }

    /** Returns whether x is less than y. */
    public static boolean less(DD x, DD y) {
        return x.subtract(y).hi() < 0;
    }
}
