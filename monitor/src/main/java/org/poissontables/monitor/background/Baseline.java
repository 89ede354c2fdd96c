package org.poissontables.monitor.background;

import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.ShiftColumn;

/**
 * A stream's rate, from the samples that lie a gap behind the one under test. Their plain average would be too low or
 * too high for as long as a window lasts, and raise false alarms, so each side takes the cautious end of its interval.
 */
public final class Baseline {
    private static final int SIGMAS = 2;
    public static final ConfidenceLevel LEVEL = ConfidenceLevel.sigma(SIGMAS);

    private static final double LAST_IN_TABLE = 0x1p53;

    private final ShiftColumn garwood;
    private final int length;
    private final int gap;
    private final SlidingSum counts;
    /** Null while every exposure has been 1. */
    private @Nullable SlidingSum exposures;

    private long samples;

    /** Takes Garwood's intervals at {@link #LEVEL}. */
    public Baseline(ShiftColumn garwood, int length, int gap) {
        this.garwood = garwood;
        this.length = length;
        this.gap = gap;
        counts = new SlidingSum(length, gap, 0);
    }

    /** Takes a sample whose exposure is above 0. */
    public void add(double count, double exposure) {
        if (exposures == null && exposure != 1) {
            exposures = new SlidingSum(length, gap, 1);
        }
        if (exposures != null) {
            exposures.add(exposure);
        }
        counts.add(count);
        samples++;
    }

    /** Gives no rate until the samples so far have all left the baseline. */
    public void restart() {
        samples = 0;
    }

    /** Returns the next sample's rate for the test of an excess or of a deficit, or NaN if there is none yet. */
    public double rate(boolean excess) {
        if (samples < length + gap) {
            return Double.NaN;
        }
        double sum = counts.sum();
        double exposure = exposures == null ? length : exposures.sum();
        if (sum > LAST_IN_TABLE) {
            return (sum + (excess ? SIGMAS : -SIGMAS) * Math.sqrt(sum)) / exposure;
        }
        return (excess ? garwood.upper((long) sum) : garwood.lower((long) sum)) / exposure;
    }
}
