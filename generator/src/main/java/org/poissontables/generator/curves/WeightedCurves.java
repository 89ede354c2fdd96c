package org.poissontables.generator.curves;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.poissontables.generator.construction.Segment;
import org.poissontables.generator.numerics.Elementary;
import org.poissontables.generator.numerics.GammaQuantile;
import org.poissontables.generator.numerics.NormalQuantile;

/**
 * Garwood's bars for a real count x, over √x, as curves in t = 1/√x. They are smooth down to t = 0, where both are the
 * normal quantile, so one short curve serves every count from 1 on.
 */
public final class WeightedCurves {
    /** A length that the curves stay within. */
    public static final int LENGTH_BOUND = 16 << 10;

    private static final double TOLERANCE = 1e-15;

    private WeightedCurves() {}

    /** Returns the bar down, the bar up, and the upper end of the count 0 as a constant. */
    public static List<Curve> of(double alpha) {
        DD z = NormalQuantile.ofLogTail(Elementary.log(alpha / 2));
        return List.of(
                curve(new Segment(0, false, t -> t == 0 ? z : bar(t, alpha / 2, false))),
                curve(new Segment(0, false, t -> t == 0 ? z : bar(t, alpha / 2, true))),
                curve(Segment.flat(0, Elementary.log(alpha / 2).negate())));
    }

    private static Curve curve(Segment segment) {
        return new Curve(List.of(segment), 1, (t, bar) -> TOLERANCE * (1 + bar));
    }

    private static DD bar(double t, double tail, boolean up) {
        double next = 1 / (t * t) + 1;
        double count = next - 1;
        DD distance = up
                ? GammaQuantile.ofBelow(next, tail).subtract(count)
                : GammaQuantile.ofAtLeast(count, tail).negate().add(count);
        return distance.divide(DD.of(count).sqrt());
    }
}
