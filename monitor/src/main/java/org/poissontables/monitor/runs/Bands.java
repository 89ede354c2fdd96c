package org.poissontables.monitor.runs;

import java.util.Arrays;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.RatioColumn;

/**
 * What good runs say of each bin: their summed count, and the band of ratios to it that is normal. Arrays are by bin
 * number, with any blocks of bins after them, and never change once they are learned.
 */
public final class Bands {
    /** The level of a good run's own noise. */
    public static final ConfidenceLevel NOISE = ConfidenceLevel.sigma(1);

    public final int first;
    public final int end;
    /** The sum of the good runs' exposures, or 0 if they have none. */
    public final double exposure;

    public final double[] counts;
    public final double[] low;
    public final double[] high;
    public final boolean[] masked;

    Bands(GoodRuns runs, boolean[] masked, int size) {
        this.masked = masked;
        first = runs.first;
        end = runs.end;
        exposure = runs.hasExposures()
                ? Arrays.stream(runs.exposuresOrTotals(masked)).sum()
                : 0;
        counts = new double[size];
        low = new double[size];
        high = new double[size];
    }

    /** Makes each band the drift that the runs show beyond their noise, squared for a margin, or the tolerance. */
    public static Bands of(GoodRuns runs, double[] exposures, boolean[] masked, double tolerance, Column garwood) {
        Bands bands = new Bands(runs, masked, runs.end);
        boolean[] none = new boolean[runs.end];
        double[] sums = runs.sum(none, bands.counts);
        // First the lowest and highest sums that the runs point to, beyond their noise.
        double[] low = bands.low;
        double[] high = bands.high;
        System.arraycopy(sums, 0, low, 0, runs.end);
        System.arraycopy(sums, 0, high, 0, runs.end);
        double[] counts = new double[runs.end];
        double all = Arrays.stream(exposures).sum();
        for (int run = 0; run < runs.size(); run++) {
            runs.unpack(run, none, counts);
            double share = exposures[run] / all;
            for (int bin = runs.first; bin < runs.end; bin++) {
                double count = counts[bin];
                if (mayEndBelow(count, share * low[bin])) {
                    low[bin] = Math.min(low[bin], garwood.upper((long) count) / share);
                } else if (mayStartAbove(count, share * high[bin])) {
                    high[bin] = Math.max(high[bin], garwood.lower((long) count) / share);
                }
            }
        }
        for (int bin = runs.first; bin < runs.end; bin++) {
            double least = sums[bin] == 0 ? 1 : low[bin] / sums[bin];
            double most = sums[bin] == 0 ? 1 : high[bin] / sums[bin];
            low[bin] = Math.min(least * least, 1 - tolerance);
            high[bin] = Math.max(most * most, 1 + tolerance);
        }
        return bands;
    }

    /** Spares most lookups: Garwood's interval at 1σ or more ends above n + √n + 1. */
    static boolean mayEndBelow(double count, double mean) {
        return mean > count + 1 && (mean - count - 1) * (mean - count - 1) > count;
    }

    /** Likewise it starts below n − √n + ½. */
    static boolean mayStartAbove(double count, double mean) {
        return count > mean && (count - mean + 0.5) * (count - mean + 0.5) > count;
    }

    /** Returns the run, if it has these bins. */
    public Counts checked(Counts run) {
        return GoodRuns.sameBins(run, first, end);
    }

    /** Returns the factor from a bin's sum to what is expected of a run with a valid exposure. */
    public double scale(double ofRun) {
        if (exposure == 0) {
            throw new IllegalStateException("the good runs have no exposures, so the run cannot have one");
        }
        return ofRun / exposure;
    }

    /** Writes every bin's z, reading the run through the block. */
    public void z(Counts run, double scale, double[] z, double[] block) {
        if (z.length < end) {
            throw new IndexOutOfBoundsException("an array of length " + z.length + " is too short for " + run);
        }
        for (int from = first, length; from < end; from += length) {
            length = run.read(from, block);
            for (int i = 0; i < length; i++) {
                z[from + i] = z(from + i, block[i], scale);
            }
        }
    }

    /** Returns the z of a count whose exposure is {@code scale} times that of the good runs. */
    public double z(int bin, double count, double scale) {
        return masked[bin] ? 0 : z(count, counts[bin], scale * low[bin], scale * high[bin]);
    }

    /** Returns the z of a count whose normal ratios to the reference are from {@code least} to {@code most}. */
    static double z(double count, double reference, double least, double most) {
        if (count > most * reference) {
            return Math.max(0, RatioColumn.z((long) count, most, (long) reference, 1));
        }
        if (count < least * reference) {
            return Math.min(0, RatioColumn.z((long) count, least, (long) reference, 1));
        }
        return 0;
    }
}
