package org.poissontables.monitor;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.poissontables.monitor.runs.Stretches;

/** What the totals of runs say of their exposures. */
public final class Exposures {
    private static final double WIDE = 1.5;

    private Exposures() {}

    /**
     * Returns relative exposures from {@code totals[run][histogram]}, or none if no histogram has counts in every run.
     * Those that have take a vote, so one that is hot does not decide.
     */
    public static double[] fromTotals(long[][] totals) {
        int[] filled = IntStream.range(0, totals[0].length)
                .filter(histogram -> Arrays.stream(totals).allMatch(run -> run[histogram] > 0))
                .toArray();
        double[] sums = Arrays.stream(filled)
                .mapToDouble(histogram -> Arrays.stream(totals)
                        .mapToDouble(run -> (double) run[histogram])
                        .sum())
                .toArray();
        double all = Arrays.stream(sums).sum();
        return Arrays.stream(totals)
                .limit(filled.length == 0 ? 0 : totals.length)
                .map(run -> Arrays.stream(filled)
                        .mapToDouble(histogram -> (double) run[histogram])
                        .toArray())
                .mapToDouble(run -> Stretches.scale(
                        run, sums, sums.length, Arrays.stream(run).sum() / all))
                .toArray();
    }

    /** Returns the runs' highest rate over their lowest, at least 1, with each moved about 4σ towards the other. */
    public static double spread(long[] totals, double[] exposures) {
        if (totals.length != exposures.length) {
            throw new IllegalArgumentException(totals.length + " totals have " + exposures.length + " exposures");
        }
        double highest = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int run = 0; run < totals.length; run++) {
            // The root of a count has a standard deviation of a half.
            double root = Math.sqrt((double) totals[run] + 1);
            highest = Math.max(highest, Math.pow(Math.max(0, root - 2), 2) / Checks.exposure(exposures[run]));
            lowest = Math.min(lowest, Math.pow(root + 2, 2) / exposures[run]);
        }
        return Math.max(1, highest / lowest);
    }

    /** Returns whether that spread is over 1.5, which suggests that the exposures are wrong or in another order. */
    public static boolean disagree(long[] totals, double[] exposures) {
        return spread(totals, exposures) > WIDE;
    }
}
