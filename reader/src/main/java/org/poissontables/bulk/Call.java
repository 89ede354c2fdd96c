package org.poissontables.bulk;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state of a bulk call. A call runs no code of the caller's, so each thread has one and uses it again, and nothing
 * is allocated. Closing it lets go of the caller's arrays.
 */
public final class Call implements AutoCloseable {
    private static final ThreadLocal<Call> OF_THREAD = new ThreadLocal<>();
    private static final double[] NONE = {};

    private @Nullable Block block;
    private final Source view = new Source(null);
    public Source counts = view;
    /** The first bin that is not yet answered. The engine leaves it at a count that has no answer. */
    public int bin;
    /** The bin after the last. */
    public int end;

    // What goes with a count, such as its background: each[bin] if there is such an array, and else the value.
    double value;
    double @Nullable [] each;
    double[] low = NONE;
    double[] high = NONE;

    private Call() {}

    static Call ofThread() {
        Call call = OF_THREAD.get();
        if (call == null) {
            call = new Call();
            OF_THREAD.set(call);
        }
        return call;
    }

    /** Starts the thread's call, on part of a view that has {@code size} bins. */
    public static Call on(Source counts, int size, int offset, int length) {
        Call call = ofThread();
        call.bin = Objects.checkFromIndexSize(offset, length, size);
        call.end = offset + length;
        call.counts = counts;
        return call.with(0).with(null);
    }

    /** Starts it on part of a bare array, for which a new view would be an allocation. */
    public static Call on(int[] counts, int offset, int length) {
        return on(ofThread().view.at(counts, null, null), counts.length, offset, length);
    }

    /** Starts it on part of a bare array. */
    public static Call on(long[] counts, int offset, int length) {
        return on(ofThread().view.at(null, counts, null), counts.length, offset, length);
    }

    /** Starts it on part of a bare array. */
    public static Call on(double[] counts, int offset, int length) {
        return on(ofThread().view.at(null, null, counts), counts.length, offset, length);
    }

    /** Returns the thread's scratch memory. It is made when first needed, which a call on a few bins may never do. */
    public Block block() {
        if (block == null) {
            block = new Block();
        }
        return block;
    }

    /** Gives every bin the same value. */
    public Call with(double all) {
        value = all;
        return this;
    }

    /** Gives each bin its own value, unless there are none. */
    public Call with(double @Nullable [] values) {
        each = values;
        return this;
    }

    /** Sets the outputs. */
    public Call into(double[] toLow, double[] toHigh) {
        low = toLow;
        high = toHigh;
        return this;
    }

    /** Returns how many bins the next block can have. */
    int next() {
        return Math.min(end - bin, Block.SIZE);
    }

    /** Puts the values of the next bins in the block's {@code first}, and returns that. */
    public double[] values(int bins) {
        double[] values = block().first;
        if (each == null) {
            Arrays.fill(values, 0, bins, value);
        } else {
            System.arraycopy(each, bin, values, 0, bins);
        }
        return values;
    }

    /** Copies the block's {@code low} and {@code high} to the outputs, and moves past those bins. */
    public void write(int bins) {
        System.arraycopy(block().low, 0, low, bin, bins);
        System.arraycopy(block().high, 0, high, bin, bins);
        bin += bins;
    }

    @Override
    public void close() {
        counts = view.at(null, null, null);
        with(null).into(NONE, NONE);
    }
}
