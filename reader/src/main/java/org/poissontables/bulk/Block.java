package org.poissontables.bulk;

import org.jspecify.annotations.Nullable;

/**
 * One thread's scratch memory. Every array starts at the block's first bin: the JIT vectorises a loop only if its
 * arrays share their index.
 */
public final class Block {
    /**
     * The most bins in a block, and the length of every array here. With its header an array of doubles then fills
     * whole cache lines, but not a page, at which distance the arrays would compete for the same places in the cache.
     */
    public static final int SIZE = 446;
    /** Fewer bins are quicker one by one, and would teach the JIT that the passes are too short to unroll. */
    public static final int FEW = 24;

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
    public final int[] ints = new int[SIZE];

    // A buffer is copied to one of these, or to the ints, and then read as an array.
    final long[] longs = new long[SIZE];
    final short[] shorts = new short[SIZE];
    final float[] floats = new float[SIZE];
    final float[] floatMarks = new float[SIZE];

    private @Nullable Block partner;
    private @Nullable RecentPairs recentPairs;

    Block() {}

    /** Returns a second block, for a question with two counts in each bin. */
    public Block partner() {
        if (partner == null) {
            partner = new Block();
        }
        return partner;
    }

    /** Returns what is kept for the z of two counts. */
    public RecentPairs recentPairs() {
        if (recentPairs == null) {
            recentPairs = new RecentPairs();
        }
        return recentPairs;
    }

    /** Returns the calling thread's block. */
    public static Block ofThread() {
        return Call.ofThread().block();
    }
}
