package org.poissontables.monitor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.poissontables.Counts;
import org.poissontables.monitor.runs.Bands;

/** One run against the good ones. It is immutable, and takes 8 bytes a bin beside what it was compared with. */
public final class Comparison {
    private final Bands bands;
    private final double scale;
    private final double alpha;
    private final double[] z;
    private final int[] outliers;
    private final List<Region> regions;

    Comparison(Bands bands, Counts run, double scale, double alpha, int[] outliers, List<Region> regions) {
        this.bands = bands;
        this.scale = scale;
        this.alpha = alpha;
        this.outliers = outliers;
        this.regions = regions;
        z = new double[bands.end];
        bands.z(run, scale, z, new double[512]);
    }

    /** Returns the factor from the good runs' summed counts to what is expected of this run. */
    public double scale() {
        return scale;
    }

    /** Returns the bins that are outliers, in order. A search for regions lists none. */
    public int[] outliers() {
        return outliers.clone();
    }

    /** Returns at most so many outliers, the worst first. */
    public int[] worst(int most) {
        return Arrays.stream(outliers)
                .boxed()
                .sorted(Comparator.comparingDouble(bin -> -Math.abs(z[bin])))
                .limit(most)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the regions, the worst first. A {@link Reference} finds none. */
    public List<Region> regions() {
        return regions;
    }

    /** Returns the largest |z| of any bin or region. */
    public double worstZ() {
        double worst = regions.isEmpty() ? 0 : Math.abs(regions.get(0).z());
        return Math.max(worst, Arrays.stream(z).map(Math::abs).max().orElse(0));
    }

    /** Returns a bin's z against the nearer edge of its band: 0 inside the band, and for a masked bin. */
    public double z(int bin) {
        return z[bin];
    }

    /** Returns the sum of the good runs' counts in a bin. */
    public long reference(int bin) {
        return (long) bands.counts[bin];
    }

    /** Returns that sum scaled to this run. */
    public double expected(int bin) {
        return scale * bands.counts[bin];
    }

    /** Returns the lowest ratio to the expected count that is normal for a bin. */
    public double bandLow(int bin) {
        return bands.low[bin];
    }

    /** Returns the highest such ratio. */
    public double bandHigh(int bin) {
        return bands.high[bin];
    }

    /** Returns how many bins expect anything, and are not masked. */
    public int expectingBins() {
        return (int) expecting().count();
    }

    /** Returns how many of those are too faint, or drift too far, for even a count of 0 to be an outlier. */
    public int faintBins() {
        // The chance that all m counts fall to the good runs is (1 + odds)^−m.
        double needed = -Math.log(alpha / 2);
        return (int) expecting()
                .filter(bin -> bands.counts[bin] * Math.log1p(scale * bands.low[bin]) <= needed)
                .count();
    }

    /** Returns how many bins have a band that is wider than counting explains: over 6σ of their expected count. */
    public int driftingBins() {
        return (int) expecting()
                .filter(bin -> (1 - bands.low[bin]) * Math.sqrt(expected(bin)) > 6)
                .count();
    }

    private IntStream expecting() {
        return IntStream.range(bands.first, bands.end).filter(bin -> bands.counts[bin] > 0 && !bands.masked[bin]);
    }
}
