package org.poissontables.tails;

import org.poissontables.format.Curves;

/**
 * The signed z of two counts. The smaller tail is the incomplete beta function I(x; a, b), where a is the count in
 * excess, b is the other plus 1, and x/(1 − x) is the odds that the exposures give.
 *
 * <p>Its continued fraction is long only where both shapes are large and x is near the peak. Just there z is a short
 * series around w, the signed root of twice the deviance. So the time is bounded, whatever the counts. Counts that are
 * too small for the series are quickest as a {@link BinomialSum}.
 *
 * <p>The generator's {@code BetaTails} has the same tail by other means: to the last digits and for real shapes, but
 * slowly. The tests hold this one against it.
 */
public final class BinomialTail {
    /** The series is within 1e-9 where w is at most 4, and ab/(a + b) is at least this plus 3.5w². */
    private static final double SERIES_SHAPE = 32;

    private static final double SERIES_ROOT = 4;
    /** Below this s, the series needs only five terms. */
    private static final double FIVE_TERMS = 0.06;

    /** Below these odds the tail is proportional to their power a. */
    private static final double TINY_ODDS = 1e-100;

    private static final double CONVERGED = 1e-10;
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    /** ln n! less Stirling's formula, for each n that is too small for its series. */
    private static final double[] STIRLING_ERRORS = new double[32];

    static {
        for (int n = STIRLING_ERRORS.length - 1; n > 0; n--) {
            STIRLING_ERRORS[n] = stirlingError(n + 1) + (n + 0.5) * Math.log1p(1.0 / n) - 1;
        }
    }

    private BinomialTail() {}

    /** Takes whole counts from 0 to 2^53, and finite exposures above 0. */
    public static double z(double count1, double exposure1, double count2, double exposure2) {
        double total = count1 + count2;
        if (total < BinomialSum.TOTALS && count1 * count2 <= (SERIES_SHAPE + 3) * total) {
            return BinomialSum.z(Curves.number(count1), exposure1, Curves.number(count2), exposure2);
        }
        // The median lies within 1 of the mean, so only a count above its mean can have a tail below a half.
        return count1 > count2 * (exposure1 / exposure2)
                ? ofExcess(count1, exposure1, count2, exposure2)
                : 0 - ofExcess(count2, exposure2, count1, exposure1);
    }

    /** The median odds are below twice the count. With one count ahead, they are exactly 1. */
    static boolean isPlainlyZero(double count, double other, double odds) {
        return odds >= 2 * count || (odds == 1 && count == other + 1);
    }

    private static double ofExcess(double a, double exposure, double other, double otherExposure) {
        double odds = Math.max(exposure / otherExposure, TINY_ODDS);
        double b = other + 1;
        if (isPlainlyZero(a, other, odds)) {
            return 0;
        }
        double y = 1 / (1 + odds);
        double x = odds * y;
        double total = a + b;
        // a − (a + b) x, without the cancellation.
        double gap = ((a - other * odds) - odds) * y;
        double deviance = deviance(a, total * x, gap) + deviance(b, total * y, -gap);
        if (odds == TINY_ODDS) {
            deviance += a * (Math.log(TINY_ODDS) - Math.log(exposure) + Math.log(otherExposure));
        }
        double variance = total / (a * b);
        if (variance * (SERIES_SHAPE + 7 * deviance) <= 1 && deviance <= SERIES_ROOT * SERIES_ROOT / 2) {
            double w = Math.copySign(Math.sqrt(2 * deviance), gap);
            return Math.max(0, series(w, Math.sqrt(variance), (a - b) / total));
        }
        double logTail = (stirlingError(total) - stirlingError(a) - stirlingError(b))
                - deviance
                - Math.log(ROOT_TWO_PI * Math.sqrt(variance) * fraction(a, b, x, gap));
        return NormalTail.quantile(logTail);
    }

    /** Large counts lie near their means, where the series of atanh is quicker than a logarithm. */
    private static double deviance(double count, double mean, double gap) {
        double v = gap / (count + mean);
        if (Math.abs(v) > 0.125) {
            return Deviance.of(count, mean, gap, count / mean);
        }
        double s = v * v;
        double odd =
                (1.0 / 3 + s * (1.0 / 5)) + s * s * (1.0 / 7 + s * (1.0 / 9) + s * s * (1.0 / 11 + s * (1.0 / 13)));
        return v * (gap + 2 * count * s * odd);
    }

    /** Expands z in s = √(1/a + 1/b), with u = (a − b)/(a + b), from the density of w. */
    private static double series(double w, double s, double u) {
        double v = u * u;
        double w2 = w * w;
        double second = w * (5 * v - 9) / 144;
        double third = u * (w2 * (23 * v - 27) - (29 * v - 81)) / 6480;
        double fourth = w * (6 * w2 * ((31 * v - 54) * v + 135) - ((553 * v - 1242) * v - 1215)) / 622_080;
        double fifth = u
                * (w2 * (9 * w2 * (v + 3) * (23 * v - 123) - 4 * ((521 * v - 1278) * v + 5589))
                        - ((1487 * v - 1782) * v + 49_815))
                / 13_063_680;
        double rest = s < FIVE_TERMS ? fifth : fifth + s * (w * sixth(w2, v) + s * u * seventh(w2, v));
        return w + s * (u / 3 + s * (second + s * (third + s * (fourth + s * rest))));
    }

    private static double sixth(double w2, double v) {
        double constant = 5_740_875 + (7_787_907 + (560_169 - 276_023 * v) * v) * v;
        double linear = 765_450 + (1_305_882 + (653_454 - 228_658 * v) * v) * v;
        double square = (264_384 + (10_368 - 4416 * v) * v) * v;
        return (constant + w2 * (linear + w2 * square)) * (1 / 9_405_849_600.0);
    }

    private static double seventh(double w2, double v) {
        double constant = -21_815_325 - (114_453 + (3_229_551 - 883_297 * v) * v) * v;
        double linear = -1_082_565 - (1_230_309 - (95_337 - 62_079 * v) * v) * v;
        double square = 951_345 - (565_623 - (276_939 - 83_013 * v) * v) * v;
        double cube = 207_765 - (48_843 - (22_599 - 6993 * v) * v) * v;
        return (constant + w2 * (linear + w2 * (square + w2 * cube))) * (1 / 28_217_548_800.0);
    }

    /**
     * Returns x^a (1 − x)^b / B(a, b) over I, by the even part of I's continued fraction (DiDonato and Morris, 1992).
     * Its terms are positive, and end at m = b.
     */
    private static double fraction(double a, double b, double x, double gap) {
        double value = a * (gap + 1) / (a + 1);
        // Lentz's method.
        double c = value;
        double d = 0;
        double change = 0;
        for (double m = 1; m < b + 1 && Math.abs(change - 1) > CONVERGED; m++) {
            double share = x / (a + 2 * m - 1);
            double rest = m * (b - m) * share;
            double numerator = (a + m - 1) * (a + b + m - 1) * share * rest;
            double partial = m + rest + (a + m) * (gap + 1 + m * (2 - x)) / (a + 2 * m + 1);
            d = 1 / (partial + numerator * d);
            c = partial + numerator / c;
            change = c * d;
            value *= change;
        }
        return value;
    }

    private static double stirlingError(double n) {
        return n < STIRLING_ERRORS.length ? STIRLING_ERRORS[(int) n] : (1.0 / 12 - 1 / (360 * n * n)) / n;
    }
}
