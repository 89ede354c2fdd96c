package org.poissontables.bulk;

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
    public int run(int[] counts, int from, int to, double b, double[] low, double[] high) {
        return lookup.cut && b > 0 ? from : Runs.bars(lookup.head, lookup.held, counts, from, to, stored, low, high);
    }

    @Override
    int run(Call call) {
        return call.counts.ints == null || (lookup.cut && call.each != null)
                ? Runs.wide(lookup, call, 1, -stored)
                : run(call.counts.ints, call.bin, call.end, call.value, call.low, call.high);
    }

    @Override
    void finish(Call call, int bins) {
        Block block = call.block();
        if (lookup.cut) {
            Passes.raise(block.low, block.high, bins, call.values(bins));
        }
        Passes.distances(block.counts, stored, bins, block.low, block.high);
    }

    @Override
    void finishOne(Call call, double count, double b) {
        int bin = call.bin;
        call.low[bin] = (count - stored) - (lookup.cut ? Math.max(call.low[bin], b) : call.low[bin]);
        call.high[bin] = (lookup.cut ? Math.max(call.high[bin], b) : call.high[bin]) - (count - stored);
    }
}
