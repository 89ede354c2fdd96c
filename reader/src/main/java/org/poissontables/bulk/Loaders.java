package org.poissontables.bulk;

import java.lang.reflect.Array;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import org.poissontables.format.Series;

/**
 * Brings counts of every type into {@link Block#counts}. This alone knows the types. A source is the bare array or
 * buffer, since wrapping it would cost the calls that take an array an allocation.
 *
 * <p>Each count is read once, so one that another process changes meanwhile cannot get past the check.
 */
public final class Loaders {
    private Loaders() {}

    /** Loads up to {@code length} counts. Returns how many come before the first that is not whole and in 0 to 2^53. */
    public static int load(Object source, int from, int length, Block block) {
        double[] counts = block.counts;
        if (source instanceof int[] ints) {
            return load(ints, from, length, counts);
        } else if (source instanceof long[] longs) {
            return load(longs, from, length, counts);
        } else if (source instanceof short[] shorts) {
            return load(shorts, from, length, counts);
        } else if (source instanceof float[] floats) {
            return load(floats, from, length, counts);
        } else if (source instanceof double[] doubles) {
            return load(doubles, from, length, counts);
        } else if (source instanceof IntBuffer ints) {
            ints.get(from, block.selected, 0, length);
            return load(block.selected, 0, length, counts);
        } else if (source instanceof LongBuffer longs) {
            longs.get(from, block.longs, 0, length);
            return load(block.longs, 0, length, counts);
        } else if (source instanceof ShortBuffer shorts) {
            shorts.get(from, block.shorts, 0, length);
            return load(block.shorts, 0, length, counts);
        } else if (source instanceof FloatBuffer floats) {
            floats.get(from, block.floats, 0, length);
            return load(block.floats, 0, length, counts);
        }
        ((DoubleBuffer) source).get(from, counts, 0, length);
        return load(counts, 0, length, counts);
    }

    private static int load(int[] source, int from, int length, double[] counts) {
        for (int i = 0; i < length; i++) {
            int n = source[from + i];
            if (n < 0) {
                return i;
            }
            counts[i] = n;
        }
        return length;
    }

    private static int load(long[] source, int from, int length, double[] counts) {
        for (int i = 0; i < length; i++) {
            long n = source[from + i];
            if (n < 0 || n > Series.MAX_COUNT) {
                return i;
            }
            counts[i] = (double) n;
        }
        return length;
    }

    private static int load(short[] source, int from, int length, double[] counts) {
        for (int i = 0; i < length; i++) {
            int n = source[from + i];
            if (n < 0) {
                return i;
            }
            counts[i] = n;
        }
        return length;
    }

    private static int load(float[] source, int from, int length, double[] counts) {
        for (int i = 0; i < length; i++) {
            double n = source[from + i];
            if (!isCount(n)) {
                return i;
            }
            counts[i] = n + 0.0;
        }
        return length;
    }

    private static int load(double[] source, int from, int length, double[] counts) {
        for (int i = 0; i < length; i++) {
            double n = source[from + i];
            if (!isCount(n)) {
                return i;
            }
            counts[i] = n + 0.0; // Turns −0.0 into 0.0.
        }
        return length;
    }

    private static boolean isCount(double n) {
        return n >= 0 && n <= 0x1p53 && Math.rint(n) == n;
    }

    /** Returns one count as the source has it, valid or not, for the wording of a refusal. */
    public static Number raw(Object source, int bin) {
        if (source instanceof IntBuffer ints) {
            return ints.get(bin);
        } else if (source instanceof LongBuffer longs) {
            return longs.get(bin);
        } else if (source instanceof ShortBuffer shorts) {
            return shorts.get(bin);
        } else if (source instanceof FloatBuffer floats) {
            return floats.get(bin);
        } else if (source instanceof DoubleBuffer doubles) {
            return doubles.get(bin);
        }
        return (Number) Array.get(source, bin);
    }
}
