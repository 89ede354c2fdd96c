package org.poissontables.verifier;

import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import org.poissontables.Column;
import org.poissontables.Method;
import org.poissontables.Surface;
import org.poissontables.verifier.definition.EndpointError;

/**
 * The infimum of an ordered column's coverage. Between two ends the covering counts are one window, whose probability
 * has a single peak, so the infimum lies just outside an end.
 *
 * @param miss one less the infimum
 * @param theta the end that it lies beside
 * @param provedTo the signal up to which counts past the table cannot matter
 */
public record WorstCoverage(double miss, double theta, double provedTo) {
    /** Examines every end of a column whose ends never decrease with the count. */
    static WorstCoverage of(Column column) {
        return of(column.method(), column.background(), column.lastStoredCount(), column::lower, column::upper);
    }

    /**
     * Does so for a surface at one background. Ends that coincide in theory may be rounded apart there, so each is
     * moved outward by its stated accuracy.
     */
    static WorstCoverage of(Surface surface, double b, long last) {
        DoubleUnaryOperator unit = end -> EndpointError.unit(surface.method(), 0, b, end);
        return of(
                surface.method(),
                b,
                last,
                n -> Math.max(0, surface.lower(n, b) - unit.applyAsDouble(surface.lower(n, b))),
                n -> surface.upper(n, b) + unit.applyAsDouble(surface.upper(n, b)));
    }

    private static WorstCoverage of(
            Method method, double b, long last, LongToDoubleFunction lower, LongToDoubleFunction upper) {
        boolean allStartAtZero = method == Method.UPPER_LIMIT || method == Method.CLS;
        WorstCoverage worst =
                new WorstCoverage(0, 0, allStartAtZero ? upper.applyAsDouble(last) : lower.applyAsDouble(last));
        // The counts from `left` to `entered` − 1 cover the signals between the previous end and the next.
        long entered = 0;
        long left = 0;
        while (entered <= last || (allStartAtZero && left <= last)) {
            double nextLower = entered <= last ? lower.applyAsDouble(entered) : Double.POSITIVE_INFINITY;
            double theta = Math.min(nextLower, upper.applyAsDouble(left));
            if (theta > 0) {
                worst = worst.orMissAt(theta, b, left, entered, allStartAtZero);
            }
            while (entered <= last && lower.applyAsDouble(entered) <= theta) {
                entered++;
            }
            while (left <= last && upper.applyAsDouble(left) <= theta) {
                left++;
            }
            if (entered <= last || allStartAtZero) {
                worst = worst.orMissAt(theta, b, left, entered, allStartAtZero);
            }
        }
        return worst;
    }

    private WorstCoverage orMissAt(double signal, double b, long first, long entered, boolean endless) {
        double here = PoissonTails.below(first, signal + b) + (endless ? 0 : PoissonTails.atLeast(entered, signal + b));
        return here > miss ? new WorstCoverage(here, signal, provedTo) : this;
    }

    /** Returns whether the coverage reaches 1 − α, but for what rounding an end to a double can cost. */
    boolean reaches(double alpha, double b) {
        return miss <= alpha * (1 + 1e-14 * (20 + Math.sqrt(theta + b)));
    }
}
