package org.poissontables.generator;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.poissontables.Counts;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.bulk.Block;
import org.poissontables.format.Curves;

/**
 * One thread's bulk calls of {@link Intervals}, where no one column answers every count. A quick pass answers most of a
 * block and lists the other bins, which go to {@link Intervals#lookup}. Either way a bin gets the doubles of that call.
 */
final class BlockByBlock {
    private static final ThreadLocal<BlockByBlock> OF_THREAD = new ThreadLocal<>();

    private final double[] counts;
    private final double[] backgrounds;
    private final double[] low;
    private final double[] high;
    private final int[] listed;
    private final double[] ends = new double[2];
    private final RecentCounts recent;

    // What a surface is asked: the block, with zeros in the bins that are not for it.
    private final int[] heldCounts;
    private final double[] heldBackgrounds;
    /** By length: a view of the first of those counts. */
    private final Counts[] views;

    /** How many of the block's first bins are answered. */
    private int answered;

    private BlockByBlock(int size, int recentCounts) {
        counts = new double[size];
        backgrounds = new double[size];
        low = new double[size];
        high = new double[size];
        listed = new int[size];
        recent = new RecentCounts(recentCounts);
        heldCounts = new int[size];
        heldBackgrounds = new double[size];
        views = new Counts[size + 1];
        Counts all = Counts.of(heldCounts);
        Arrays.setAll(views, length -> all.slice(0, length));
    }

    /** A thread that asks only for a few bins, as each of many virtual ones may, gets a small one. */
    static BlockByBlock ofThread(int bins) {
        BlockByBlock own = OF_THREAD.get();
        if (own == null || own.counts.length < Math.min(bins, Block.SIZE)) {
            own = bins < Block.FEW ? new BlockByBlock(Block.FEW - 1, 128) : new BlockByBlock(Block.SIZE, 4096);
            OF_THREAD.set(own);
        }
        return own;
    }

    /** Writes the ends, or the bars. A bin's background is {@code each[bin]} if there is such an array, else b. */
    void fill(
            Intervals intervals,
            boolean bars,
            Counts all,
            double b,
            double @Nullable [] each,
            double[] toLow,
            double[] toHigh) {
        checkLength(toLow, all);
        checkLength(toHigh, all);
        if (toLow == toHigh && all.size() > 0) {
            throw new IllegalArgumentException("the two output arrays are the same array");
        }
        checkLength(each == null ? toLow : each, all);
        for (int bin = all.first(); bin < all.first() + all.size(); bin += answered) {
            int bins = all.read(bin, counts);
            if (each == null) {
                Arrays.fill(backgrounds, 0, bins, b);
            } else {
                System.arraycopy(each, bin, backgrounds, 0, bins);
            }
            answered = 0;
            try {
                answer(intervals, bins, each == null);
            } catch (InvalidValueException e) {
                throw new InvalidValueException("bin " + (bin + answered) + ": " + e.getMessage());
            } finally {
                finish(intervals.method(), bars, answered);
                System.arraycopy(low, 0, toLow, bin, answered);
                System.arraycopy(high, 0, toHigh, bin, answered);
            }
        }
    }

    private static void checkLength(double[] array, Counts counts) {
        if (array.length < counts.first() + counts.size()) {
            throw new IndexOutOfBoundsException("an array of length " + array.length + " is too short for " + counts);
        }
    }

    /** Fills {@link #low} and {@link #high}, but does not yet subtract a background. */
    private void answer(Intervals intervals, int bins, boolean oneBackground) {
        boolean subtracts = intervals.method().subtractsBackground();
        if (!subtracts && !oneBackground) {
            // A surface's bulk call would take the reader's whole block.
            int others = readSurface(counts.length < Block.FEW ? null : intervals.holdings(), bins);
            for (int k = 0; k < others; k++) {
                lookUp(intervals, listed[k], backgrounds[listed[k]]);
            }
            answered = bins;
            return;
        }
        double key = subtracts ? 0 : backgrounds[0];
        int valid = oneBackground && validBackgrounds(1) == 1 ? bins : validBackgrounds(bins);
        recent.turnTo(intervals.identity, key);
        int unknown = recent.read(counts, valid, low, high, listed);
        for (int k = 0; k < unknown; k++) {
            lookUp(intervals, listed[k], key);
            recent.put(counts[listed[k]], ends[0], ends[1]);
        }
        if (valid < bins) {
            // This refuses it.
            lookUp(intervals, valid, backgrounds[valid]);
        }
        answered = bins;
    }

    /** Answers the bins that only a surface holds. Lists the others, and returns how many. */
    private int readSurface(@Nullable Holdings holdings, int bins) {
        System.arraycopy(backgrounds, 0, heldBackgrounds, 0, bins);
        int others = 0;
        for (int i = 0; i < bins; i++) {
            heldCounts[i] = Curves.number(counts[i]);
            if (holdings == null || !holdings.onlyOnSurface(counts[i], backgrounds[i])) {
                heldCounts[i] = 0;
                heldBackgrounds[i] = 0;
                listed[others++] = i;
            }
        }
        if (holdings != null && others < bins) {
            holdings.surface().endpoints(views[bins], heldBackgrounds, low, high);
        }
        return others;
    }

    private void lookUp(Intervals intervals, int i, double background) {
        answered = i;
        intervals.lookup((long) counts[i], background, ends);
        low[i] = ends[0];
        high[i] = ends[1];
    }

    private int validBackgrounds(int bins) {
        int i = 0;
        while (i < bins && backgrounds[i] >= 0 && backgrounds[i] <= Double.MAX_VALUE) {
            i++;
        }
        return i;
    }

    private void finish(Method method, boolean bars, int bins) {
        if (method.subtractsBackground()) {
            for (int i = 0; i < bins; i++) {
                low[i] -= backgrounds[i];
                high[i] -= backgrounds[i];
            }
        }
        if (method == Method.CUT_LIKELIHOOD_RATIO) {
            for (int i = 0; i < bins; i++) {
                low[i] = Math.max(0, low[i]);
                high[i] = Math.max(0, high[i]);
            }
        }
        if (bars) {
            for (int i = 0; i < bins; i++) {
                double estimate = counts[i] - backgrounds[i];
                low[i] = estimate - low[i];
                high[i] -= estimate;
            }
        }
    }
}
