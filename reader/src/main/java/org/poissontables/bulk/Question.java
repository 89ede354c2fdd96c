package org.poissontables.bulk;

import org.jspecify.annotations.Nullable;

/**
 * A question with two answers for each bin, worked a block at a time: load the counts, look them up, finish, copy out.
 * A subclass says only how to finish. The background is {@code each[bin]} if there is such an array, and else {@code
 * b}; the caller has checked it.
 */
public abstract sealed class Question permits Ends, Bars {
    final Lookup lookup;

    Question(Lookup lookup) {
        this.lookup = lookup;
    }

    /** Writes the bins in order, and returns the first whose count has no answer, or else {@code to}. */
    public final int answer(
            Object counts, int from, int to, double b, double @Nullable [] each, double[] low, double[] high) {
        // The usual call is one run. Outside any loop, the JIT has more registers for it.
        int bin = counts instanceof int[] ints
                ? run(ints, from, to, b, each, low, high)
                : each == null ? runWide(counts, from, to, b, low, high) : from;
        if (bin == to) {
            return to;
        }
        return to - bin < Block.FEW && Loaders.readsOne(counts)
                ? oneByOne(counts, bin, to, b, each, low, high)
                : inBlocks(counts, bin, to, b, each, low, high);
    }

    private int inBlocks(
            Object counts, int from, int to, double b, double @Nullable [] each, double[] low, double[] high) {
        Block block = Block.ofThread();
        int bin = from;
        while (bin < to) {
            int bins = lookup.load(counts, bin, to, block);
            if (bins == 0) {
                break;
            }
            if (each != null) {
                System.arraycopy(each, bin, block.first, 0, bins);
            }
            finish(block, bins, b, each == null ? null : block.first);
            bin = block.copyOut(bins, bin, low, high);
            if (counts instanceof int[] ints) {
                bin = run(ints, bin, to, b, each, low, high);
            } else if (each == null) {
                bin = runWide(counts, bin, to, b, low, high);
            }
        }
        return bin;
    }

    private int oneByOne(
            Object counts, int from, int to, double b, double @Nullable [] each, double[] low, double[] high) {
        for (int i = from; i < to; i++) {
            double n = Loaders.one(counts, i);
            double background = each == null ? b : each[i];
            if (!lookup.write(n, i, low, high)) {
                return i;
            }
            finish(n, background, i, low, high);
        }
        return to;
    }

    /**
     * Answers straight from the head for as long as it holds the counts, and returns the first bin that is left. It may
     * decline them all.
     */
    abstract int run(int[] counts, int from, int to, double b, double @Nullable [] each, double[] low, double[] high);

    /** Does so for counts that are not ints, with one background. */
    abstract int runWide(Object counts, int from, int to, double b, double[] low, double[] high);

    /** Turns the table's ends in a block into the answers. */
    abstract void finish(Block block, int bins, double b, double @Nullable [] each);

    /** Turns the table's ends of one bin into its answers. */
    abstract void finish(double count, double b, int bin, double[] low, double[] high);
}
