package org.poissontables;

import java.nio.DoubleBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.poissontables.bulk.Bars;
import org.poissontables.bulk.Call;
import org.poissontables.bulk.Ends;
import org.poissontables.bulk.Lookup;
import org.poissontables.bulk.Outliers;
import org.poissontables.bulk.Question;
import org.poissontables.format.EndSeries;
import org.poissontables.format.Pairs;
import org.poissontables.text.Decimals;

/**
 * The intervals of one method, level and background b, by count. Resolve it once with {@link IntervalTable#column} and
 * keep it: it is immutable and thread-safe, and a lookup takes no lock and allocates nothing, {@link #interval} aside.
 *
 * <p>A count that is negative or fractional gives an {@link InvalidValueException}, and one past {@link #maxCount()} a
 * {@link NotInTableException}.
 *
 * <h2>Bulk calls</h2>
 *
 * {@code endpoints} gives the ends themselves. {@code errorBars} gives their distances from the estimate n − b:
 * {@code down = (n − b) − lower} and {@code up = upper − (n − b)}. A distance is negative where the interval does not
 * hold the estimate, as with Feldman–Cousins for n &lt; b. Bin i has index i in every array, also with an offset. If a
 * bin is refused, the bins before it are written and the rest are untouched. The first bulk call that needs scratch
 * memory allocates 37 kB, which its thread keeps; no later one allocates.
 */
public sealed class Column permits ShiftColumn {
    final ColumnInfo info;
    final Pairs pairs;
    /** What is subtracted from a stored end: b, or 0 where the stored ends already allow for b. */
    final double shift;
    /** The lowest end that is reported: 0 for the cut method, else −∞. */
    final double floor;

    // Copied out of the pairs, to save a lookup one dependent load.
    final DoubleBuffer head;
    /** The counts below this are a plain read of the head. A cut column has none, which spares the others a test. */
    final int fastCounts;

    final Lookup lookup;
    final Ends ends;
    final Bars bars;
    private final Outliers outliers;

    final long lastStoredCount;
    final @Nullable EndSeries lowerSeries;
    final @Nullable EndSeries upperSeries;

    Column(ColumnInfo info, Pairs pairs, double shift) {
        this.info = info;
        this.pairs = pairs;
        this.shift = shift;
        floor = info.method() == Method.CUT_LIKELIHOOD_RATIO ? 0 : Double.NEGATIVE_INFINITY;
        head = pairs.head();
        fastCounts = floor == 0 ? 0 : head.limit() / 2;
        lookup = new Lookup(pairs, floor == 0);
        ends = new Ends(lookup);
        bars = new Bars(lookup, info.background());
        outliers = new Outliers(ends, shift, info.background() + shift);
        lastStoredCount = info.lastStoredCount();
        lowerSeries = pairs.series(Pairs.LOWER);
        upperSeries = pairs.series(Pairs.UPPER);
    }

    /** Returns the method. */
    public final Method method() {
        return info.method();
    }

    /** Returns the level. */
    public final ConfidenceLevel level() {
        return info.level();
    }

    /** Returns the background that applies where a call takes none. */
    public final double background() {
        return info.background() + shift;
    }

    /** Returns the last count that is read from memory. */
    public final long lastStoredCount() {
        return lastStoredCount;
    }

    /** Returns the last count that is answered: 2^53 if a series continues the column, else the last stored one. */
    public final long maxCount() {
        return info.maxCount();
    }

    /** Touches every page of the column, so that no lookup takes a page fault unless the system evicts one. */
    public final void preload() {
        pairs.touch();
    }

    /** Returns the lower end for the signal. */
    public final double lower(long count) {
        return end(count, Pairs.LOWER, shift);
    }

    /** Returns the upper end for the signal. */
    public final double upper(long count) {
        return end(count, Pairs.UPPER, shift);
    }

    /** Returns both ends. */
    public final Interval interval(long count) {
        return new Interval(lower(count), upper(count));
    }

    /**
     * Returns whether a count excludes an expected mean: whether {@code expectedMean − b} lies outside its interval.
     *
     * @param count the observed count
     * @param expectedMean the mean of the count, signal and background together
     */
    public final boolean excludes(long count, double expectedMean) {
        double theta = checked("expected mean", expectedMean) - background();
        return theta < lower(count) || theta > upper(count);
    }

    /** Writes the ends of the intervals of all bins. */
    public final void endpoints(int[] counts, double[] lower, double[] upper) {
        endpoints(counts, 0, counts.length, lower, upper);
    }

    /** Writes the ends of the intervals of {@code length} bins from {@code offset}. */
    public final void endpoints(int[] counts, int offset, int length, double[] lower, double[] upper) {
        write(ends, counts, offset, length, shift, lower, upper);
    }

    /** Writes the ends of the intervals of all bins. */
    public final void endpoints(long[] counts, double[] lower, double[] upper) {
        endpoints(counts, 0, counts.length, lower, upper);
    }

    /** Writes the ends of the intervals of {@code length} bins from {@code offset}. */
    public final void endpoints(long[] counts, int offset, int length, double[] lower, double[] upper) {
        write(ends, Call.on(counts, offset, length), shift, lower, upper);
    }

    /** Writes the ends of the intervals of all bins. */
    public final void endpoints(double[] counts, double[] lower, double[] upper) {
        endpoints(counts, 0, counts.length, lower, upper);
    }

    /** Writes the ends of the intervals of {@code length} bins from {@code offset}. */
    public final void endpoints(double[] counts, int offset, int length, double[] lower, double[] upper) {
        write(ends, Call.on(counts, offset, length), shift, lower, upper);
    }

    /** Writes the error bars of all bins. */
    public final void errorBars(int[] counts, double[] down, double[] up) {
        errorBars(counts, 0, counts.length, down, up);
    }

    /** Writes the error bars of {@code length} bins from {@code offset}. */
    public final void errorBars(int[] counts, int offset, int length, double[] down, double[] up) {
        write(bars, counts, offset, length, shift, down, up);
    }

    /** Writes the error bars of all bins. */
    public final void errorBars(long[] counts, double[] down, double[] up) {
        errorBars(counts, 0, counts.length, down, up);
    }

    /** Writes the error bars of {@code length} bins from {@code offset}. */
    public final void errorBars(long[] counts, int offset, int length, double[] down, double[] up) {
        write(bars, Call.on(counts, offset, length), shift, down, up);
    }

    /** Writes the error bars of all bins. */
    public final void errorBars(double[] counts, double[] down, double[] up) {
        errorBars(counts, 0, counts.length, down, up);
    }

    /** Writes the error bars of {@code length} bins from {@code offset}. */
    public final void errorBars(double[] counts, int offset, int length, double[] down, double[] up) {
        write(bars, Call.on(counts, offset, length), shift, down, up);
    }

    /** Writes the ends of the intervals of the bins in a view. */
    public final void endpoints(Counts counts, double[] lower, double[] upper) {
        write(ends, counts, shift, lower, upper);
    }

    /** Writes the error bars of the bins in a view. */
    public final void errorBars(Counts counts, double[] down, double[] up) {
        write(bars, counts, shift, down, up);
    }

    /**
     * Lists the bins whose count {@linkplain #excludes excludes} their expected mean, in ascending order.
     *
     * @param counts the observed counts
     * @param expected each bin's mean, signal and background together
     * @param bins gets the first outliers, as many as fit; the rest of it is untouched
     * @return how many outliers there are, <b>even if that is more than {@code bins.length}</b>
     */
    public final int outliers(Counts counts, double[] expected, int[] bins) {
        return outliers(counts, expected, 1, bins);
    }

    /** As {@link #outliers(Counts, double[], int[])}, with one mean for every bin. */
    public final int outliers(Counts counts, double expected, int[] bins) {
        return findOutliers(counts, null, checked("expected mean", expected), bins);
    }

    /**
     * As {@link #outliers(Counts, double[], int[])}, with the means {@code scale × reference[bin]}, so that one
     * reference histogram serves every luminosity. The reference is taken as exact.
     */
    public final int outliers(Counts counts, double[] reference, double scale, int[] bins) {
        counts.checkInput(reference, "expected means");
        return findOutliers(counts, reference, checked("scale", scale), bins);
    }

    private int findOutliers(Counts counts, double @Nullable [] reference, double scale, int[] bins) {
        try (Call call = counts.call().with(1).with(reference)) {
            int found = outliers.find(call, scale, Objects.requireNonNull(bins));
            double value = reference != null && call.bin < call.end ? reference[call.bin] : 0;
            if (!(value >= 0 && value * scale <= Double.MAX_VALUE)) {
                double mean = isFiniteAndNotNegative(value) ? value * scale : value;
                throw Refusals.notFiniteOrNegative("expected mean", mean, call.bin);
            }
            requireDone(call);
            return found;
        }
    }

    final void write(Question question, Counts counts, double b, double[] low, double[] high) {
        if (counts.source.ints != null) {
            write(question, counts.source.ints, counts.first(), counts.size(), b, low, high);
        } else {
            write(question, counts.call(), b, low, high);
        }
    }

    final void write(Question question, int[] counts, int from, int length, double b, double[] low, double[] high) {
        int to = Objects.checkFromIndexSize(from, length, counts.length) + length;
        checked(b);
        Counts.checkOutputs(low, high, from, to);
        int bin = question.run(counts, from, to, b, low, high);
        if (bin < to) {
            write(question, Call.on(counts, bin, to - bin), b, low, high);
        }
    }

    final void write(Question question, Call call, double b, double[] low, double[] high) {
        try (call) {
            call.with(checked(b));
            Counts.checkOutputs(low, high, call.bin, call.end);
            question.answer(call.into(low, high));
            requireDone(call);
        }
    }

    /** Refuses the count at which the engine stopped, if that was before the end. */
    final void requireDone(Call call) {
        if (call.bin < call.end) {
            throw Refusals.count(info, call.counts.raw(call.bin), call.bin);
        }
    }

    /** Returns one end less a shift. All but a plain read is out of line, to keep this small enough to inline. */
    final double end(long count, int end, double b) {
        if (count >= 0 && count < fastCounts && isFiniteAndNotNegative(b)) {
            return head.get(Pairs.index((int) count) + end) - b;
        }
        return slowEnd(count, end, b);
    }

    private double slowEnd(long count, int end, double b) {
        double shifted = unshifted(count, end) - checked(b);
        return shifted < floor ? floor : shifted;
    }

    /** Returns one end as the table has it. */
    private double unshifted(long count, int end) {
        EndSeries series = end == Pairs.LOWER ? lowerSeries : upperSeries;
        if (count > lastStoredCount && count <= EndSeries.MAX_COUNT && series != null) {
            return series.at(toDouble(count));
        }
        if (count < 0 || count > lastStoredCount) {
            throw Refusals.count(info, count, Refusals.NO_BIN);
        }
        return pairs.stored(count, end);
    }

    /** Converts through the bits: on x86 a cast waits for the register's previous value, often the last lookup's. */
    private static double toDouble(long count) {
        double high = Double.longBitsToDouble(Double.doubleToRawLongBits(0x1p84) | count >>> 32) - 0x1p84;
        double low = Double.longBitsToDouble(Double.doubleToRawLongBits(0x1p52) | (count & 0xffffffffL)) - 0x1p52;
        return high + low;
    }

    static boolean isFiniteAndNotNegative(double value) {
        return value >= 0 && value <= Double.MAX_VALUE;
    }

    static double checked(double background) {
        return checked("background", background);
    }

    private static double checked(String name, double value) {
        if (!isFiniteAndNotNegative(value)) {
            throw Refusals.notFiniteOrNegative(name, value, Refusals.NO_BIN);
        }
        return value;
    }

    /** Returns text such as {@code garwood at 1sigma}. */
    @Override
    public final String toString() {
        return shift == 0 ? info.toString() : info + " with background " + Decimals.text(shift);
    }
}
