package org.poissontables.bulk;

/**
 * One thread's scratch memory. A bulk call works in it and runs no code of the caller's meanwhile, so one is enough.
 * Every array starts at the block's first bin: the JIT vectorises a loop only if its arrays share their index.
 */
public final class Block {
    /** The most bins in a block, and the length of every array here. */
    public static final int SIZE = 512;

    private static final ThreadLocal<Block> OF_THREAD = new ThreadLocal<>();

    /** The counts: whole numbers from 0 to 2^53. */
    public final double[] counts = new double[SIZE];
    /** The lower ends, or the bars down. */
    public final double[] low = new double[SIZE];
    /** The upper ends, or the bars up. */
    public final double[] high = new double[SIZE];
    /** Free for a pass to use. */
    public final double[] first = new double[SIZE];
    /** Free for a pass to use. */
    public final double[] second = new double[SIZE];
    /** Free for a pass to use. */
    public final double[] third = new double[SIZE];
    /** A list of the bins that need another pass. Loading counts overwrites it. */
    public final int[] selected = new int[SIZE];

    // A buffer is copied to one of these, or to the list, and then read as an array.
    final long[] longs = new long[SIZE];
    final short[] shorts = new short[SIZE];
    final float[] floats = new float[SIZE];

    private Block() {}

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
