package org.poissontables.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.generator.RateRatio;
import org.poissontables.monitor.runs.Bands;
import org.poissontables.monitor.runs.Blocks;
import org.poissontables.monitor.runs.Drift;
import org.poissontables.monitor.runs.GoodRuns;
import org.poissontables.monitor.runs.OddBins;
import org.poissontables.monitor.runs.Totals;
import org.poissontables.monitor.runs.Verdicts;

/**
 * Is this run like the good ones? It takes no count as exact, and learns from the good runs how far each bin drifts.
 *
 * <pre>{@code
 * Reference reference = Reference.builder(table, ConfidenceLevel.sigma(5)).add(monday).add(tuesday).build();
 * Comparison result = reference.compare(today);
 * }</pre>
 *
 * <p>A bin is an outlier when the exact interval for the ratio of its rate to that of the good runs lies wholly outside
 * its band. Without exposures, totals stand for them, and only the shape is tested. The run's total then leaves out its
 * outliers, so one hot bin does not make the others look low. A bin that is hot or dead in a good run is in no total.
 * For faults that are spread over many bins, build {@link Regions} instead.
 *
 * <p>It is immutable and thread-safe, and takes about 25 bytes a bin however many runs it was built from. Apart from
 * {@code compare}, only a thread's first call allocates. A run must have the same bins as the good ones. An invalid
 * count or exposure gives an {@link InvalidValueException}, as does a run with neither counts nor an exposure.
 */
public final class Reference {
    /** The calls that allocate nothing need 4 kB to read counts into, which threads cannot share. */
    private static final ThreadLocal<Totals> SCRATCH = ThreadLocal.withInitial(Totals::new);

    private final Bands bands;
    private final Verdicts verdicts;
    private final List<Suspect> suspects;

    private Reference(Verdicts verdicts, List<Suspect> suspects) {
        bands = verdicts.bands;
        this.verdicts = verdicts;
        this.suspects = List.copyOf(suspects);
    }

    /** Starts a reference with no tolerance or mask. The table need not hold the level. */
    public static Builder builder(IntervalTable table, ConfidenceLevel level) {
        return new Builder(table, level);
    }

    /** Compares a run's shape with that of the good runs. */
    public Comparison compare(Counts run) {
        return compareAt(run, new Totals().fit(bands.checked(run), verdicts));
    }

    /**
     * Compares a run whose exposure is known.
     *
     * @throws IllegalStateException if the good runs had no exposures
     */
    public Comparison compare(Counts run, double exposure) {
        return compareAt(bands.checked(run), scale(exposure));
    }

    private Comparison compareAt(Counts run, double scale) {
        double[] block = new double[512];
        int[] outliers = new int[verdicts.outliers(run, scale, new int[0], block)];
        if (outliers.length > 0) {
            verdicts.outliers(run, scale, outliers, block);
        }
        return new Comparison(bands, run, scale, verdicts.ratio.level().alpha(), outliers, List.of());
    }

    /** Returns the good runs that have hot or dead bins, where a fault is now unlikely to show. Each place is a bin. */
    public List<Suspect> suspects() {
        return suspects;
    }

    /**
     * Lists the outliers of a run's shape in order, and returns how many there are, <b>even if {@code bins} is too
     * short</b>. It then holds the first of them.
     */
    public int outliers(Counts run, int[] bins) {
        return verdicts.outliers(run, scale(run), bins, SCRATCH.get().block);
    }

    /**
     * Lists the outliers of a run whose exposure is known, in the same way.
     *
     * @throws IllegalStateException if the good runs had no exposures
     */
    public int outliers(Counts run, double exposure, int[] bins) {
        return verdicts.outliers(bands.checked(run), scale(exposure), bins, SCRATCH.get().block);
    }

    /**
     * Writes every bin's z: that of its ratio against the nearer edge of its band, positive above it and negative
     * below. It is finite, and 0 inside the band and for a masked bin.
     */
    public void z(Counts run, double[] z) {
        bands.z(run, scale(run), z, SCRATCH.get().block);
    }

    /** Writes every bin's z for a run whose exposure is known. */
    public void z(Counts run, double exposure, double[] z) {
        bands.z(bands.checked(run), scale(exposure), z, SCRATCH.get().block);
    }

    /** Returns one bin's z. It has to total the whole run, so for many bins ask for them all. */
    public double z(Counts run, int bin) {
        return bands.z(bin, (double) run.get(bin), scale(run));
    }

    /** Returns one bin's z for a run whose exposure is known, in constant time. */
    public double z(Counts run, double exposure, int bin) {
        return bands.z(bin, (double) bands.checked(run).get(bin), scale(exposure));
    }

    /** Returns the factor from a bin's {@link #count} to what is expected of this run, by their totals. */
    public double scale(Counts run) {
        return SCRATCH.get().fit(bands.checked(run), verdicts);
    }

    /** Returns that factor for a run whose exposure is known. */
    public double scale(double exposure) {
        return bands.scale(Checks.exposure(exposure));
    }

    /** Returns the sum of the good runs' counts in a bin. */
    public long count(int bin) {
        return (long) bands.counts[bin];
    }

    /** Returns the lowest ratio to the expected count that is normal for a bin: above 0, and at most 1. */
    public double bandLow(int bin) {
        return bands.low[bin];
    }

    /** Returns the highest such ratio, which is at least 1. */
    public double bandHigh(int bin) {
        return bands.high[bin];
    }

    /** The good runs and the settings of a reference, in any order. */
    public static final class Builder {
        private final IntervalTable table;
        private final ConfidenceLevel level;
        private final GoodRuns runs = new GoodRuns();

        private final int[] underflows = new int[2];
        private final int[] overflows = new int[2];
        private int[] mask = {};
        private double tolerance;

        private Builder(IntervalTable table, ConfidenceLevel level) {
            this.table = table;
            this.level = level;
        }

        /** Copies a good run whose exposure is not known. */
        public Builder add(Counts run) {
            return copy(run, 0);
        }

        /** Copies a good run with its exposure, such as a live time or a luminosity. Then all must have one. */
        public Builder add(Counts run, double exposure) {
            return copy(run, Checks.exposure(exposure));
        }

        private Builder copy(Counts run, double exposure) {
            Checks.atLeast(1, run.size(), "the number of bins");
            runs.add(run, exposure);
            return this;
        }

        /** Makes every band reach at least from 1 − f to 1 + f, for a fraction f below 1. */
        public Builder tolerance(double fraction) {
            tolerance = Checks.tolerance(fraction, Side.BOTH);
            return this;
        }

        /** Adds bins that are known to be bad. They are never outliers, and are in no total. */
        public Builder mask(int... bins) {
            mask = IntStream.concat(Arrays.stream(mask), Arrays.stream(bins)).toArray();
            return this;
        }

        /**
         * Returns the reference.
         *
         * @throws IllegalStateException if there is no good run
         * @throws InvalidValueException if a masked bin does not exist, or a run has neither counts nor an exposure
         */
        public Reference build() {
            boolean[] masked = masked();
            OddBins odd = new OddBins(runs, masked, Lookups.garwood(table, OddBins.NOISE));
            double[] exposures = runs.exposuresOrTotals(odd.untotalled);
            Bands bands = Bands.of(runs, exposures, masked, tolerance, Lookups.garwood(table, Bands.NOISE));
            return new Reference(new Verdicts(bands, odd.untotalled, RateRatio.column(table, level)), odd.suspects);
        }

        /** Says that the runs hold flow bins on axis 0 or 1, which {@link #regions} then tests singly. */
        public Builder flowBins(int axis, boolean underflow, boolean overflow) {
            underflows[axis] = underflow ? 1 : 0;
            overflows[axis] = overflow ? 1 : 0;
            return this;
        }

        /**
         * Returns a search for regions. It refuses what {@link #build} does, and a shape that the runs do not have.
         *
         * @param shape the number of bins on one axis or two, without flow bins; the last runs fastest
         */
        public Regions regions(int... shape) {
            boolean[] masked = masked();
            if (shape.length < 1 || shape.length > 2 || Arrays.stream(shape).anyMatch(length -> length < 1)) {
                throw new IllegalArgumentException("regions need one axis or two, not " + Arrays.toString(shape));
            }
            long bins = IntStream.range(0, 2)
                    .mapToLong(axis -> (axis < shape.length ? shape[axis] : 1L) + underflows[axis] + overflows[axis])
                    .reduce(1, Math::multiplyExact);
            if (bins != runs.end || (shape.length == 1 && underflows[1] + overflows[1] > 0)) {
                throw new IllegalArgumentException("the shape " + Arrays.toString(shape) + " has " + bins
                        + " bins with any flow bins, but the good runs have " + runs.end);
            }
            return search(masked, new Blocks(shape, underflows, overflows));
        }

        /** Returns a search that tests only single bins, for three axes or bins in no order. They form one axis. */
        public Regions singleBins() {
            return search(masked(), Blocks.singles(runs.end));
        }

        private Regions search(boolean[] masked, Blocks blocks) {
            if (runs.first != 0) {
                throw new IllegalArgumentException("regions need whole histograms, not a slice from bin " + runs.first);
            }
            OddBins odd = new OddBins(runs, masked, Lookups.garwood(table, OddBins.NOISE));
            Drift drift = new Drift(runs, odd, blocks, tolerance, level, Lookups.garwood(table, Bands.NOISE));
            return new Regions(drift.finder, drift.suspects);
        }

        /** Checks the runs and the mask, and returns it by bin. */
        private boolean[] masked() {
            if (runs.size() == 0) {
                throw new IllegalStateException("a reference needs at least one good run");
            }
            boolean[] masked = new boolean[runs.end];
            for (int bin : mask) {
                if (bin < runs.first || bin >= runs.end) {
                    throw new InvalidValueException(
                            "the masked bin " + bin + " is not among the bins " + runs.first + " to " + (runs.end - 1));
                }
                masked[bin] = true;
            }
            double[] totals = runs.exposuresOrTotals(masked);
            for (int run = 0; run < totals.length; run++) {
                if (totals[run] == 0) {
                    throw new InvalidValueException("good run " + (run + 1) + " of " + runs.size()
                            + " has no counts, so its total cannot stand for its exposure");
                }
            }
            return masked;
        }
    }
}
