package org.poissontables.monitor.runs;

import java.util.Arrays;
import java.util.List;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.InvalidValueException;
import org.poissontables.RatioColumn;

/**
 * What good runs say of each bin: their summed count, and the band of ratios to it that is normal. The band is the
 * drift that they show beyond their own noise, squared for a margin, and at least the tolerance. Arrays are by bin
 * number, and never change.
 */
public final class Bands {
    /** The level of a good run's own noise. */
    public static final ConfidenceLevel NOISE = ConfidenceLevel.sigma(1);

    public final int first;
    public final int end;
    public final double exposure;
    public final double[] counts;
    public final double[] low;
    public final double[] high;
    public final boolean[] masked;

    /** A good run's counts by bin number, and its exposure. */
    public record Run(Counts counts, double exposure) {}

    public Bands(List<Run> runs, boolean[] masked, double tolerance, Column garwood) {
        this.masked = masked;
        first = runs.get(0).counts().first();
        end = masked.length;
        exposure = runs.stream().mapToDouble(Run::exposure).sum();
        counts = new double[end];
        low = new double[end];
        high = new double[end];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        double[] lower = new double[end];
        double[] upper = new double[end];
        for (Run run : runs) {
            garwood.endpoints(run.counts(), lower, upper);
            double share = run.exposure() / exposure;
            for (int bin = first; bin < end; bin++) {
                add(bin, run.counts().get(bin));
                low[bin] = Math.min(low[bin], upper[bin] / share);
                high[bin] = Math.max(high[bin], lower[bin] / share);
            }
        }
        for (int bin = first; bin < end; bin++) {
            double least = counts[bin] == 0 ? 1 : Math.min(1, low[bin] / counts[bin]);
            double most = counts[bin] == 0 ? 1 : Math.max(1, high[bin] / counts[bin]);
            low[bin] = Math.min(least * least, 1 - tolerance);
            high[bin] = Math.max(most * most, 1 + tolerance);
        }
    }

    private void add(int bin, long count) {
        if ((long) counts[bin] + count > 1L << 53) {
            throw new InvalidValueException("the good runs' counts in bin " + bin + " add up to more than 2^53");
        }
        counts[bin] += (double) count;
    }

    /** Returns the z of a count whose exposure is {@code scale} times that of the good runs. */
    public double z(int bin, long count, double scale) {
        double expected = scale * counts[bin];
        if (masked[bin]) {
            return 0;
        }
        if ((double) count > high[bin] * expected) {
            return Math.max(0, RatioColumn.z(count, scale * high[bin], (long) counts[bin], 1));
        }
        if ((double) count < low[bin] * expected) {
            return Math.min(0, RatioColumn.z(count, scale * low[bin], (long) counts[bin], 1));
        }
        return 0;
    }
}
