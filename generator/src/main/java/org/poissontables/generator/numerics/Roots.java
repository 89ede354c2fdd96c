package org.poissontables.generator.numerics;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Finds where a function rises through zero: first in doubles, then to the last bit in double-double. */
public final class Roots {
    /** The relative accuracy of {@link #estimate}. */
    public static final double ESTIMATE_ACCURACY = 1e-13;

    private static final BrentSolver BRENT = new BrentSolver(ESTIMATE_ACCURACY / 4, Double.MIN_NORMAL, 0);
    /** Convergence is cubic, so after a step this small the error is below that of the function. */
    private static final double LAST_STEP = 1e-12;

    private static final int MAX_STEPS = 200;

    private Roots() {}

    /**
     * Brackets the root by growing steps from a guess, then closes in. If the sign does not change within the bounds,
     * the root is within rounding of one of them, and that bound is returned.
     */
    public static double estimate(DoubleUnaryOperator rising, double guess, double step, double min, double max) {
        double near = Math.max(min, Math.min(max, guess));
        double atNear = rising.applyAsDouble(near);
        double stride = atNear > 0 ? -step : step;
        for (int i = 0; i < MAX_STEPS && !Double.isNaN(atNear); i++) {
            double far = Math.max(min, Math.min(max, near + stride));
            if (atNear == 0 || near == (stride > 0 ? max : min)) {
                return near;
            }
            double atFar = rising.applyAsDouble(far);
            if ((atFar > 0) != (atNear > 0)) {
                return closeIn(rising, near, atNear, far, atFar);
            }
            near = far;
            atNear = atFar;
            stride *= 3;
        }
        throw new IllegalStateException("found no root near " + guess);
    }

    private static double closeIn(DoubleUnaryOperator rising, double x, double atX, double y, double atY) {
        double min = Math.min(x, y);
        double max = Math.max(x, y);
        double secant = Math.max(min, Math.min(max, x + (y - x) * (atX / (atX - atY))));
        // The solver asks again for the two values that are already known.
        return BRENT.findRoot(t -> t == x ? atX : t == y ? atY : rising.applyAsDouble(t), min, secant, max);
    }

    /**
     * Refines a positive root. Each step goes to the rising zero of the local parabola, which, unlike Newton's step,
     * also works beside a minimum, where the slope vanishes.
     */
    public static DD polish(Function<DD, Local> rising, double estimate) {
        DD x = DD.of(estimate);
        for (int i = 0; i < MAX_STEPS; i++) {
            Local local = rising.apply(x);
            double value = local.value().hi();
            double spread = Math.sqrt(Math.max(0, local.slope() * local.slope() - 2 * value * local.curvature()));
            double step = local.slope() > 0
                    ? -2 * value / (local.slope() + spread)
                    : (spread - local.slope()) / local.curvature();
            x = x.add(step);
            if (Math.abs(step) <= LAST_STEP * x.hi()) {
                return x;
            }
        }
        throw new IllegalStateException("the root near " + estimate + " did not converge");
    }

    /** Returns the first number from {@code min} that passes a test which all larger ones pass, from a close guess. */
    public static long firstPassing(LongPredicate test, long guess, long min) {
        long passes = Math.max(guess, min);
        long fails;
        if (test.test(passes)) {
            fails = passes - 1;
            for (long stride = 2; fails >= min && test.test(fails); stride *= 2) {
                passes = fails;
                fails = Math.max(min - 1, fails - stride);
            }
        } else {
            fails = passes++;
            for (long stride = 2; !test.test(passes); stride *= 2) {
                fails = passes;
                passes = Math.addExact(passes, stride);
            }
        }
        while (passes - fails > 1) {
            long middle = fails + (passes - fails) / 2;
            if (test.test(middle)) {
                passes = middle;
            } else {
                fails = middle;
            }
        }
        return passes;
    }

    /** Returns the first double above {@code fails} ≥ 0 that passes a test, which all from it to {@code passes} do. */
    public static double firstPassingDouble(DoublePredicate test, double guess, double fails, double passes) {
        long last = Double.doubleToRawLongBits(passes);
        return Double.longBitsToDouble(firstPassing(
                bits -> bits >= last || test.test(Double.longBitsToDouble(bits)),
                // Doubling strides from the bits of 0 would overflow.
                guess == 0 ? last : Double.doubleToRawLongBits(guess),
                Double.doubleToRawLongBits(fails) + 1));
    }
}
