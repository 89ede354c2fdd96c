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
        int bin = from;
        int end;
        do {
            // A cut column goes a block at a time, to raise its ends while they are in the first cache.
            int start = bin;
            end = lookup.cut ? bin + Math.min(to - bin, Block.SIZE) : to;
            bin = each == null
                    ? IntRuns.ends(lookup.head, lookup.held, counts, bin, end, b, low, high)
                    : IntRuns.ends(lookup.head, lookup.held, counts, bin, end, each, low, high);
            if (lookup.cut) {
                Passes.raise(low, high, start, bin, 0);
            }
        } while (bin == end && bin < to);
        return bin;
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
