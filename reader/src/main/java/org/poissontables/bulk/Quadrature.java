package org.poissontables.bulk;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Error bars of a count less an uncertain background. Each is the quadrature sum of the count's bar on that side and
 * the background's on the other. A call returns the first bin with a count that has no answer, or else {@code to}; the
 * caller has checked all other values.
 */
public final class Quadrature {
    private Quadrature() {}

    /** The background's bars are {@code z × errors[bin]}, and the one down stops at 0. */
    public static int withErrors(
            Lookup lookup,
            Object counts,
            int from,
            int to,
            double[] backgrounds,
            double[] errors,
            double z,
            double[] down,
            double[] up) {
        Block block = Block.ofThread();
        int bin = from;
        for (int bins; bin < to && (bins = loadBars(lookup, counts, bin, to, block)) > 0; ) {
            System.arraycopy(backgrounds, bin, block.first, 0, bins);
            System.arraycopy(errors, bin, block.second, 0, bins);
            normalBars(block.first, block.second, z, bins);
            bin = combine(block, block.first, block.second, bins, bin, down, up);
        }
        return bin;
    }

    /** The background's bars are those of the counts {@code off}, over {@code each[bin]} or else over {@code tau}. */
    public static int withControl(
            Lookup lookup,
            Object on,
            Object off,
            int from,
            int to,
            double tau,
            double @Nullable [] each,
            double[] down,
            double[] up) {
        Block block = Block.ofThread();
        Block control = block.partner();
        int bin = from;
        while (bin < to) {
            int bins = loadBars(lookup, on, bin, bin + loadBars(lookup, off, bin, to, control), block);
            if (bins == 0) {
                break;
            }
            if (each == null) {
                Arrays.fill(control.first, 0, bins, 1 / tau);
            } else {
                System.arraycopy(each, bin, control.first, 0, bins);
                invert(control.first, bins);
            }
            weigh(control.first, bins, control.low, control.high);
            bin = combine(block, control.low, control.high, bins, bin, down, up);
        }
        return bin;
    }

    /** As {@link Lookup#load}, but leaves the counts' own bars in the block. */
    private static int loadBars(Lookup lookup, Object counts, int from, int to, Block block) {
        if (counts instanceof int[] ints) {
            int length = Math.min(to - from, Block.SIZE);
            System.arraycopy(ints, from, block.ints, 0, length);
            if (IntRuns.bars(lookup.head, lookup.held, block.ints, 0, length, 0, block.low, block.high) == length) {
                return length;
            }
        }
        int bins = lookup.load(counts, from, to, block);
        Passes.distances(block.counts, 0, bins, block.low, block.high);
        return bins;
    }

    /** Replaces backgrounds by their bars down, and errors by their bars up. */
    private static void normalBars(double[] backgrounds, double[] errors, double z, int bins) {
        for (int i = 0; i < bins; i++) {
            double bar = z * errors[i];
            backgrounds[i] = Math.min(bar, backgrounds[i]);
            errors[i] = bar;
        }
    }

    private static void invert(double[] values, int bins) {
        for (int i = 0; i < bins; i++) {
            values[i] = 1 / values[i];
        }
    }

    private static void weigh(double[] weights, int bins, double[] low, double[] high) {
        for (int i = 0; i < bins; i++) {
            low[i] *= weights[i];
            high[i] *= weights[i];
        }
    }

    private static int combine(
            Block block, double[] backgroundDown, double[] backgroundUp, int bins, int at, double[] down, double[] up) {
        add(backgroundUp, bins, block.low);
        add(backgroundDown, bins, block.high);
        return block.copyOut(bins, at, down, up);
    }

    private static void add(double[] others, int bins, double[] bars) {
        for (int i = 0; i < bins; i++) {
            bars[i] = Math.sqrt(bars[i] * bars[i] + others[i] * others[i]);
        }
    }
}
