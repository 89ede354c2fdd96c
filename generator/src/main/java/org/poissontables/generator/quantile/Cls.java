package org.poissontables.generator.quantile;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.poissontables.Interval;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.construction.Segment;
import org.poissontables.generator.construction.Shape;
import org.poissontables.generator.numerics.Elementary;
import org.poissontables.generator.numerics.GammaQuantile;
import org.poissontables.generator.numerics.Local;
import org.poissontables.generator.numerics.PreciseTails;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Tails;

/** The CLs limit: [0, u] with Q(n + 1, u + b) / Q(n + 1, b) = α. It works in logarithms, as both underflow at n ≪ b. */
public final class Cls implements Construction {
    /** Well clear of underflow, also after a factor of α. */
    private static final double SAFE_TAIL = 1e-200;

    private final double alpha;
    private final DD logAlpha;
    private final double b;

    Cls(double alpha, double b) {
        this.alpha = alpha;
        this.logAlpha = Elementary.log(alpha);
        this.b = b;
    }

    /** Returns the limits at one level and background. */
    public static Construction of(double alpha, double b) {
        return b == 0 ? Quantiles.upperLimit(alpha) : new Cls(alpha, b);
    }

    /** Returns a count's ends as functions of the background. They have no breakpoint. */
    public static Shape shape(double alpha, long n) {
        return new Shape(List.of(Segment.flat(0, DD.ZERO)), List.of(oneSided(alpha, n + 1.0, 0)));
    }

    /** Returns the {@link #limit} as a function of the background from {@code start} on. */
    static Segment oneSided(double alpha, double a, double start) {
        return new Segment(start, false, background -> new Cls(alpha, background).limit(a));
    }

    /** Returns ln Q(a, x), for x of at least 0. */
    public static DD logTail(double a, DD x) {
        return x.hi() == 0 ? DD.ZERO : PreciseTails.of(a, x).logBelow();
    }

    @Override
    public Interval interval(long n) {
        return new Interval(0, limit(n + 1.0).hi());
    }

    /** Returns the θ beyond which a gamma distribution of shape a, cut off below b, has the probability α. */
    DD limit(double a) {
        DD logTarget = logTail(a, DD.of(b)).add(logAlpha);
        return Roots.polish(theta -> shortfall(a, theta, logTarget), estimate(a, Math.exp(logTarget.hi())));
    }

    private double estimate(double a, double target) {
        // Far below the background the tail is nearly exponential, which is close enough to polish.
        double exponential = -logAlpha.hi() * b / (b - a + 1);
        if (target < SAFE_TAIL) {
            return exponential;
        }
        double guess =
                b > a + 3 * Math.sqrt(a) ? exponential : Math.max(1 - alpha, GammaQuantile.guess(a, target, 1) - b);
        return Roots.estimate(
                theta -> Tails.logRatio(target, Tails.below(a, b + theta)),
                guess,
                0.02 * Math.sqrt(guess),
                0,
                Double.MAX_VALUE);
    }

    private Local shortfall(double a, DD theta, DD logTarget) {
        PreciseTails tails = PreciseTails.of(a, theta.add(b));
        double hazard = tails.hazard();
        return new Local(logTarget.subtract(tails.logBelow()), hazard, hazard * (hazard + tails.densityTrend()));
    }
}
