package org.poissontables.bulk;

import org.poissontables.format.Odds;
import org.poissontables.format.Pairs;

/**
 * The ends for two counts in each bin: those of their {@link Odds}, times the call's value, or those of an efficiency,
 * whose second count is the total. Which form of the odds a bin needs is too random for a branch, so the bins of a
 * block are sorted into lists without one.
 */
public final class TwoCounts {
    private static final int LAST_SMALL = Odds.SMALL - 1;

    private final Odds odds;
    private final boolean efficiency;
    /** The answers for small pairs. */
    private final double[] stored;

    /** Takes the odds, and which of the two questions to answer. */
    public TwoCounts(Odds odds, boolean efficiency) {
        this.odds = odds;
        this.efficiency = efficiency;
        stored = efficiency ? odds.smallPairs().clone() : odds.smallPairs();
        if (efficiency) {
            shares(stored, stored.length);
        }
    }

    /** Answers straight from two arrays of ints, for as long as their pairs are small. It may decline them all. */
    public void run(Call call, Source second) {
        if (call.counts.ints != null && second.ints != null) {
            call.bin = run(call, call.counts.ints, second.ints);
        }
    }

    private int run(Call call, int[] firsts, int[] seconds) {
        double[] pairs = stored;
        double[] low = call.low;
        double[] high = call.high;
        double scale = call.value;
        int inTotal = efficiency ? -1 : 0;
        int i = call.bin;
        // Two bins a turn, with the stores to each array together, takes 40% less time.
        for (int to = call.end - 1; i < to; i += 2) {
            int n = firsts[i];
            int m = seconds[i] - (n & inTotal);
            int nextN = firsts[i + 1];
            int nextM = seconds[i + 1] - (nextN & inTotal);
            if (((n | m | nextN | nextM) & ~LAST_SMALL) != 0) {
                break;
            }
            int at = Odds.index(n, m);
            int next = Odds.index(nextN, nextM);
            double upper = pairs[at + Pairs.UPPER];
            double nextUpper = pairs[next + Pairs.UPPER];
            double lower = pairs[at];
            double nextLower = pairs[next];
            low[i] = lower * scale;
            low[i + 1] = nextLower * scale;
            high[i] = upper * scale;
            high[i + 1] = nextUpper * scale;
        }
        return i;
    }

    /**
     * Answers the counts in the call's block and its partner. Returns false if it stopped at a bin with more passed
     * than total.
     */
    public boolean answer(Call call, int loaded) {
        Block block = call.block();
        Block other = block.partner();
        int bins = efficiency ? failures(block, other, loaded) : loaded;
        if (!asIfSmall(block, other, bins)) {
            correct(block, other, bins);
        }
        if (efficiency) {
            shares(block.low, bins);
            shares(block.high, bins);
        } else {
            scale(block.low, block.high, bins, call.value);
        }
        call.write(bins);
        return bins == loaded;
    }

    /** Turns the totals into failures, up to the first that would be negative. */
    private static int failures(Block passed, Block total, int bins) {
        for (int i = 0; i < bins; i++) {
            double failed = total.counts[i] - passed.counts[i];
            if (failed < 0) {
                return i;
            }
            total.counts[i] = failed;
            total.ints[i] = (int) failed;
        }
        return bins;
    }

    /** Reads stored odds for every bin, and returns whether they were all the right ones. */
    private boolean asIfSmall(Block block, Block other, int bins) {
        double[] pairs = odds.smallPairs();
        int all = 0;
        for (int i = 0; i < bins; i++) {
            int n = block.ints[i];
            int m = other.ints[i];
            all |= n | m;
            int at = Odds.index(n & LAST_SMALL, m & LAST_SMALL);
            double upper = pairs[at + Pairs.UPPER];
            block.low[i] = pairs[at];
            block.high[i] = upper;
        }
        return all <= LAST_SMALL;
    }

    private void correct(Block block, Block other, int bins) {
        // The two lists with one small count share an array, from either end.
        int[] mixed = other.selected;
        int smallFirst = 0;
        int smallSecond = Block.SIZE - 1;
        int large = 0;
        for (int i = 0; i < bins; i++) {
            int firstIsLarge = (LAST_SMALL - block.ints[i]) >>> 31;
            int secondIsLarge = (LAST_SMALL - other.ints[i]) >>> 31;
            mixed[smallFirst] = i;
            mixed[smallSecond] = i;
            block.selected[large] = i;
            smallFirst += secondIsLarge & ~firstIsLarge;
            smallSecond -= firstIsLarge & ~secondIsLarge;
            large += firstIsLarge & secondIsLarge;
        }
        for (int end = Pairs.LOWER; end <= Pairs.UPPER; end++) {
            double[] ends = end == Pairs.LOWER ? block.low : block.high;
            smallFirst(block, other, smallFirst, end, ends);
            smallSecond(block, other, smallSecond + 1, end, ends);
            LargePairs.write(odds, block, large, end, ends);
        }
    }

    private void smallFirst(Block block, Block other, int to, int end, double[] ends) {
        for (int k = 0; k < to; k++) {
            int i = other.selected[k];
            ends[i] = odds.ofSmallFirst(block.ints[i], other.counts[i], end);
        }
    }

    private void smallSecond(Block block, Block other, int from, int end, double[] ends) {
        for (int k = from; k < Block.SIZE; k++) {
            int i = other.selected[k];
            ends[i] = odds.ofSmallSecond(block.counts[i], other.ints[i], end);
        }
    }

    private static void scale(double[] low, double[] high, int bins, double scale) {
        for (int i = 0; i < bins; i++) {
            low[i] *= scale;
            high[i] *= scale;
        }
    }

    private static void shares(double[] ends, int length) {
        for (int i = 0; i < length; i++) {
            ends[i] = Odds.share(ends[i]);
        }
    }
}
