package org.poissontables;

import java.util.Objects;
import org.poissontables.format.Pairs;

/**
 * A column that serves every background, by subtracting it in the lookup. It exists only for the methods where
 * {@linkplain Method#subtractsBackground that is right}. Negative ends are correct, and only
 * {@link Method#CUT_LIKELIHOOD_RATIO} raises them to 0. The inherited calls, which take no background, use 0.
 *
 * <p>A background that is negative, infinite or NaN gives an {@link InvalidValueException}.
 */
public final class ShiftColumn extends Column {
    ShiftColumn(ColumnInfo info, Pairs pairs) {
        super(info, pairs, 0);
    }

    /** Returns the lower end for the signal. */
    public double lower(long count, double background) {
        return end(count, Pairs.LOWER, background);
    }

    /** Returns the upper end for the signal. */
    public double upper(long count, double background) {
        return end(count, Pairs.UPPER, background);
    }

    /** Returns both ends. */
    public Interval interval(long count, double background) {
        return new Interval(lower(count, background), upper(count, background));
    }

    /** Returns a view of the same data with the background fixed. */
    public Column withBackground(double background) {
        return new Column(info, pairs, checked(background));
    }

    /** Writes the ends of the intervals of all bins, with one background. */
    public void endpoints(int[] counts, double background, double[] lower, double[] upper) {
        endpoints(counts, 0, counts.length, background, lower, upper);
    }

    /** Writes the ends of the intervals of all bins, each with its own background. */
    public void endpoints(int[] counts, double[] backgrounds, double[] lower, double[] upper) {
        endpoints(counts, 0, Bulk.oneEach(counts.length, backgrounds), backgrounds, lower, upper);
    }

    /** Writes the ends of the intervals of {@code length} bins from {@code offset}, with one background. */
    public void endpoints(int[] counts, int offset, int length, double background, double[] lower, double[] upper) {
        Bulk.fill(this, Bulk.ENDS, counts, offset, length, checked(background), null, lower, upper);
    }

    /** Writes the ends of the intervals of {@code length} bins from {@code offset}, each with its own background. */
    public void endpoints(int[] counts, int offset, int length, double[] backgrounds, double[] lower, double[] upper) {
        Bulk.fill(this, Bulk.ENDS, counts, offset, length, 0, Objects.requireNonNull(backgrounds), lower, upper);
    }

    /** Writes the ends of the intervals of all bins, with one background. */
    public void endpoints(long[] counts, double background, double[] lower, double[] upper) {
        endpoints(counts, 0, counts.length, background, lower, upper);
    }

    /** Writes the ends of the intervals of all bins, each with its own background. */
    public void endpoints(long[] counts, double[] backgrounds, double[] lower, double[] upper) {
        endpoints(counts, 0, Bulk.oneEach(counts.length, backgrounds), backgrounds, lower, upper);
    }

    /** Writes the ends of the intervals of {@code length} bins from {@code offset}, with one background. */
    public void endpoints(long[] counts, int offset, int length, double background, double[] lower, double[] upper) {
        Bulk.fill(this, Bulk.ENDS, counts, offset, length, checked(background), null, lower, upper);
    }

    /** Writes the ends of the intervals of {@code length} bins from {@code offset}, each with its own background. */
    public void endpoints(long[] counts, int offset, int length, double[] backgrounds, double[] lower, double[] upper) {
        Bulk.fill(this, Bulk.ENDS, counts, offset, length, 0, Objects.requireNonNull(backgrounds), lower, upper);
    }

    /** Writes the ends of the intervals of all bins, with one background. */
    public void endpoints(double[] counts, double background, double[] lower, double[] upper) {
        endpoints(counts, 0, counts.length, background, lower, upper);
    }

    /** Writes the ends of the intervals of all bins, each with its own background. */
    public void endpoints(double[] counts, double[] backgrounds, double[] lower, double[] upper) {
        endpoints(counts, 0, Bulk.oneEach(counts.length, backgrounds), backgrounds, lower, upper);
    }

    /** Writes the ends of the intervals of {@code length} bins from {@code offset}, with one background. */
    public void endpoints(double[] counts, int offset, int length, double background, double[] lower, double[] upper) {
        Bulk.fill(this, Bulk.ENDS, counts, offset, length, checked(background), null, lower, upper);
    }

    /** Writes the ends of the intervals of {@code length} bins from {@code offset}, each with its own background. */
    public void endpoints(
            double[] counts, int offset, int length, double[] backgrounds, double[] lower, double[] upper) {
        Bulk.fill(this, Bulk.ENDS, counts, offset, length, 0, Objects.requireNonNull(backgrounds), lower, upper);
    }

    /** Writes the error bars of all bins, with one background. */
    public void errorBars(int[] counts, double background, double[] down, double[] up) {
        errorBars(counts, 0, counts.length, background, down, up);
    }

    /** Writes the error bars of all bins, each with its own background. */
    public void errorBars(int[] counts, double[] backgrounds, double[] down, double[] up) {
        errorBars(counts, 0, Bulk.oneEach(counts.length, backgrounds), backgrounds, down, up);
    }

    /** Writes the error bars of {@code length} bins from {@code offset}, with one background. */
    public void errorBars(int[] counts, int offset, int length, double background, double[] down, double[] up) {
        Bulk.fill(this, Bulk.BARS, counts, offset, length, checked(background), null, down, up);
    }

    /** Writes the error bars of {@code length} bins from {@code offset}, each with its own background. */
    public void errorBars(int[] counts, int offset, int length, double[] backgrounds, double[] down, double[] up) {
        Bulk.fill(this, Bulk.BARS, counts, offset, length, 0, Objects.requireNonNull(backgrounds), down, up);
    }

    /** Writes the error bars of all bins, with one background. */
    public void errorBars(long[] counts, double background, double[] down, double[] up) {
        errorBars(counts, 0, counts.length, background, down, up);
    }

    /** Writes the error bars of all bins, each with its own background. */
    public void errorBars(long[] counts, double[] backgrounds, double[] down, double[] up) {
        errorBars(counts, 0, Bulk.oneEach(counts.length, backgrounds), backgrounds, down, up);
    }

    /** Writes the error bars of {@code length} bins from {@code offset}, with one background. */
    public void errorBars(long[] counts, int offset, int length, double background, double[] down, double[] up) {
        Bulk.fill(this, Bulk.BARS, counts, offset, length, checked(background), null, down, up);
    }

    /** Writes the error bars of {@code length} bins from {@code offset}, each with its own background. */
    public void errorBars(long[] counts, int offset, int length, double[] backgrounds, double[] down, double[] up) {
        Bulk.fill(this, Bulk.BARS, counts, offset, length, 0, Objects.requireNonNull(backgrounds), down, up);
    }

    /** Writes the error bars of all bins, with one background. */
    public void errorBars(double[] counts, double background, double[] down, double[] up) {
        errorBars(counts, 0, counts.length, background, down, up);
    }

    /** Writes the error bars of all bins, each with its own background. */
    public void errorBars(double[] counts, double[] backgrounds, double[] down, double[] up) {
        errorBars(counts, 0, Bulk.oneEach(counts.length, backgrounds), backgrounds, down, up);
    }

    /** Writes the error bars of {@code length} bins from {@code offset}, with one background. */
    public void errorBars(double[] counts, int offset, int length, double background, double[] down, double[] up) {
        Bulk.fill(this, Bulk.BARS, counts, offset, length, checked(background), null, down, up);
    }

    /** Writes the error bars of {@code length} bins from {@code offset}, each with its own background. */
    public void errorBars(double[] counts, int offset, int length, double[] backgrounds, double[] down, double[] up) {
        Bulk.fill(this, Bulk.BARS, counts, offset, length, 0, Objects.requireNonNull(backgrounds), down, up);
    }
}
