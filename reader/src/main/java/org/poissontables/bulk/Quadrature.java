package org.poissontables.bulk;

import java.util.Arrays;

/**
 * Error bars of a count less an uncertain background. Each is the quadrature sum of the count's bar on that side and
 * the background's on the other. A call stops at a count that has no answer; the caller has checked all other values.
 */
public final class Quadrature {
    private Quadrature() {}

    /** The call's values are backgrounds. Their bars are {@code z × errors[bin]}, and the one down stops at 0. */
    public static void withErrors(Lookup lookup, Call call, double[] errors, double z) {
        Block block = call.block();
        for (int bins;
                call.bin < call.end && (bins = loadBars(lookup, call.counts, call.bin, call.next(), block)) > 0; ) {
            System.arraycopy(errors, call.bin, block.second, 0, bins);
            normalBars(call.values(bins), block.second, z, bins);
            combine(call, block.first, block.second, bins);
        }
    }

    /** The call's values are τ. The background's bars are those of the counts {@code off}, over that. */
    public static void withControl(Lookup lookup, Call call, Source off) {
        Block control = call.block().partner();
        while (call.bin < call.end) {
            int bins = loadBars(lookup, off, call.bin, call.next(), control);
            bins = loadBars(lookup, call.counts, call.bin, bins, call.block());
            if (bins == 0) {
                return;
            }
            if (call.each == null) {
                Arrays.fill(call.block().first, 0, bins, 1 / call.value);
            } else {
                invert(call.values(bins), bins);
            }
            weigh(call.block().first, bins, control.low, control.high);
            combine(call, control.low, control.high, bins);
        }
    }

    /** As {@link Lookup#fill}, but loads the counts and leaves their own bars in the block. */
    private static int loadBars(Lookup lookup, Source counts, int from, int length, Block block) {
        if (counts.ints != null) {
            System.arraycopy(counts.ints, from, block.ints, 0, length);
            if (Runs.bars(lookup.head, lookup.held, block.ints, 0, length, 0, block.low, block.high) == length) {
                return length;
            }
        }
        int bins = lookup.fill(block, counts.load(from, length, block));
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

    private static void combine(Call call, double[] backgroundDown, double[] backgroundUp, int bins) {
        add(backgroundUp, bins, call.block().low);
        add(backgroundDown, bins, call.block().high);
        call.write(bins);
    }

    private static void add(double[] others, int bins, double[] bars) {
        for (int i = 0; i < bins; i++) {
            bars[i] = Math.sqrt(bars[i] * bars[i] + others[i] * others[i]);
        }
    }
}
