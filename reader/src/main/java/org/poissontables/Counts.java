package org.poissontables;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Objects;
import org.poissontables.bulk.Block;
import org.poissontables.bulk.Call;
import org.poissontables.bulk.Source;

/**
 * A histogram's counts, for the bulk calls: a view of an array or buffer, never a copy. Make it once and keep it, since
 * each call reads the counts as they then are. It is thread-safe, and never moves a buffer's position. A buffer may be
 * direct, mapped or read-only, in either byte order.
 *
 * <p>A count is a whole number from 0 to 2^53, and integers are signed. A call that meets any other value refuses it
 * and names its bin; the bins before it are written, and the rest are untouched.
 *
 * <p><b>A slice keeps the bin numbers of the whole histogram.</b> Bin i has index i in every array that goes with it,
 * in a list of outliers and in an error message. So threads can each take a slice and share the arrays. To number part
 * of an array from 0, wrap it: {@code Counts.of(IntBuffer.wrap(array, offset, length))}.
 */
public final class Counts {
    final Source source;

    private final int first;
    private final int end;
    private final boolean sliced;

    private Counts(Source source, int size) {
        this(source, 0, size, false);
    }

    private Counts(Source source, int first, int end, boolean sliced) {
        this.source = source;
        this.first = first;
        this.end = end;
        this.sliced = sliced;
    }

    /** Returns a view of an array. */
    public static Counts of(int[] counts) {
        return new Counts(new Source(null).at(counts, null, null), counts.length);
    }

    /** Returns a view of an array. */
    public static Counts of(long[] counts) {
        return new Counts(new Source(null).at(null, counts, null), counts.length);
    }

    /** Returns a view of an array. */
    public static Counts of(short[] counts) {
        return of(ShortBuffer.wrap(counts));
    }

    /** Returns a view of an array. */
    public static Counts of(float[] counts) {
        return of(FloatBuffer.wrap(counts));
    }

    /** Returns a view of an array. */
    public static Counts of(double[] counts) {
        return new Counts(new Source(null).at(null, null, counts), counts.length);
    }

    /** Returns a view of a buffer from its position, which is bin 0, to its limit. */
    public static Counts of(IntBuffer counts) {
        return new Counts(new Source(counts.slice()), counts.remaining());
    }

    /** Returns a view of a buffer from its position, which is bin 0, to its limit. */
    public static Counts of(LongBuffer counts) {
        return new Counts(new Source(counts.slice()), counts.remaining());
    }

    /** Returns a view of a buffer from its position, which is bin 0, to its limit. */
    public static Counts of(ShortBuffer counts) {
        return new Counts(new Source(counts.slice()), counts.remaining());
    }

    /** Returns a view of a buffer from its position, which is bin 0, to its limit. */
    public static Counts of(FloatBuffer counts) {
        return new Counts(new Source(counts.slice()), counts.remaining());
    }

    /** Returns a view of a buffer from its position, which is bin 0, to its limit. */
    public static Counts of(DoubleBuffer counts) {
        return new Counts(new Source(counts.slice()), counts.remaining());
    }

    /** Returns the number of bins in this view. */
    public int size() {
        return end - first;
    }

    /** Returns the number of the first bin: 0, unless this is a slice. */
    public int first() {
        return first;
    }

    /**
     * Returns the count of a bin, numbered as in the whole histogram.
     *
     * @throws IndexOutOfBoundsException if the bin is not in this view
     * @throws InvalidValueException if the count is negative or not whole
     * @throws NotInTableException if it is past 2^53
     */
    public long get(int bin) {
        checkRange(bin, 1);
        double count = source.one(bin);
        if (!Source.isCount(count)) {
            throw Refusals.count(source.raw(bin), bin);
        }
        return (long) count;
    }

    /**
     * Copies counts from {@code bin} on to the start of {@code into}, and returns how many: at least one, and perhaps
     * fewer than fit. It stops before a bad count, and refuses that as {@link #get} does when it comes first. This is
     * the quick way through a whole histogram, and allocates as little as a {@link Column}'s bulk calls.
     *
     * @throws IndexOutOfBoundsException if the bin is not in this view, or the array is empty
     */
    public int read(int bin, double[] into) {
        checkRange(bin, 1);
        Objects.checkIndex(0, into.length);
        int length = Math.min(Math.min(end - bin, into.length), Block.SIZE);
        if (length < Block.FEW) {
            // So few need no scratch memory.
            into[0] = (double) get(bin);
            for (int i = 1; i < length; i++) {
                double count = source.one(bin + i) + 0.0; // Turns −0.0 into 0.0.
                if (!Source.isCount(count)) {
                    return i;
                }
                into[i] = count;
            }
            return length;
        }
        Block block = Block.ofThread();
        int loaded = load(bin, length, block);
        System.arraycopy(block.counts, 0, into, 0, loaded);
        return loaded;
    }

    /**
     * Returns a view of {@code length} bins from the bin {@code first}. They keep their numbers.
     *
     * @throws IndexOutOfBoundsException if they are not all in this view
     */
    public Counts slice(int first, int length) {
        checkRange(first, length);
        return new Counts(source, first, first + length, true);
    }

    private void checkRange(int from, int length) {
        if (from < first || length < 0 || length > end - from) {
            throw new IndexOutOfBoundsException(length + " from bin " + from + " is outside " + this);
        }
    }

    /** Returns the bin after the last. */
    int end() {
        return end;
    }

    /**
     * Loads the next block of counts from {@code bin}, and returns how many: at least one. It stops before a bad count,
     * and refuses that when it comes first, so the caller has by then finished every bin before it.
     */
    int load(int bin, Block block) {
        return load(bin, Math.min(end - bin, Block.SIZE), block);
    }

    /** As {@link #load(int, Block)}, for at most {@code length} bins. */
    int load(int bin, int length, Block block) {
        int loaded = source.load(bin, length, block);
        if (loaded == 0) {
            throw Refusals.count(source.raw(bin), bin);
        }
        return loaded;
    }

    /** Checks an array with a value for each bin. Only a slice may leave some over. */
    void checkInput(double[] values, String plural) {
        if (!sliced && values.length != end) {
            throw new IllegalArgumentException(end + " counts have " + values.length + " " + plural);
        }
        checkLength(values, first, end);
    }

    Call call() {
        return Call.on(source, end, first, size());
    }

    /** Starts a call on these bins, if the outputs suit them. */
    Call call(double[] low, double[] high) {
        checkOutputs(low, high, first, end);
        return call().into(low, high);
    }

    static void checkOutputs(double[] low, double[] high, int first, int end) {
        checkLength(low, first, end);
        checkLength(high, first, end);
        if (low == high && first < end) {
            throw new IllegalArgumentException("the two output arrays are the same array");
        }
    }

    static void checkLength(double[] array, int first, int end) {
        if (array.length < end) {
            throw Refusals.tooShort(array.length, first, end);
        }
    }

    /** Returns text such as {@code the bins 0 to 99}. */
    @Override
    public String toString() {
        return first == end ? "no bins" : "the bins " + first + " to " + (end - 1);
    }
}
