package org.poissontables;

import org.poissontables.bulk.Block;
import org.poissontables.bulk.Passes;
import org.poissontables.format.Curves;
import org.poissontables.format.EndSeries;
import org.poissontables.tails.Deviance;

/**
 * How many σ a count lies from its expected mean (Choudalakis and Casadei, 2012). With p = Prob(N ≥ n) for an excess
 * and Prob(N ≤ n) for a deficit, z is the normal quantile that has p beyond it: positive for an excess, negative for a
 * deficit, and 0 where p ≥ ½. So |z| &gt; k just when Garwood's interval at kσ excludes the mean.
 *
 * <p>It is within 1e-8 × max(1, |z|) for every count up to 2^53 and every finite mean, also where p underflows. Only a
 * count above 0 with a mean of 0 gives +∞. The object is immutable and thread-safe, and a call is O(1) and allocates
 * nothing. An invalid count or mean gives an {@link InvalidValueException}; the bins before it are written.
 */
public final class Significance {
    private static final double ROOT_TWO = Math.sqrt(2);

    /** What z adds to the signed root w of twice the deviance; docs/file-format.md has the formulas. */
    private final Curves curves;

    private final int lastCurved;

    Significance(Curves curves) {
        this.curves = curves;
        lastCurved = curves.count() - 2;
    }

    /** Returns the significance of a count against the mean that was expected of it, background included. */
    public double z(long count, double expectedMean) {
        if (count < 0 || count > EndSeries.MAX_COUNT) {
            throw Refusals.count(Long.valueOf(count), Refusals.NO_BIN);
        }
        if (!Column.isFiniteAndNotNegative(expectedMean)) {
            throw Refusals.notFiniteOrNegative("expected mean", expectedMean, Refusals.NO_BIN);
        }
        double n = (double) count;
        // Either p or 1 − p is Prob(N ≥ a).
        double deficit = atMost(n, expectedMean);
        double a = n + deficit;
        // Not from a, which rounds at 2^53.
        double gap = (n - expectedMean) + deficit;
        double w = Math.copySign(Math.sqrt(Deviance.of(a, expectedMean, gap, a / expectedMean)) * ROOT_TWO, gap);
        if (a <= lastCurved) {
            return ifOnItsSide(w + curves.at((int) a - 1, variable(w)), deficit);
        }
        double scale = 1 / Math.sqrt(a);
        double x = variable(w * scale);
        double line = curves.at(lastCurved, x) + curves.at(lastCurved + 1, x) * (scale * scale);
        return ifOnItsSide(w + line * scale, deficit);
    }

    /** Writes the significance of all bins, each against its own mean. */
    public void z(Counts counts, double[] expectedMeans, double[] z) {
        counts.checkInput(expectedMeans, "expected means");
        Counts.checkLength(z, counts.first(), counts.end());
        Block block = Block.ofThread();
        int bin = counts.first();
        while (bin < counts.end()) {
            int loaded = counts.load(bin, block);
            System.arraycopy(expectedMeans, bin, block.first, 0, loaded);
            int valid = Passes.firstOutside(block.first, 0, loaded, 0, Double.MAX_VALUE);
            // The same steps as for one bin, each as a short pass.
            roots(block.counts, block.first, valid, block.second, block.third, block.low);
            corrections(block, valid);
            for (int i = 0; i < valid; i++) {
                z[bin + i] = ifOnItsSide(block.third[i] + block.low[i], block.counts[i]);
            }
            bin += valid;
            if (valid < loaded) {
                throw Refusals.notFiniteOrNegative("expected mean", expectedMeans[bin], bin);
            }
        }
    }

    /** Writes a and w, and replaces each count by whether it is a deficit. */
    private static void roots(double[] n, double[] mean, int length, double[] a, double[] w, double[] gap) {
        for (int i = 0; i < length; i++) {
            double deficit = atMost(n[i], mean[i]);
            a[i] = n[i] + deficit;
            gap[i] = (n[i] - mean[i]) + deficit;
            n[i] = deficit;
        }
        for (int i = 0; i < length; i++) {
            w[i] = a[i] / mean[i];
        }
        for (int i = 0; i < length; i++) {
            w[i] = Deviance.of(a[i], mean[i], gap[i], w[i]);
        }
        for (int i = 0; i < length; i++) {
            w[i] = Math.sqrt(w[i]) * ROOT_TWO;
        }
        for (int i = 0; i < length; i++) {
            w[i] = Math.copySign(w[i], gap[i]);
        }
    }

    /** From a in {@code second} and w in {@code third}, puts z − w in {@code low}. A small a has a scale of 1. */
    private void corrections(Block block, int length) {
        double[] large = block.first;
        double[] scale = block.second;
        double[] x = block.high;
        double last = lastCurved;
        int lastCurve = 0;
        for (int i = 0; i < length; i++) {
            double below = scale[i] - 1;
            large[i] = atMost(last, below);
            scale[i] = 1 + large[i] * below;
            block.selected[i] = Curves.number((1 - large[i]) * below + large[i] * last);
            lastCurve = Math.max(lastCurve, block.selected[i]);
        }
        for (int i = 0; i < length; i++) {
            scale[i] = 1 / Math.sqrt(scale[i]);
        }
        for (int i = 0; i < length; i++) {
            x[i] = variable(block.third[i] * scale[i]);
        }
        curves.atAll(block.selected, x, length, block.low);
        if (lastCurve == lastCurved) {
            curves.atAll(lastCurved + 1, x, length, block.selected, x);
            for (int i = 0; i < length; i++) {
                block.low[i] = (block.low[i] + x[i] * (scale[i] * scale[i]) * large[i]) * scale[i];
            }
        }
    }

    /** Returns 1 if x ≤ |limit| and else 0, without a branch, since the two are equally likely. */
    private static double atMost(double x, double limit) {
        long above = Double.doubleToRawLongBits(Math.abs(limit) - x) >> (Long.SIZE - 1);
        return Double.longBitsToDouble(Double.doubleToRawLongBits(1) & ~above);
    }

    private double variable(double w) {
        double x = Curves.SIGNIFICANCE_ORIGIN - w;
        return x > 0 && x < curves.reach() ? x : x > 0 ? curves.reach() : 0;
    }

    /** Returns z if it has the sign of the deviation, and else 0, for p is then at least ½. */
    private static double ifOnItsSide(double z, double deficit) {
        long bits = Double.doubleToRawLongBits(z);
        return Double.longBitsToDouble(bits & ~((bits ^ Double.doubleToRawLongBits(0.5 - deficit)) >> (Long.SIZE - 1)));
    }
}
