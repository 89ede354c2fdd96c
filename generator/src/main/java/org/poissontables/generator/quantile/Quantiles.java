package org.poissontables.generator.quantile;

import java.nio.ByteBuffer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import org.poissontables.Interval;
import org.poissontables.format.EndSeries;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.numerics.GammaQuantile;
import org.poissontables.generator.numerics.Local;
import org.poissontables.generator.numerics.PreciseTails;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Tails;

/** The five methods whose ends each put a fixed probability in one tail. */
public final class Quantiles implements Construction {
    private final SmoothEnd lower;
    private final SmoothEnd upper;

    private Quantiles(SmoothEnd lower, SmoothEnd upper) {
        this.lower = lower;
        this.upper = upper;
    }

    /** Returns the intervals with α/2 in each tail. */
    public static Quantiles garwood(double alpha) {
        return new Quantiles(lowerEnd(alpha / 2), upperEnd(alpha / 2));
    }

    /** Returns [0, u] with α in one tail. */
    public static Quantiles upperLimit(double alpha) {
        return new Quantiles(SmoothEnd.constant(0), upperEnd(alpha));
    }

    /** Returns [ℓ, ∞) with α in one tail. */
    public static Quantiles lowerLimit(double alpha) {
        return new Quantiles(lowerEnd(alpha), SmoothEnd.constant(Double.POSITIVE_INFINITY));
    }

    /** Returns the intervals whose tails each count half of the observed count's probability. */
    public static Quantiles midP(double alpha) {
        return new Quantiles(
                new SmoothEnd(n -> n == 0
                        ? DD.ZERO
                        : solve(
                                x -> Tails.logRatio(Tails.atLeast(n, x) + Tails.atLeast(n + 1, x), alpha),
                                x -> atLeast(n, x).plus(atLeast(n + 1, x)).minus(alpha),
                                GammaQuantile.guess(n + 0.5, alpha / 2, -1),
                                n)),
                new SmoothEnd(n -> n == 0
                        ? GammaQuantile.ofBelow(1, alpha)
                        : solve(
                                x -> Tails.logRatio(alpha, Tails.below(n, x) + Tails.below(n + 1, x)),
                                x -> below(n, x)
                                        .plus(below(n + 1, x))
                                        .minus(alpha)
                                        .negate(),
                                GammaQuantile.guess(n + 0.5, alpha / 2, 1),
                                n)));
    }

    /** Returns n ± z√n. */
    public static Quantiles sqrtN(double alpha) {
        // erfc(z/√2) = Q(½, z²/2).
        double halfSquare = GammaQuantile.ofBelow(0.5, alpha).hi();
        DD z = Roots.polish(x -> below(0.5, x).minus(alpha).negate(), halfSquare)
                .scalb(1)
                .sqrt();
        return new Quantiles(SmoothEnd.normal(z.negate()), SmoothEnd.normal(z));
    }

    private static SmoothEnd lowerEnd(double tail) {
        return new SmoothEnd(n ->
                n == 0 ? DD.ZERO : repeatable(x -> atLeast(n, x).minus(tail), GammaQuantile.ofAtLeast(n, tail), n));
    }

    private static SmoothEnd upperEnd(double tail) {
        return new SmoothEnd(n ->
                repeatable(x -> below(n + 1, x).minus(tail).negate(), GammaQuantile.ofBelow(n + 1, tail), n));
    }

    private static DD solve(DoubleUnaryOperator quick, Function<DD, Local> precise, double guess, double n) {
        double estimate = Roots.estimate(quick, guess, GammaQuantile.step(guess), 0, Double.MAX_VALUE);
        return repeatable(precise, Roots.polish(precise, estimate), n);
    }

    /** A node of the series is polished again from its rounded root, so that no bit depends on the JVM's Math.exp. */
    private static DD repeatable(Function<DD, Local> precise, DD root, double n) {
        return n > EndSeries.VALID_ABOVE ? Roots.polish(precise, root.hi()) : root;
    }

    private static Local atLeast(double a, DD x) {
        return PreciseTails.of(a, x).localAtLeast();
    }

    private static Local below(double a, DD x) {
        return PreciseTails.of(a, x).localBelow();
    }

    @Override
    public Interval interval(long n) {
        return new Interval(lower.at(n), upper.at(n));
    }

    /** Appends the lower end's series and then the upper end's. */
    public void writeSeries(ByteBuffer bytes) {
        lower.series().writeTo(bytes);
        upper.series().writeTo(bytes);
    }
}
