package org.poissontables.generator.quantile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.poissontables.Interval;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.construction.Segment;
import org.poissontables.generator.construction.Shape;
import org.poissontables.generator.numerics.Elementary;
import org.poissontables.generator.numerics.Local;
import org.poissontables.generator.numerics.PreciseTails;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Tails;

/**
 * The highest-density interval of the posterior μᵏe^−μ on μ ≥ b. Two means have the same density when they are ℓ = ks /
 * (eˢ − 1) and u = ℓ + ks, so one root in s = ln(u/ℓ) gives both ends.
 */
public final class HighestDensity implements Construction {
    private record Ends(DD lower, DD upper) {}

    private final double alpha;
    private final double b;
    private final double priorPower;
    private final double z;
    private final Cls oneSided;

    private HighestDensity(double alpha, double b, double priorPower) {
        this.alpha = alpha;
        this.b = b;
        this.priorPower = priorPower;
        z = Tails.normalQuantile(alpha / 2);
        oneSided = new Cls(alpha, b);
    }

    /** Returns the intervals under a flat prior. */
    public static HighestDensity uniform(double alpha, double b) {
        return new HighestDensity(alpha, b, 0);
    }

    /** Returns the intervals under the prior 1/√μ. */
    public static HighestDensity jeffreys(double alpha, double b) {
        return new HighestDensity(alpha, b, -0.5);
    }

    @Override
    public Interval interval(long n) {
        double k = (double) n + priorPower;
        Ends ends = twoSided(k);
        return ends != null && ends.lower.hi() > 0
                ? new Interval(ends.lower.hi(), ends.upper.hi())
                : new Interval(0, oneSided.limit(k + 1).hi());
    }

    /** Returns a count's ends as functions of the background. Their one kink is where the lower end reaches 0. */
    public Shape shape(long n, double reach) {
        double k = (double) n + priorPower;
        List<Segment> lower = new ArrayList<>();
        List<Segment> upper = new ArrayList<>();
        double kink = 0;
        if (k > 0) {
            DoubleFunction<Ends> ends =
                    background -> Objects.requireNonNull(at(background).twoSided(k));
            lower.add(new Segment(0, false, background -> ends.apply(background).lower));
            upper.add(new Segment(0, false, background -> ends.apply(background).upper));
            kink = Roots.firstPassingDouble(
                    background -> at(background).interval(n).lower() == 0, k, 0, k);
        }
        if (kink <= reach) {
            lower.add(Segment.flat(kink, DD.ZERO));
            upper.add(Cls.oneSided(alpha, k + 1, kink));
        }
        return new Shape(lower, upper);
    }

    private HighestDensity at(double background) {
        return new HighestDensity(alpha, background, priorPower);
    }

    /** Returns the two signals of equal density, or null if the lower one is plainly below 0. */
    private @Nullable Ends twoSided(double k) {
        if (k <= b) {
            return null;
        }
        DD outside = massOutside(k + 1);
        double guess = 2 * z / Math.sqrt(k);
        double estimate = Roots.estimate(
                s -> Tails.logRatio(outside.hi(), massOutside(k, s)), guess, guess / 32, guess * 1e-6, 200);
        if (!(lowerEnd(k, estimate) > b * (1 - 1e-9))) {
            return null;
        }
        DD s = Roots.polish(t -> shortfall(k, t, outside), estimate);
        DD lower = lowerEnd(k, s).subtract(b);
        return new Ends(lower, lower.add(s.multiply(k)));
    }

    /** Returns the probability that the uncut gamma distribution must have outside the interval. */
    private DD massOutside(double a) {
        if (b == 0) {
            return DD.of(alpha);
        }
        PreciseTails atB = PreciseTails.of(a, DD.of(b));
        return atB.below().multiply(alpha).add(atB.atLeast());
    }

    private static double massOutside(double k, double s) {
        double lower = lowerEnd(k, s);
        return Tails.atLeast(k + 1, lower) + Tails.below(k + 1, lower + k * s);
    }

    private static double lowerEnd(double k, double s) {
        return k * s / Math.expm1(s);
    }

    private static DD lowerEnd(double k, DD s) {
        return s.multiply(k).divide(Elementary.exp(s).subtract(1));
    }

    private static Local shortfall(double k, DD s, DD outside) {
        DD lower = lowerEnd(k, s);
        PreciseTails atLower = PreciseTails.of(k + 1, lower);
        PreciseTails atUpper = PreciseTails.of(k + 1, lower.add(s.multiply(k)));
        double slope = k * atLower.density();
        double lowerSlope = lower.hi() * (1 / s.hi() + 1 / Math.expm1(-s.hi()));
        return new Local(
                outside.subtract(atLower.atLeast()).subtract(atUpper.below()),
                slope,
                slope * atLower.densityTrend() * lowerSlope);
    }
}
