package org.poissontables.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.monitor.runs.Bands;
import org.poissontables.monitor.runs.Totals;
import org.poissontables.monitor.runs.Verdicts;
import org.poissontables.generator.RateRatio;

/**
 * Is this run like the good ones? It takes no count as exact, and learns from the good runs how far each bin drifts.
 *
 * <pre>{@code
 * Reference reference = Reference.builder(table, ConfidenceLevel.sigma(5)).add(monday).add(tuesday).build();
 * int found = reference.outliers(today, bins);
 * }</pre>
 *
 * <p>A bin is an outlier when the exact interval for the ratio of its rate to that of the good runs lies wholly outside
 * its band. Without exposures, totals stand for them, and only the shape is tested. The run's total then leaves out its
 * outliers, so one hot bin does not make the others look low.
 *
 * <p>It is immutable and thread-safe, and takes 25 bytes a bin however many runs it was built from. Only a thread's
 * first call allocates. A run must have the same bins as the good ones. An invalid count or exposure gives an {@link
 * InvalidValueException}, as does a run with neither counts nor an exposure.
 */
public final class Reference {
    private final Bands bands;
    private final Verdicts verdicts;
    private final boolean hasExposures;

    private Reference(Verdicts verdicts, boolean hasExposures) {
        bands = verdicts.bands;
        this.verdicts = verdicts;
        this.hasExposures = hasExposures;
    }

    /** Starts a reference with no tolerance or mask. The table need not hold the level. */
    public static Builder builder(IntervalTable table, ConfidenceLevel level) {
        return new Builder(table, level);
    }

    /**
     * Lists the outliers of a run's shape in order, and returns how many there are, <b>even if {@code bins} is too
     * short</b>. It then holds the first of them.
     */
    public int outliers(Counts run, int[] bins) {
        return verdicts.outliers(run, scale(run), bins);
    }

    /**
     * Lists the outliers of a run whose exposure is known, in the same way.
     *
     * @throws IllegalStateException if the good runs had no exposures
     */
    public int outliers(Counts run, double exposure, int[] bins) {
        return verdicts.outliers(checked(run), scale(exposure), bins);
    }

    /**
     * Writes every bin's z: that of its ratio against the nearer edge of its band, positive above it and negative
     * below. It is finite, and 0 inside the band and for a masked bin.
     */
    public void z(Counts run, double[] z) {
        write(run, scale(run), z);
    }

    /** Writes every bin's z for a run whose exposure is known. */
    public void z(Counts run, double exposure, double[] z) {
        write(checked(run), scale(exposure), z);
    }

    /** Returns one bin's z. It has to total the whole run, so for many bins ask for them all. */
    public double z(Counts run, int bin) {
        return bands.z(bin, run.get(bin), scale(run));
    }

    /** Returns one bin's z for a run whose exposure is known, in constant time. */
    public double z(Counts run, double exposure, int bin) {
        return bands.z(bin, checked(run).get(bin), scale(exposure));
    }

    private void write(Counts run, double scale, double[] z) {
        if (z.length < bands.end) {
            throw new IndexOutOfBoundsException("an array of length " + z.length + " is too short for " + run);
        }
        for (int bin = bands.first; bin < bands.end; bin++) {
            z[bin] = bands.z(bin, run.get(bin), scale);
        }
    }

    /** Returns the factor from a bin's {@link #count} to what is expected of this run, by their totals. */
    public double scale(Counts run) {
        return Totals.scale(checked(run), verdicts);
    }

    /** Returns that factor for a run whose exposure is known. */
    public double scale(double exposure) {
        if (!hasExposures) {
            throw new IllegalStateException("the good runs have no exposures, so the run cannot have one");
        }
        return Checks.exposure(exposure) / bands.exposure;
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

    private Counts checked(Counts run) {
        return sameBins(run, bands.first, bands.end);
    }

    private static Counts sameBins(Counts run, int first, int end) {
        if (run.first() != first || run.size() != end - first) {
            throw new IllegalArgumentException(
                    "this run has " + run + ", but the good runs have the bins " + first + " to " + (end - 1));
        }
        return run;
    }

    /** The good runs and the settings of a reference, in any order. */
    public static final class Builder {
        private final IntervalTable table;
        private final ConfidenceLevel level;
        /** With an exposure of 0 where none is known. */
        private final List<Bands.Run> runs = new ArrayList<>();

        private int first;
        private int end;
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
            if (runs.isEmpty()) {
                first = run.first();
                end = first + (int) Checks.atLeast(1, run.size(), "the number of bins");
            } else if ((exposure > 0) != hasExposures()) {
                throw new IllegalArgumentException("either every good run has an exposure, or none has");
            }
            sameBins(run, first, end);
            long[] copy = new long[end];
            Arrays.setAll(copy, bin -> bin < first ? 0 : run.get(bin));
            runs.add(new Bands.Run(Counts.of(copy).slice(first, end - first), exposure));
            return this;
        }

        private boolean hasExposures() {
            return runs.get(0).exposure() > 0;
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
            if (runs.isEmpty()) {
                throw new IllegalStateException("a reference needs at least one good run");
            }
            boolean[] masked = new boolean[end];
            for (int bin : mask) {
                if (bin < first || bin >= end) {
                    throw new InvalidValueException("the masked bin " + bin + " is not among "
                            + runs.get(0).counts());
                }
                masked[bin] = true;
            }
            List<Bands.Run> exposed = hasExposures()
                    ? runs
                    : IntStream.range(0, runs.size())
                            .mapToObj(run -> withTotal(run, masked))
                            .toList();
            Bands bands = new Bands(exposed, masked, tolerance, Lookups.garwood(table, Bands.NOISE));
            return new Reference(new Verdicts(bands, RateRatio.column(table, level)), hasExposures());
        }

        private Bands.Run withTotal(int run, boolean[] masked) {
            Counts counts = runs.get(run).counts();
            double total = IntStream.range(first, end)
                    .filter(bin -> !masked[bin])
                    .mapToDouble(counts::get)
                    .sum();
            if (total == 0) {
                throw new InvalidValueException("good run " + (run + 1) + " of " + runs.size()
                        + " has no counts, so its total cannot stand for its exposure");
            }
            return new Bands.Run(counts, total);
        }
    }
}
