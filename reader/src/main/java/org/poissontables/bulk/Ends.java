package org.poissontables.bulk;

/** The ends of each bin's interval, less its background. */
public final class Ends extends Question {
    /** Takes the column. */
    public Ends(Lookup lookup) {
        super(lookup);
    }

    @Override
    public int run(int[] counts, int from, int to, double b, double[] low, double[] high) {
        return lookup.cut ? from : Runs.ends(lookup.head, lookup.held, counts, from, to, b, low, high);
    }

    @Override
    int run(Call call) {
        int[] counts = call.counts.ints;
        if (counts == null) {
            return Runs.wide(lookup, call, 0, call.value);
        }
        // A cut column goes a block at a time, to raise the ends while they are in the first cache.
        for (int bin = call.bin; ; bin += Block.SIZE) {
            int to = lookup.cut ? bin + Math.min(call.end - bin, Block.SIZE) : call.end;
            int done = call.each == null
                    ? Runs.ends(lookup.head, lookup.held, counts, bin, to, call.value, call.low, call.high)
                    : Runs.ends(lookup.head, lookup.held, counts, bin, to, call.each, call.low, call.high);
            Passes.raise(call.low, call.high, bin, lookup.cut ? done : bin, 0);
            if (done < to || done == call.end) {
                return done;
            }
        }
    }

    @Override
    void finish(Call call, int bins) {
        if (call.each != null) {
            Passes.subtract(call.block().low, call.block().high, bins, call.values(bins));
        }
        finish(call.block(), bins, call.value);
    }

    void finish(Block block, int bins, double b) {
        if (b != 0) {
            Passes.subtract(block.low, block.high, bins, b);
        }
        if (lookup.cut) {
            Passes.raise(block.low, block.high, 0, bins, 0);
        }
    }

    @Override
    void finishOne(Call call, double count, double b) {
        int bin = call.bin;
        call.low[bin] = lookup.cut ? Math.max(call.low[bin] - b, 0) : call.low[bin] - b;
        call.high[bin] = lookup.cut ? Math.max(call.high[bin] - b, 0) : call.high[bin] - b;
    }
}
