package org.poissontables.bulk;

import org.jspecify.annotations.Nullable;

/**
 * One thread's scratch memory. A bulk call works in it and runs no code of the caller's meanwhile, so one is enough.
 * Every array starts at the block's first bin: the JIT vectorises a loop only if its arrays share their index.
 */
public final class Block {
    /**
     * The most bins in a block, and the length of every array here. With its header an array of doubles then fills
     * whole cache lines, but not a page, at which distance the arrays would compete for the same places in the cache.
     */
    public static final int SIZE = 446;
    /** Fewer bins are quicker one by one, and would teach the JIT that the passes are too short to unroll. */
    static final int FEW = 24;

    private static final ThreadLocal<Block> OF_THREAD = new ThreadLocal<>();

    /** The counts: whole numbers from 0 to 2^53. */
    public final double[] counts = new double[SIZE];
    /** The lower ends, or the bars down. */
    public final double[] low = new double[SIZE];
    /** The upper ends, or the bars up. */
    public final double[] high = new double[SIZE];
    // These four are free for any pass to use. Loading and looking up counts overwrites them.
    public final double[] first = new double[SIZE];
    public final double[] second = new double[SIZE];
    public final double[] third = new double[SIZE];
    public final double[] fourth = new double[SIZE];
    /** A list of the bins that need another pass. */
    public final int[] selected = new int[SIZE];

    /** The counts again, as indices: those past the range of an int are its largest value. */
    final int[] ints = new int[SIZE];

    // A buffer is copied to one of these, or to the ints, and then read as an array.
    final long[] longs = new long[SIZE];
    final short[] shorts = new short[SIZE];
    final float[] floats = new float[SIZE];
    final float[] floatMarks = new float[SIZE];

    private @Nullable Block partner;

    private Block() {}

    /** Returns a second block, for a question with two counts in each bin. */
    Block partner() {
        if (partner == null) {
            partner = new Block();
        }
        return partner;
    }

    /** Copies {@link #low} and {@link #high} to the outputs from the bin {@code at}, and returns the next bin. */
    public int copyOut(int bins, int at, double[] toLow, double[] toHigh) {
        System.arraycopy(low, 0, toLow, at, bins);
        System.arraycopy(high, 0, toHigh, at, bins);
        return at + bins;
    }

    /** Returns the calling thread's block, which the first call makes. */
    public static Block ofThread() {
        Block block = OF_THREAD.get();
        if (block == null) {
            block = new Block();
            OF_THREAD.set(block);
        }
        return block;
    }
}
