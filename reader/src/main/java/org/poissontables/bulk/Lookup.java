package org.poissontables.bulk;

import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;
import org.poissontables.format.EndSeries;
import org.poissontables.format.Pairs;

/**
 * Finds the ends that a column has for a block's counts. It treats every bin as the commoner kind, stored or past the
 * table, and then corrects a list of the others. No branch depends on which kind a bin is, so a histogram that
 * straddles the table's edge costs no wrong predictions.
 */
public final class Lookup {
    /** Odd, so that the sample does not fall in step with a detector's rows. */
    private static final int SAMPLE_STEP = 19;

    final DoubleBuffer head;
    /** The counts below this are in the head. */
    final int held;
    /** Whether ends are raised to 0 once the background is subtracted. */
    final boolean cut;

    private final Pairs pairs;
    private final @Nullable EndSeries lowerSeries;
    private final @Nullable EndSeries upperSeries;

    /** Takes a column's data, and whether it is cut at 0. */
    public Lookup(Pairs pairs, boolean cut) {
        this.cut = cut;
        this.pairs = pairs;
        head = pairs.head();
        held = head.limit() / 2;
        lowerSeries = pairs.series(Pairs.LOWER);
        upperSeries = pairs.series(Pairs.UPPER);
    }

    /**
     * Fills {@code low} and {@code high} for the counts that are loaded. Returns how many bins come before the first
     * that the column lacks.
     */
    int fill(Block block, int bins) {
        int stored = Runs.ends(head, held, block.ints, 0, bins, 0, block.low, block.high);
        return stored == bins ? bins : mixed(block, bins);
    }

    private int mixed(Block block, int bins) {
        EndSeries lower = lowerSeries;
        EndSeries upper = upperSeries;
        if (lower == null || upper == null || pairs.lastCount() >= held) {
            return oneByOne(block, gatherAll(block.ints, bins, block.low, block.high, block.selected), bins);
        }
        int sampled = heldInSample(block.ints, bins);
        // The two ways cost the same when about three bins in five are held.
        if (bins >= Block.FEW && 5 * SAMPLE_STEP * sampled < 3 * bins) {
            EndSeries.roots(block.counts, bins, block.second, block.third);
            lower.fill(block.counts, block.second, block.third, bins, block.low);
            upper.fill(block.counts, block.second, block.third, bins, block.high);
            if (sampled > 0 || anyHeld(block.ints, bins)) {
                gather(block.ints, block.selected, selectHeld(block.ints, bins, block.selected), block.low, block.high);
            }
            return bins;
        }
        int past = gatherAll(block.ints, bins, block.low, block.high, block.selected);
        if (past < Block.FEW) {
            return oneByOne(block, past, bins);
        }
        compact(block.counts, block.selected, past, block.first);
        EndSeries.roots(block.first, past, block.second, block.third);
        lower.fill(block.first, block.second, block.third, past, block.fourth);
        scatter(block.fourth, block.selected, past, block.low);
        upper.fill(block.first, block.second, block.third, past, block.fourth);
        scatter(block.fourth, block.selected, past, block.high);
        return bins;
    }

    /** Writes the ends for any one number, or returns false if it is not a count that the column has. */
    boolean write(double count, int i, double[] low, double[] high) {
        int n = Source.small(count);
        if (n < held && n == count) {
            high[i] = head.get(Pairs.index(n) + 1);
            low[i] = head.get(Pairs.index(n));
        } else if (!Source.isCount(count)) {
            return false;
        } else if (count <= pairs.lastCount()) {
            low[i] = pairs.stored((long) count, Pairs.LOWER);
            high[i] = pairs.stored((long) count, Pairs.UPPER);
        } else if (lowerSeries != null && upperSeries != null) {
            low[i] = lowerSeries.at(count);
            high[i] = upperSeries.at(count);
        } else {
            return false;
        }
        return true;
    }

    /** A sample that misleads costs time, and changes no answer. */
    private int heldInSample(int[] counts, int bins) {
        int found = 0;
        for (int i = 0; i < bins; i += SAMPLE_STEP) {
            found += (counts[i] - held) >>> 31;
        }
        return found;
    }

    /** A vector pass, which spares a block of large counts the scalar one. */
    private boolean anyHeld(int[] counts, int bins) {
        int edge = held;
        int signs = 0;
        for (int i = 0; i < bins; i++) {
            signs |= counts[i] - edge;
        }
        return signs < 0;
    }

    /** Lists the bins that are in the head, and returns how many. */
    private int selectHeld(int[] counts, int bins, int[] selected) {
        int edge = held;
        int listed = 0;
        for (int i = 0; i < bins; i++) {
            selected[listed] = i;
            listed += (counts[i] - edge) >>> 31;
        }
        return listed;
    }

    private void gather(int[] counts, int[] selected, int listed, double[] low, double[] high) {
        DoubleBuffer stored = head;
        for (int k = 0; k < listed; k++) {
            int i = selected[k];
            int index = Pairs.index(counts[i]);
            double upper = stored.get(index + 1);
            low[i] = stored.get(index);
            high[i] = upper;
        }
    }

    /** Reads a pair for every bin. Lists those past the head, which got the pair of 0, and returns how many. */
    private int gatherAll(int[] counts, int bins, double[] low, double[] high, int[] selected) {
        DoubleBuffer stored = head;
        int edge = held;
        int listed = 0;
        for (int i = 0; i < bins; i++) {
            int n = counts[i];
            int inHead = (n - edge) >> 31;
            int index = Pairs.index(n & inHead);
            double upper = stored.get(index + 1);
            low[i] = stored.get(index);
            high[i] = upper;
            selected[listed] = i;
            listed += 1 + inHead;
        }
        return listed;
    }

    private int oneByOne(Block block, int listed, int bins) {
        for (int k = 0; k < listed; k++) {
            int i = block.selected[k];
            if (!write(block.counts[i], i, block.low, block.high)) {
                return i;
            }
        }
        return bins;
    }

    private static void compact(double[] values, int[] selected, int listed, double[] out) {
        for (int k = 0; k < listed; k++) {
            out[k] = values[selected[k]];
        }
    }

    private static void scatter(double[] values, int[] selected, int listed, double[] out) {
        for (int k = 0; k < listed; k++) {
            out[selected[k]] = values[k];
        }
    }
}
