package org.poissontables.bulk;

import org.jspecify.annotations.Nullable;

/** The ends of each bin's interval, less its background. */
public final class Ends extends Question {
    /** Takes the column. */
    public Ends(Lookup lookup) {
        super(lookup);
    }

    @Override
    int run(int[] counts, int from, int to, double b, double @Nullable [] each, double[] low, double[] high) {
        if (!lookup.cut) {
            return uncut(counts, from, to, b, each, low, high);
        }
        // A block at a time, to raise the ends while they are in the first cache.
        for (int bin = from; ; bin += Block.SIZE) {
            int done = uncut(counts, bin, bin + Math.min(to - bin, Block.SIZE), b, each, low, high);
            Passes.raise(low, high, bin, done, 0);
            if (done - bin < Block.SIZE) {
                return done;
            }
        }
    }

    private int uncut(int[] counts, int from, int to, double b, double @Nullable [] each, double[] low, double[] high) {
        return each == null
                ? IntRuns.ends(lookup.head, lookup.held, counts, from, to, b, low, high)
                : IntRuns.ends(lookup.head, lookup.held, counts, from, to, each, low, high);
    }

    @Override
    int runWide(Object counts, int from, int to, double b, double[] low, double[] high) {
        return WideRuns.run(lookup, counts, from, to, 0, b, low, high);
    }

    @Override
    void finish(Block block, int bins, double b, double @Nullable [] each) {
        if (each != null) {
            Passes.subtract(block.low, block.high, bins, each);
        } else if (b != 0) {
            Passes.subtract(block.low, block.high, bins, b);
        }
        if (lookup.cut) {
            Passes.raise(block.low, block.high, 0, bins, 0);
        }
    }

    @Override
    void finish(double count, double b, int bin, double[] low, double[] high) {
        low[bin] = lookup.cut ? Math.max(low[bin] - b, 0) : low[bin] - b;
        high[bin] = lookup.cut ? Math.max(high[bin] - b, 0) : high[bin] - b;
    }
}
