package org.poissontables.bulk;

import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.poissontables.format.Curves;
import org.poissontables.format.EndSeries;

/**
 * The one view of counts in any layout, which brings them into a block as doubles and as ints. A count is checked after
 * it is read, so one that another process changes meanwhile cannot get past the check.
 */
public final class Source {
    /** Adding this to a small whole number leaves that number in the low bits, more quickly than a cast. */
    private static final double WHOLE = 0x1p52;

    // Just one is set: these arrays have loops of their own. Only the view that a Call lends to bare arrays changes.
    public int @Nullable [] ints;
    long @Nullable [] longs;
    double @Nullable [] doubles;
    private final @Nullable Buffer buffer;

    /** Takes counts in any other layout, or null for an array. */
    public Source(@Nullable Buffer buffer) {
        this.buffer = buffer;
    }

    /** Points this at the array that is not null. */
    public Source at(int @Nullable [] ofInts, long @Nullable [] ofLongs, double @Nullable [] ofDoubles) {
        ints = ofInts;
        longs = ofLongs;
        doubles = ofDoubles;
        return this;
    }

    /** Loads up to {@code length} counts. Returns how many come before the first that is not whole and in 0 to 2^53. */
    public int load(int from, int length, Block block) {
        if (ints != null) {
            System.arraycopy(ints, from, block.ints, 0, length);
            return widenInts(length, block);
        } else if (longs != null) {
            return loadLongs(longs, from, length, block);
        } else if (doubles != null) {
            System.arraycopy(doubles, from, block.counts, 0, length);
            return narrowDoubles(length, block);
        } else if (buffer instanceof IntBuffer view) {
            view.get(from, block.ints, 0, length);
            return widenInts(length, block);
        } else if (buffer instanceof LongBuffer view) {
            view.get(from, block.longs, 0, length);
            return loadLongs(block.longs, 0, length, block);
        } else if (buffer instanceof ShortBuffer view) {
            view.get(from, block.shorts, 0, length);
            for (int i = 0; i < length; i++) {
                block.ints[i] = block.shorts[i];
            }
            return widenInts(length, block);
        } else if (buffer instanceof FloatBuffer view) {
            view.get(from, block.floats, 0, length);
            return narrowFloats(length, block);
        }
        ((DoubleBuffer) Objects.requireNonNull(buffer)).get(from, block.counts, 0, length);
        return narrowDoubles(length, block);
    }

    /** Returns one count, valid or not, with no block. A long past 2^53, which could round into range, gives −1. */
    public double one(int bin) {
        if (ints != null) {
            return ints[bin];
        } else if (doubles != null) {
            return doubles[bin];
        } else if (buffer instanceof IntBuffer view) {
            return view.get(bin);
        } else if (buffer instanceof ShortBuffer view) {
            return view.get(bin);
        } else if (buffer instanceof FloatBuffer view) {
            return view.get(bin);
        } else if (buffer instanceof DoubleBuffer view) {
            return view.get(bin);
        }
        long count = oneLong(bin);
        return count > EndSeries.MAX_COUNT ? -1 : (double) count;
    }

    private long oneLong(int bin) {
        return longs != null ? longs[bin] : ((LongBuffer) Objects.requireNonNull(buffer)).get(bin);
    }

    /** Returns one count as it stands, for the wording of a refusal. */
    public Number raw(int bin) {
        if (longs != null || buffer instanceof LongBuffer) {
            return oneLong(bin);
        }
        return one(bin);
    }

    private static int loadLongs(long[] source, int from, int length, Block block) {
        for (int i = 0; i < length; i++) {
            long n = source[from + i];
            if (n < 0 || n > EndSeries.MAX_COUNT) {
                return i;
            }
            block.counts[i] = (double) n;
            block.ints[i] = n > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) n;
        }
        return length;
    }

    private static int widenInts(int length, Block block) {
        int[] ints = block.ints;
        double[] counts = block.counts;
        int signs = 0;
        for (int i = 0; i < length; i++) {
            signs |= ints[i];
            counts[i] = ints[i];
        }
        int valid = signs < 0 ? 0 : length;
        while (valid < length && ints[valid] >= 0) {
            valid++;
        }
        return valid;
    }

    /** As {@link #narrowDoubles}, in single precision, which takes twice as many counts a step. */
    private static int narrowFloats(int length, Block block) {
        float[] floats = block.floats;
        float[] marks = block.floatMarks;
        for (int i = 0; i < length; i++) {
            float rounded = floats[i] + 0x1p23f;
            marks[i] = rounded + Math.abs(rounded - 0x1p23f - floats[i]) * 0x1p100f * 0x1p100f;
        }
        for (int i = 0; i < length; i++) {
            int n = Float.floatToRawIntBits(marks[i]) - Float.floatToRawIntBits(0x1p23f);
            block.ints[i] = n;
            block.counts[i] = n;
            if (n >>> 23 != 0) {
                if (!isCount(floats[i])) {
                    return i;
                }
                block.ints[i] = (int) floats[i];
                block.counts[i] = floats[i];
            }
        }
        return length;
    }

    /** A vector pass leaves one test for each count: a fraction, however small, is scaled far past the ints. */
    private static int narrowDoubles(int length, Block block) {
        double[] counts = block.counts;
        double[] marks = block.first;
        for (int i = 0; i < length; i++) {
            double n = counts[i] + 0.0; // Turns −0.0 into 0.0.
            double rounded = n + WHOLE;
            counts[i] = n;
            marks[i] = rounded + Math.abs(rounded - WHOLE - n) * 0x1p600 * 0x1p600;
        }
        for (int i = 0; i < length; i++) {
            long n = Double.doubleToRawLongBits(marks[i]) - Double.doubleToRawLongBits(WHOLE);
            block.ints[i] = (int) n;
            if (n >>> 31 != 0) {
                if (!isCount(counts[i])) {
                    return i;
                }
                block.ints[i] = Integer.MAX_VALUE;
            }
        }
        return length;
    }

    /** Returns a count that fits an int; for any other number, some int of at least 0. */
    static int small(double count) {
        return Curves.number(count) & Integer.MAX_VALUE;
    }

    /** Returns whether a number is whole and from 0 to 2^53. */
    public static boolean isCount(double n) {
        return n >= 0 && n <= 0x1p53 && Math.rint(n) == n;
    }
}
