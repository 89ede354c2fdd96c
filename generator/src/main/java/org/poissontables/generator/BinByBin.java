package org.poissontables.generator;

import org.poissontables.Counts;
import org.poissontables.InvalidValueException;

/** A bulk call of {@link Intervals} in which any bin may have to be solved. Good for one use. */
final class BinByBin {
    private final Intervals intervals;
    private final boolean bars;
    private final Counts counts;
    private final double[] low;
    private final double[] high;
    private final int end;
    private final double[] ends = new double[2];

    BinByBin(Intervals intervals, boolean bars, Counts counts, double[] low, double[] high) {
        this.intervals = intervals;
        this.bars = bars;
        this.counts = counts;
        this.low = low;
        this.high = high;
        end = counts.first() + counts.size();
        checkLength(low);
        checkLength(high);
        if (low == high && counts.size() > 0) {
            throw new IllegalArgumentException("the two output arrays are the same array");
        }
    }

    private void checkLength(double[] array) {
        if (array.length < end) {
            throw new IndexOutOfBoundsException("an array of length " + array.length + " is too short for " + counts);
        }
    }

    void fill(double[] backgrounds) {
        checkLength(backgrounds);
        for (int bin = counts.first(); bin < end; bin++) {
            fill(bin, backgrounds[bin]);
        }
    }

    void fill(double background) {
        for (int bin = counts.first(); bin < end; bin++) {
            fill(bin, background);
        }
    }

    private void fill(int bin, double background) {
        long count = counts.get(bin);
        try {
            intervals.lookup(count, background, ends);
        } catch (InvalidValueException e) {
            throw new InvalidValueException("bin " + bin + ": " + e.getMessage());
        }
        double estimate = (double) count - background;
        low[bin] = bars ? estimate - ends[0] : ends[0];
        high[bin] = bars ? ends[1] - estimate : ends[1];
    }
}
