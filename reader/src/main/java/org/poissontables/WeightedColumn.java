package org.poissontables;

import org.poissontables.bulk.Block;
import org.poissontables.format.Curves;
import org.poissontables.text.Decimals;

/**
 * <b>Approximate</b> intervals for bins of weighted events, from the sum of the weights and the sum of their squares.
 * Coverage is promised only if all weights are equal. With s = √sumw2 and r = sumw/s:
 *
 * <ul>
 *   <li>For r ≥ 1 a bin gets Garwood's interval for the real count r², times the weight sumw2/sumw.
 *   <li>For r ≤ 0 there is no such count, and it gets the normal interval sumw ± zs.
 *   <li>Between them, which takes negative weights, each bar goes from the one form to the other in proportion to r.
 *   <li>An empty bin says nothing of its weights. It gets the interval of the count 0, times {@code emptyWeight}.
 * </ul>
 *
 * <p>An end is within 1e-14 of the upper end. The object is immutable and thread-safe, and a lookup is O(1) and
 * allocates nothing, {@link #interval} aside. Sums that no weights can have, or an {@code emptyWeight} that is not
 * finite and above 0, give an {@link InvalidValueException}. The bins before a refused one are written.
 */
public final class WeightedColumn {
    private static final int DOWN = 0;
    private static final int UP = 1;
    private static final int EMPTY = 2;

    private final ConfidenceLevel level;

    /** Each bar over s, as a function of 1/r. */
    private final Curves curves;

    private final double emptyUpper;

    WeightedColumn(ConfidenceLevel level, Curves curves) {
        this.level = level;
        this.curves = curves;
        emptyUpper = curves.at(EMPTY, 0);
    }

    /** Returns the level. */
    public ConfidenceLevel level() {
        return level;
    }

    /** Returns the lower end for the expected sum of weights. */
    public double lower(double sumw, double sumw2, double emptyWeight) {
        return sumw - bar(DOWN, sumw, sumw2, checked(emptyWeight), Refusals.NO_BIN);
    }

    /** Returns the upper end for the expected sum of weights. */
    public double upper(double sumw, double sumw2, double emptyWeight) {
        return sumw + bar(UP, sumw, sumw2, checked(emptyWeight), Refusals.NO_BIN);
    }

    /** Returns both ends. */
    public Interval interval(double sumw, double sumw2, double emptyWeight) {
        return new Interval(lower(sumw, sumw2, emptyWeight), upper(sumw, sumw2, emptyWeight));
    }

    /** Writes the ends of the intervals of all bins. */
    public void endpoints(double[] sumw, double[] sumw2, double emptyWeight, double[] lower, double[] upper) {
        fill(true, sumw, sumw2, checked(emptyWeight), lower, upper);
    }

    /** Writes the distances of the ends from sumw for all bins. */
    public void errorBars(double[] sumw, double[] sumw2, double emptyWeight, double[] down, double[] up) {
        fill(false, sumw, sumw2, checked(emptyWeight), down, up);
    }

    private void fill(boolean ends, double[] sumw, double[] sumw2, double emptyWeight, double[] low, double[] high) {
        if (sumw.length != sumw2.length) {
            throw new IllegalArgumentException(sumw.length + " values of sumw have " + sumw2.length + " of sumw2");
        }
        Counts.checkOutputs(low, high, 0, sumw.length);
        Block block = Block.ofThread();
        double[] sums = block.first;
        double[] squares = block.second;
        double[] s = block.third;
        double[] t = block.counts;
        for (int bin = 0, length; bin < sumw.length; bin += length) {
            length = Math.min(Block.SIZE, sumw.length - bin);
            System.arraycopy(sumw, bin, sums, 0, length);
            System.arraycopy(sumw2, bin, squares, 0, length);
            ratios(sums, squares, length, s, t);
            curves.atAll(DOWN, t, length, block.selected, block.low);
            curves.atAll(UP, t, length, block.selected, block.high);
            for (int i = 0; i < length; i++) {
                boolean counted = hasCount(sums[i], s[i]);
                double down = counted ? s[i] * block.low[i] : bar(DOWN, sums[i], squares[i], emptyWeight, bin + i);
                double up = counted ? s[i] * block.high[i] : bar(UP, sums[i], squares[i], emptyWeight, bin + i);
                low[bin + i] = ends ? sums[i] - down : down;
                high[bin + i] = ends ? sums[i] + up : up;
            }
        }
    }

    /** Writes s and t = 1/r. A bin with no effective count gets some t from 0 to 1, which is not used. */
    private static void ratios(double[] sums, double[] squares, int length, double[] s, double[] t) {
        for (int i = 0; i < length; i++) {
            s[i] = Math.sqrt(squares[i]);
            t[i] = Math.abs(s[i] / sums[i]);
        }
        for (int i = 0; i < length; i++) {
            // As bits, NaN is above 1 too.
            t[i] = Double.longBitsToDouble(Math.min(Double.doubleToRawLongBits(t[i]), Double.doubleToRawLongBits(1)));
        }
    }

    private static boolean hasCount(double sumw, double s) {
        return s > 0 && s <= sumw && sumw <= Double.MAX_VALUE;
    }

    private double bar(int side, double sumw, double sumw2, double emptyWeight, int bin) {
        double s = Math.sqrt(sumw2);
        if (hasCount(sumw, s)) {
            return s * curves.at(side, s / sumw);
        }
        if (sumw == 0 && sumw2 == 0) {
            return side == UP ? emptyWeight * emptyUpper : 0;
        }
        if (!(s > 0 && Double.isFinite(s) && Double.isFinite(sumw))) {
            throw new InvalidValueException("no weights have sumw " + Decimals.text(sumw) + " and sumw2 "
                    + Decimals.text(sumw2) + Refusals.where(bin));
        }
        double z = curves.at(side, 0);
        return sumw <= 0 ? s * z : (s - sumw) * z + sumw * curves.at(side, 1);
    }

    private static double checked(double emptyWeight) {
        if (!(emptyWeight > 0 && emptyWeight <= Double.MAX_VALUE)) {
            throw new InvalidValueException(
                    "the weight of an empty bin must be finite and above 0, not " + Decimals.text(emptyWeight));
        }
        return emptyWeight;
    }

    /** Returns text such as {@code weighted bins at 1sigma}. */
    @Override
    public String toString() {
        return "weighted bins at " + level;
    }
}
