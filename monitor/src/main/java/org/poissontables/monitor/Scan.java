package org.poissontables.monitor;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.poissontables.Counts;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.Significance;
import org.poissontables.monitor.windows.Departure;
import org.poissontables.monitor.windows.Ranking;
import org.poissontables.monitor.windows.ScanToys;
import org.poissontables.monitor.windows.Search;
import org.poissontables.monitor.windows.Threshold;

/**
 * Where is the bump? It finds the most significant windows of a histogram against its expectation, among all places and
 * widths, by the same z as a {@link Trigger}. It is immutable and thread-safe.
 *
 * <pre>{@code
 * Scan scan = Scan.builder(table).maxWidth(20).build();
 * for (Window bump : scan.top(counts, expected, 3)) {
 *     double chance = scan.globalP(bump, counts.size());
 * }
 * }</pre>
 */
public final class Scan {
    private final Significance significance;
    private final Side side;
    private final List<Departure> departures;
    private final int maxWidth;

    private Scan(Builder builder) {
        significance = builder.significance;
        side = builder.side;
        departures = Departure.of(significance, side, Checks.tolerance(builder.tolerance, side));
        maxWidth = builder.maxWidth;
    }

    /** Starts a scan for excesses of any width, with no tolerance. */
    public static Builder builder(IntervalTable table) {
        return new Builder(Lookups.significance(table));
    }

    /**
     * Returns the most significant window, then the best that does not overlap it, and so on. There are fewer than
     * were asked for once no window is left whose z is not 0. A slice keeps its bins' numbers. It takes 8 bytes
     * a bin, and further windows add little to the time.
     *
     * @param expected each bin's mean, background included
     * @throws InvalidValueException if a count or mean is invalid; it names the bin
     */
    public List<Window> top(Counts counts, double[] expected, int windows) {
        Checks.atLeast(1, windows, "the number of windows");
        int end = counts.first() + counts.size();
        double[] observed = new double[end];
        // These z are not wanted. The call checks every count and mean, and names a bad bin as all bulk calls do.
        significance.z(counts, expected, observed);
        for (int bin = counts.first(); bin < end; bin++) {
            observed[bin] = (double) counts.get(bin);
        }
        return new Ranking(new Search(departures, maxWidth, observed, expected), counts.first(), end).top(windows);
    }

    /**
     * Returns an estimate of the chance that the expectation alone gives a window as significant anywhere: the number
     * of bins times a {@linkplain Trigger#falseAlarmRate trigger's rate} at its z, and at most 1. It errs high.
     * The look-elsewhere chance of the studies module is for single, independent bins, and would be too small here,
     * where windows of every width are tried.
     */
    public double globalP(Window window, int bins) {
        return Math.min(1, Checks.atLeast(1, bins, "the bins") * Threshold.falseAlarmRate(window.z(), side));
    }

    /**
     * Returns that chance for each window from toys, as (1 + hits)/(1 + toys). It uses every core, and depends on the
     * seed alone.
     *
     * @param expected the means of the bins that were scanned, and no others
     * @param progress told the share of the work done, from 0 to 1, on the calling thread
     */
    public double[] globalP(List<Window> windows, double[] expected, long toys, long seed, DoubleConsumer progress)
            throws InterruptedException {
        Checks.atLeast(1, toys, "the number of toys");
        int valid = Checks.validMeans(expected, expected.length);
        if (valid < expected.length) {
            throw Checks.badMean(expected[valid], "bin " + valid);
        }
        return new ScanToys(departures, maxWidth, expected, windows).chances(toys, seed, progress);
    }

    /** The settings of a scan. */
    public static final class Builder {
        private final Significance significance;
        private Side side = Side.EXCESS;
        private double tolerance;
        private int maxWidth = Integer.MAX_VALUE;

        private Builder(Significance significance) {
            this.significance = significance;
        }

        /** Sets what is looked for. */
        public Builder side(Side watched) {
            side = watched;
            return this;
        }

        /** Allows the expectation to be wrong by a fraction, as {@link Trigger.Builder#tolerance} does. */
        public Builder tolerance(double fraction) {
            tolerance = Checks.tolerance(fraction, Side.EXCESS);
            return this;
        }

        /** Takes only windows of at most this many bins. */
        public Builder maxWidth(int bins) {
            maxWidth = (int) Checks.atLeast(1, bins, "the largest width");
            return this;
        }

        /** Returns the scan. */
        public Scan build() {
            return new Scan(this);
        }
    }
}
