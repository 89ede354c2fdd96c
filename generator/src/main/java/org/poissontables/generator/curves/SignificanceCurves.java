package org.poissontables.generator.curves;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.poissontables.format.Curves;
import org.poissontables.generator.construction.Segment;
import org.poissontables.generator.numerics.Factorials;
import org.poissontables.generator.numerics.NormalQuantile;
import org.poissontables.generator.numerics.PreciseTails;

/**
 * What the significance adds to the root of the deviance. With w = ±√(2 (a ln(a/μ) − a + μ)), and Z the normal quantile
 * that has Prob(N ≥ a) beyond it, Z − w is small and smooth in w. Each small a has a curve of it. Beyond, √a (Z − w)
 * is close to a straight line in 1/a at each η = w/√a, which takes two curves.
 */
public final class SignificanceCurves {
    /** The last a that has a curve of its own. */
    public static final int LAST_COUNT = 128;

    /** The end of the curves. So far out, Z − w is below 1e-10 of Z. */
    public static final double REACH = 0x1p20;

    /** A length that the curves stay within. */
    public static final int LENGTH_BOUND = 512 << 10;

    /** The straight line in 1/a through these two has the least error in Z. */
    private static final double NEAR = 144;

    private static final double FAR = 368;

    private static final double TOLERANCE = 2e-9;

    /** Below this mean, a tail is its first term. */
    private static final double LOG_OF_TINY_MEAN = -100;

    private SignificanceCurves() {}

    /** Returns a curve: that of a = index + 1 in w, and after those the constant and the slope of the line, in η. */
    public static Curve of(int index) {
        if (index < LAST_COUNT) {
            return curve(w -> correction(index + 1.0, w));
        }
        return curve(eta -> {
            double near = Math.sqrt(NEAR) * correction(NEAR, eta * Math.sqrt(NEAR));
            double far = Math.sqrt(FAR) * correction(FAR, eta * Math.sqrt(FAR));
            double slope = (near - far) / (1 / NEAR - 1 / FAR);
            return index == LAST_COUNT ? far - slope / FAR : slope;
        });
    }

    private static Curve curve(DoubleUnaryOperator function) {
        Segment whole = new Segment(0, false, x -> DD.of(function.applyAsDouble(Curves.SIGNIFICANCE_ORIGIN - x)));
        return new Curve(
                List.of(whole),
                REACH,
                (x, value) -> TOLERANCE * Math.max(1, Math.abs(Curves.SIGNIFICANCE_ORIGIN - x) - 1));
    }

    private static double correction(double a, double w) {
        DD deviance = DD.ofSquare(w).scalb(-1);
        DD mean = DD.of(a * StrictMath.exp(Math.max(LOG_OF_TINY_MEAN, logOfMeanOverCount(w / Math.sqrt(a)))));
        PreciseTails tails = PreciseTails.of(a, mean);
        boolean excess = tails.atLeast().hi() < 0.5;
        // A tail is e^−deviance times something slow, so this makes up for a mean that is not quite that of w.
        DD logTail = (excess ? tails.logAtLeast() : tails.logBelow())
                .add(Factorials.deviance(a, mean))
                .subtract(deviance);
        DD z = NormalQuantile.ofLogTail(logTail);
        return (excess ? z : z.negate()).subtract(w).hi();
    }

    /** Solves e^y − 1 − y = η²/2, on the side of 0 opposite to η, by Newton's method from beyond the root. */
    private static double logOfMeanOverCount(double eta) {
        double target = eta * eta / 2;
        if (Math.abs(eta) < 1e-4) {
            return -eta - target / 3 - eta * target / 18;
        }
        double y = eta > 0 ? -eta - target : StrictMath.log1p(target - eta);
        double step;
        do {
            double growth = StrictMath.expm1(y);
            step = (growth - y - target) / growth;
            y -= step;
        } while (Math.abs(step) > 1e-9 * Math.abs(y));
        return y;
    }
}
