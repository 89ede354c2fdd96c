package org.poissontables;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.poissontables.bulk.Block;
import org.poissontables.bulk.Call;
import org.poissontables.bulk.Passes;
import org.poissontables.format.Curves;
import org.poissontables.text.Decimals;

/**
 * The intervals of one method and level, by count and any real background b. It serves every method, whether or not b
 * is a mere shift for it. Resolve it once with {@link IntervalTable#surface} and keep it: it is immutable and
 * thread-safe, and a lookup is O(1) and allocates nothing, {@link #interval} aside.
 *
 * <p>Nothing is interpolated: an end is within 1 ulp of |end + b| + b, and a jump falls between the same two doubles as
 * the solver's. The last bit may differ from that of the solver, or of a {@link Column} at the same background, and
 * ends that coincide in theory may be that far apart.
 *
 * <p>An invalid count or background gives an {@link InvalidValueException}, and one that it does not {@linkplain #holds
 * hold} a {@link NotInTableException}. The bulk calls work as those of {@link Column}.
 */
public final class Surface {
    private final ColumnInfo key;
    private final long maxCount;
    private final double maxBackground;

    // Just one of these is set.
    private final @Nullable ShiftColumn shifted;
    private final @Nullable Curves curves;

    Surface(ShiftColumn column) {
        this(column.info, Double.MAX_VALUE, column, null);
    }

    Surface(ColumnInfo key, Curves curves) {
        this(key, curves.reach(), null, curves);
    }

    private Surface(ColumnInfo key, double maxBackground, @Nullable ShiftColumn shifted, @Nullable Curves curves) {
        this.key = key;
        maxCount = key.maxCount();
        this.maxBackground = maxBackground;
        this.shifted = shifted;
        this.curves = curves;
    }

    /** Returns the method. */
    public Method method() {
        return key.method();
    }

    /** Returns the level. */
    public ConfidenceLevel level() {
        return key.level();
    }

    /** Returns whether a query is answered; false if the count or background is invalid. */
    public boolean holds(long count, double background) {
        return count >= 0 && count <= maxCount && background >= 0 && background <= maxBackground;
    }

    /** Returns the lower end for the signal. */
    public double lower(long count, double background) {
        return shifted != null ? shifted.lower(count, background) : end(count, background, 0);
    }

    /** Returns the upper end for the signal. */
    public double upper(long count, double background) {
        return shifted != null ? shifted.upper(count, background) : end(count, background, 1);
    }

    /** Returns both ends. */
    public Interval interval(long count, double background) {
        return new Interval(lower(count, background), upper(count, background));
    }

    /** Writes the ends of the intervals of all bins, each with its own background. */
    public void endpoints(Counts counts, double[] backgrounds, double[] lower, double[] upper) {
        if (shifted != null) {
            shifted.endpoints(counts, backgrounds, lower, upper);
        } else {
            counts.checkInput(backgrounds, "backgrounds");
            fill(false, counts, counts.call(lower, upper).with(backgrounds));
        }
    }

    /** Writes the ends of the intervals of all bins, with one background. */
    public void endpoints(Counts counts, double background, double[] lower, double[] upper) {
        if (shifted != null) {
            shifted.endpoints(counts, background, lower, upper);
        } else {
            double b = Column.checked(background);
            fill(false, counts, counts.call(lower, upper).with(b));
        }
    }

    /** Writes the distances of the ends from n − b for all bins, each with its own background. */
    public void errorBars(Counts counts, double[] backgrounds, double[] down, double[] up) {
        if (shifted != null) {
            shifted.errorBars(counts, backgrounds, down, up);
        } else {
            counts.checkInput(backgrounds, "backgrounds");
            fill(true, counts, counts.call(down, up).with(backgrounds));
        }
    }

    /** Writes the distances of the ends from n − b for all bins, with one background. */
    public void errorBars(Counts counts, double background, double[] down, double[] up) {
        if (shifted != null) {
            shifted.errorBars(counts, background, down, up);
        } else {
            double b = Column.checked(background);
            fill(true, counts, counts.call(down, up).with(b));
        }
    }

    private double end(long count, double background, int end) {
        if (!holds(count, background)) {
            throw refusal(count, background, Refusals.NO_BIN);
        }
        return notNegative(Objects.requireNonNull(curves).at(2 * (int) count + end, Math.abs(background)));
    }

    /** Exact, and without a branch. */
    private static double notNegative(double value) {
        return (value + Math.abs(value)) * 0.5;
    }

    private void fill(boolean bars, Counts counts, Call call) {
        Block block = call.block();
        try (call) {
            while (call.bin < call.end) {
                int loaded = counts.load(call.bin, block);
                double[] b = call.values(loaded);
                int held = heldBins(block.counts, b, loaded);
                for (int end = 0; end < 2; end++) {
                    for (int i = 0; i < held; i++) {
                        block.selected[i] = 2 * Curves.number(block.counts[i]) + end;
                    }
                    Objects.requireNonNull(curves).atAll(block.selected, b, held, end == 0 ? block.low : block.high);
                }
                finish(bars, block, held);
                call.write(held);
                if (held < loaded) {
                    throw refusal((long) block.counts[held], b[held], call.bin);
                }
            }
        }
    }

    /** Returns how many bins come before the first that is not held, and turns their −0 into 0. */
    private int heldBins(double[] counts, double[] b, int length) {
        double lastCount = (double) maxCount;
        int i = 0;
        for (; i < length && counts[i] <= lastCount && b[i] >= 0 && b[i] <= maxBackground; i++) {
            b[i] = Math.abs(b[i]);
        }
        return i;
    }

    private static void finish(boolean bars, Block block, int length) {
        for (int i = 0; i < length; i++) {
            block.low[i] = notNegative(block.low[i]);
            block.high[i] = notNegative(block.high[i]);
            block.second[i] = block.counts[i] - block.first[i];
        }
        if (bars) {
            Passes.distances(block.second, 0, length, block.low, block.high);
        }
    }

    private RuntimeException refusal(long count, double background, int bin) {
        if (count < 0) {
            return Refusals.count(Long.valueOf(count), bin);
        }
        if (!Column.isFiniteAndNotNegative(background)) {
            return Refusals.notFiniteOrNegative("background", background, bin);
        }
        String value = count > maxCount ? "count " + count : "background " + Decimals.text(background);
        return new NotInTableException(value + Refusals.where(bin) + " is past the table; "
                + this + " holds the counts 0 to " + maxCount + " with backgrounds up to "
                + Decimals.text(maxBackground)
                + "; generate a table with a larger --max-n or --max-background, or let Intervals solve it");
    }

    /** Returns text such as {@code cls at 95%}. */
    @Override
    public String toString() {
        return method() + " at " + level();
    }
}
