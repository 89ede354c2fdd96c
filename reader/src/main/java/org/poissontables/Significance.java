package org.poissontables;

import org.poissontables.bulk.Block;
import org.poissontables.format.Curves;
import org.poissontables.format.Series;

/**
 * How many σ a count lies from its expected mean (Choudalakis and Casadei, 2012). With p = Prob(N ≥ n) for an excess
 * and
 * Prob(N ≤ n) for a deficit, z is the normal quantile that has p beyond it: positive for an excess, negative for a
 * deficit, and 0 where p ≥ ½. So |z| &gt; k just when Garwood's interval at kσ excludes the mean.
 *
 * <p>It is within 1e-8 × max(1, |z|) for every count up to 2^53 and every finite mean, also where p underflows. Only a
 * count above 0 with a mean of 0 gives +∞. The object is immutable and thread-safe, and a call is O(1) and allocates
 * nothing. An invalid count or mean gives an {@link InvalidValueException}; the bins before it are written.
 */
public final class Significance {
    /** Within this relative distance of the mean, the logarithm in the deviance would cancel. */
    private static final double CLOSE = 0x1p-12;

    private static final double TINY_MEAN = 0x1p-900;

    /** What z adds to the signed root w of twice the deviance; docs/file-format.md has the formulas. */
    private final Curves curves;

    private final int lastCurved;

    Significance(Curves curves) {
        this.curves = curves;
        lastCurved = curves.count() - 2;
    }

    /** Returns the significance of a count against the mean that was expected of it, background included. */
    public double z(long count, double expectedMean) {
        if (count < 0 || count > Series.MAX_COUNT) {
            throw Refusals.count(Long.valueOf(count), Refusals.NO_BIN);
        }
        if (!Column.isFiniteAndNotNegative(expectedMean)) {
            throw Refusals.notFiniteOrNegative("expected mean", expectedMean, Refusals.NO_BIN);
        }
        double n = (double) count;
        double a = shape(n, expectedMean);
        return corrected(n, expectedMean, a, root(n, expectedMean, a));
    }

    /** Writes the significance of all bins, each against its own mean. */
    public void z(Counts counts, double[] expectedMeans, double[] z) {
        counts.checkInput(expectedMeans, "expected means");
        counts.checkOutput(z);
        Block block = Block.ofThread();
        double[] n = block.counts;
        double[] mean = block.first;
        double[] a = block.second;
        double[] w = block.third;
        int bin = counts.first();
        while (bin < counts.end()) {
            int loaded = counts.load(bin, block);
            System.arraycopy(expectedMeans, bin, mean, 0, loaded);
            int valid = 0;
            // Two short passes let the processor work on several bins at once.
            for (; valid < loaded && Column.isFiniteAndNotNegative(mean[valid]); valid++) {
                a[valid] = shape(n[valid], mean[valid]);
                w[valid] = root(n[valid], mean[valid], a[valid]);
            }
            for (int i = 0; i < valid; i++) {
                z[bin + i] = corrected(n[i], mean[i], a[i], w[i]);
            }
            bin += valid;
            if (valid < loaded) {
                throw Refusals.notFiniteOrNegative("expected mean", mean[valid], bin);
            }
        }
    }

    /** Returns 0 for an excess and else 1, without a branch, since the two are equally likely. */
    private static double deficit(double n, double mean) {
        long excess = Double.doubleToRawLongBits(Math.abs(mean) - n) >> (Long.SIZE - 1);
        return Double.longBitsToDouble(Double.doubleToRawLongBits(1) & ~excess);
    }

    /** Either p or 1 − p is Prob(N ≥ a), for the a that this returns. */
    private static double shape(double n, double mean) {
        return n + deficit(n, mean);
    }

    /** Returns w = ±√(2 (a ln(a/mean) − a + mean)). */
    private static double root(double n, double mean, double a) {
        // Not from a, which rounds at 2^53.
        double gap = (n - mean) + deficit(n, mean);
        double sum = a + mean;
        double deviance;
        if (Math.abs(gap) < CLOSE * sum) {
            double v = gap / sum;
            deviance = v * (gap + a * v * v * (2.0 / 3));
        } else {
            deviance = a * (mean < TINY_MEAN ? Math.log(a) - Math.log(mean) : Math.log(a / mean)) - gap;
        }
        return Math.copySign(Math.sqrt(deviance) * Math.sqrt(2), gap);
    }

    private double corrected(double n, double mean, double a, double w) {
        if (mean == 0) {
            return n == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double z;
        if (a <= lastCurved) {
            z = w + curves.at((int) a - 1, variable(w));
        } else {
            double scale = 1 / Math.sqrt(a);
            double x = variable(w * scale);
            z = w + (curves.at(lastCurved, x) + curves.at(lastCurved + 1, x) * (scale * scale)) * scale;
        }
        // Keeps z if it has the sign of the deviation, and else gives 0.
        return z * 0.5 + Math.copySign(z, 0.5 - deficit(n, mean)) * 0.5;
    }

    private double variable(double w) {
        double x = Curves.SIGNIFICANCE_ORIGIN - w;
        return x > 0 && x < curves.reach() ? x : x > 0 ? curves.reach() : 0;
    }
}
