package org.poissontables.monitor.runs;

import org.poissontables.Counts;
import org.poissontables.InvalidValueException;

/**
 * Scales the good runs to a run whose exposure is not known, by the ratio of their totals. One very hot bin would make
 * all others look low, so the totals are taken again without the outliers, a few times over. Of the scales tried, the
 * one that leaves the fewest outliers wins.
 */
public final class Totals {
    private static final int RETAKES = 5;
    private static final int MAX_STEPS = 100;
    /** Finer than the noise of the largest count. */
    private static final double LEAST_STEP = 1 + 1e-8;

    /** Room to read counts into. */
    public final double[] block = new double[512];

    // At the scale last tried: the totals of the bins that are no outliers, and by how many the high ones lead.
    private double observed;
    private double reference;
    private int lead;

    private double best;
    private int fewest;

    /** Returns the scale. The object holds the sums meanwhile, so only one thread may use it at a time. */
    public double fit(Counts run, Verdicts verdicts) {
        // Nothing is an outlier at this scale, so these are the plain totals.
        attempt(run, verdicts, Double.NaN);
        double half = reference / 2;
        fewest = Integer.MAX_VALUE;
        attempt(run, verdicts, ratio(observed, reference));
        if (reference < half) {
            balance(run, verdicts, half);
        }
        double scale = best;
        for (int i = 0; i < RETAKES && observed > 0 && reference > 0 && observed / reference != scale; i++) {
            scale = observed / reference;
            attempt(run, verdicts, scale);
        }
        return best;
    }

    static double ratio(double observed, double reference) {
        if (observed == 0 || reference == 0) {
            throw new InvalidValueException((observed == 0 ? "the run has" : "the good runs have")
                    + " no counts, so totals cannot stand for exposures");
        }
        return observed / reference;
    }

    /**
     * With most counts in outliers, too little is left to total. A wrong scale moves many bins one way and a fault
     * moves few, so this bisects towards as many high bins as low.
     */
    private void balance(Counts run, Verdicts verdicts, double half) {
        double scale = best;
        double step = 2;
        boolean firstUp = lead > 0;
        for (int i = 0; i < MAX_STEPS && step > LEAST_STEP && lead != 0 && reference < half; i++) {
            if (step < 2 || (lead > 0) != firstUp) {
                step = Math.sqrt(step);
            }
            scale = lead > 0 ? scale * step : scale / step;
            attempt(run, verdicts, scale);
        }
        attempt(run, verdicts, best);
    }

    private void attempt(Counts run, Verdicts verdicts, double scale) {
        Bands bands = verdicts.bands;
        observed = 0;
        reference = 0;
        lead = 0;
        int outliers = 0;
        for (int from = bands.first, length; from < bands.end; from += length) {
            length = run.read(from, block);
            for (int i = 0, next; i < length; i = next + 1) {
                next = verdicts.nextOutlier(block, from, i, length, scale);
                add(verdicts, from, i, next);
                if (next < length) {
                    outliers++;
                    // A dead bin is low at any scale, and so has no say.
                    lead += block[next] > 0 ? (block[next] > scale * bands.counts[from + next] ? 1 : -1) : 0;
                }
            }
        }
        if (outliers <= fewest) {
            fewest = outliers;
            best = scale;
        }
    }

    /** Adds part of the block, which starts at the bin {@code first}, to the totals. */
    private void add(Verdicts verdicts, int first, int from, int to) {
        double ofRun = observed;
        double ofGood = reference;
        for (int i = from; i < to; i++) {
            if (!verdicts.untotalled[first + i]) {
                ofRun += block[i];
                ofGood += verdicts.bands.counts[first + i];
            }
        }
        observed = ofRun;
        reference = ofGood;
    }
}
