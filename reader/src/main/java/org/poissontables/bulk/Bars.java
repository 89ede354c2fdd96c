package org.poissontables.bulk;

import org.jspecify.annotations.Nullable;

/**
 * The distances from each bin's estimate to its ends. A subtracted background cancels in a distance, so it is left out
 * and cannot cost digits; only a cut column needs it, as the lowest end.
 */
public final class Bars extends Question {
    /** The background that the stored ends already allow for. */
    private final double stored;

    /** Takes the column, and the background that is part of its key. */
    public Bars(Lookup lookup, double storedBackground) {
        super(lookup);
        stored = storedBackground;
    }

    @Override
    int run(int[] counts, int from, int to, double b, double @Nullable [] each, double[] low, double[] high) {
        return lookup.cut && (b > 0 || each != null)
                ? from
                : IntRuns.bars(lookup.head, lookup.held, counts, from, to, stored, low, high);
    }

    @Override
    int runWide(Object counts, int from, int to, double b, double[] low, double[] high) {
        return WideRuns.run(lookup, counts, from, to, 1, -stored, low, high);
    }

    @Override
    void finish(Block block, int bins, double b, double @Nullable [] each) {
        if (lookup.cut && each != null) {
            Passes.raise(block.low, block.high, bins, each);
        } else if (lookup.cut) {
            Passes.raise(block.low, block.high, 0, bins, b);
        }
        Passes.distances(block.counts, stored, bins, block.low, block.high);
    }

    @Override
    void finish(double count, double b, int bin, double[] low, double[] high) {
        double estimate = count - stored;
        low[bin] = estimate - (lookup.cut ? Math.max(low[bin], b) : low[bin]);
        high[bin] = (lookup.cut ? Math.max(high[bin], b) : high[bin]) - estimate;
    }
}
