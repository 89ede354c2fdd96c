package org.poissontables.bulk;

import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;
import org.poissontables.format.EndSeries;
import org.poissontables.format.Pairs;

/**
 * Finds the ends that a column has for a block's counts. It answers every bin in one way, from the head or from the
 * series, and then corrects a list of the bins that need the other. A stored count above {@link EndSeries#VALID_ABOVE}
 * has the same bits either way. No branch depends on which kind a bin is, so a histogram that straddles the table's
 * edge costs no wrong predictions.
 */
public final class Lookup {
    /** Odd, so that the sample does not fall in step with a detector's rows. */
    private static final int SAMPLE_STEP = 19;

    private static final int FIRST_IN_SERIES = EndSeries.VALID_ABOVE + 1;

    // The sides of an edge.
    private static final int BELOW = 0;
    private static final int AT_LEAST = 1;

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
            return oneByOne(block, readHead(block, bins), bins);
        }
        int sampled = (bins + SAMPLE_STEP - 1) / SAMPLE_STEP;
        int beforeSeries = belowInSample(block.ints, bins, FIRST_IN_SERIES);
        // Measured: the series costs 1 more for every bin, and a correction 3 from the head or 5 from the series.
        if (bins >= Block.FEW && sampled + 3 * beforeSeries < 5 * (sampled - belowInSample(block.ints, bins, held))) {
            EndSeries.roots(block.counts, bins, block.second, block.third);
            lower.fill(block.counts, block.second, block.third, bins, block.low);
            upper.fill(block.counts, block.second, block.third, bins, block.high);
            if (beforeSeries > 0 || anyBeforeSeries(block.ints, bins)) {
                int small = select(block.ints, bins, FIRST_IN_SERIES, BELOW, block.selected);
                gather(block.ints, block.selected, small, block.low, block.high);
            }
            return bins;
        }
        int past = readHead(block, bins);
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
    private static int belowInSample(int[] counts, int bins, int edge) {
        int found = 0;
        for (int i = 0; i < bins; i += SAMPLE_STEP) {
            found += (counts[i] - edge) >>> 31;
        }
        return found;
    }

    /** A vector pass, which spares a block of large counts the scalar one. */
    private static boolean anyBeforeSeries(int[] counts, int bins) {
        int signs = 0;
        for (int i = 0; i < bins; i++) {
            signs |= counts[i] - FIRST_IN_SERIES;
        }
        return signs < 0;
    }

    /** Lists the bins whose count is on one side of an edge, and returns how many. */
    private static int select(int[] counts, int bins, int edge, int side, int[] selected) {
        int listed = 0;
        for (int i = 0; i < bins; i++) {
            selected[listed] = i;
            listed += ((counts[i] - edge) >>> 31) ^ side;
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

    /** Reads a pair for every bin. Lists those past the head, which got its last pair, and returns how many. */
    private int readHead(Block block, int bins) {
        gatherAll(head, held - 1, block.ints, bins, block.low, block.high);
        return select(block.ints, bins, held, AT_LEAST, block.selected);
    }

    private static void gatherAll(DoubleBuffer pairs, int last, int[] counts, int bins, double[] low, double[] high) {
        for (int i = 0; i < bins; i++) {
            int at = Pairs.index(Math.min(counts[i], last));
            double upper = pairs.get(at + 1);
            low[i] = pairs.get(at);
            high[i] = upper;
        }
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
