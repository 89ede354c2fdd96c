package org.poissontables.verifier;

import org.poissontables.Column;
import org.poissontables.Method;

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
        long last = column.lastStoredCount();
        double b = column.background();
        boolean allStartAtZero = column.method() == Method.UPPER_LIMIT || column.method() == Method.CLS;
        WorstCoverage worst = new WorstCoverage(0, 0, allStartAtZero ? column.upper(last) : column.lower(last));
        // The counts from `left` to `entered` − 1 cover the signals between the previous end and the next.
        long entered = 0;
        long left = 0;
        while (entered <= last || (allStartAtZero && left <= last)) {
            double nextLower = entered <= last ? column.lower(entered) : Double.POSITIVE_INFINITY;
            double theta = Math.min(nextLower, column.upper(left));
            if (theta > 0) {
                worst = worst.orMissAt(theta, b, left, entered, allStartAtZero);
            }
            while (entered <= last && column.lower(entered) <= theta) {
                entered++;
            }
            while (left <= last && column.upper(left) <= theta) {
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
