package org.poissontables;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;

/** The same counts in every kind of storage. */
final class Views {
    private Views() {}

    /** The counts must fit a short. */
    static List<Counts> of(int... ints) {
        int bins = ints.length;
        long[] longs = new long[bins];
        short[] shorts = new short[bins];
        float[] floats = new float[bins];
        double[] doubles = new double[bins];
        for (int i = 0; i < bins; i++) {
            longs[i] = ints[i];
            shorts[i] = (short) ints[i];
            floats[i] = ints[i];
            doubles[i] = ints[i];
        }
        List<Counts> views = new ArrayList<>(List.of(
                Counts.of(ints),
                Counts.of(longs),
                Counts.of(shorts),
                Counts.of(floats),
                Counts.of(doubles),
                Counts.of(IntBuffer.wrap(ints)),
                Counts.of(LongBuffer.wrap(longs).asReadOnlyBuffer()),
                Counts.of(ShortBuffer.wrap(shorts)),
                Counts.of(FloatBuffer.wrap(floats).asReadOnlyBuffer()),
                Counts.of(DoubleBuffer.wrap(doubles))));
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            views.add(
                    Counts.of(direct(4 * bins, order).asIntBuffer().put(0, ints).asReadOnlyBuffer()));
            views.add(Counts.of(direct(8 * bins, order).asLongBuffer().put(0, longs)));
            views.add(Counts.of(direct(2 * bins, order).asShortBuffer().put(0, shorts)));
            views.add(Counts.of(direct(4 * bins, order).asFloatBuffer().put(0, floats)));
            views.add(Counts.of(direct(8 * bins, order).asDoubleBuffer().put(0, doubles)));
            views.add(Counts.of(
                    ByteBuffer.allocate(4 * bins).order(order).asIntBuffer().put(0, ints)));
        }
        return views;
    }

    private static ByteBuffer direct(int bytes, ByteOrder order) {
        return ByteBuffer.allocateDirect(bytes).order(order);
    }
}
