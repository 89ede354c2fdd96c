package org.poissontables.monitor;

import java.util.List;
import org.poissontables.Counts;
import org.poissontables.monitor.runs.Faults;
import org.poissontables.monitor.runs.Finder;

/**
 * Finds the faults that are spread over many bins, and learns from the good runs how wide a margin they need.
 *
 * <pre>{@code
 * Regions regions = Reference.builder(table, ConfidenceLevel.sigma(5)).add(monday).add(tuesday).regions(256, 256);
 * for (Region region : regions.find(today)) { ... }
 * }</pre>
 *
 * <p>Every aligned block of 2^i bins, or of 2^i × 2^j, is tested as a {@link Reference} tests a bin, and the edges of
 * those that stand out are fitted. Without exposures only the shape is tested. It cannot see a fault in every second
 * faint bin, and may miss one that a good run had too.
 *
 * <p>It is immutable and thread-safe, and takes about 50 bytes a bin on one axis and 100 on two, however many runs it
 * was built from. A search allocates half as much again. It refuses what a reference does.
 */
public final class Regions {
    /** With fewer good runs, little is learned of drift, and a tolerance should stand in. */
    public static final int ENOUGH_RUNS = 5;

    private final Finder finder;
    private final List<Suspect> suspects;

    Regions(Finder finder, List<Suspect> suspects) {
        this.finder = finder;
        this.suspects = List.copyOf(suspects);
    }

    /** Returns the regions in which a run's shape differs, the worst first. */
    public List<Region> find(Counts run) {
        return faults(run).regions();
    }

    /**
     * Returns those of a run whose exposure is known.
     *
     * @throws IllegalStateException if the good runs had no exposures
     */
    public List<Region> find(Counts run, double exposure) {
        return faults(run, exposure).regions();
    }

    /** Returns the regions together with the scale, and each bin's expectation and band. */
    public Comparison compare(Counts run) {
        return comparison(run, faults(run));
    }

    /** Returns the same for a run whose exposure is known. */
    public Comparison compare(Counts run, double exposure) {
        return comparison(run, faults(run, exposure));
    }

    private Faults faults(Counts run) {
        return finder.find(finder.sums(run));
    }

    private Faults faults(Counts run, double exposure) {
        return new Faults(finder, finder.sums(run), finder.bands.scale(Checks.exposure(exposure)));
    }

    private Comparison comparison(Counts run, Faults faults) {
        return new Comparison(finder.bands, run, faults.scale, finder.alpha, new int[0], faults.regions());
    }

    /** Returns the threshold in σ: the level's, or more if noise in so many blocks would alarm in one run of 1000. */
    public double threshold() {
        return finder.threshold;
    }

    /** Returns the good runs that would alarm against the others. A fault in the same place may now not show. */
    public List<Suspect> suspects() {
        return suspects;
    }
}
