package org.poissontables.bulk;

import java.lang.reflect.Array;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import org.poissontables.format.Series;

/**
 * Brings counts of every type into a block, as doubles and as ints. A source is the bare array or buffer, since
 * wrapping it would cost the calls that take an array an allocation.
 *
 * <p>A count is checked after it is read, so one that another process changes meanwhile cannot get past the check.
 */
public final class Loaders {
    /** Adding this to a small whole number leaves that number in the low bits, more quickly than a cast. */
    private static final double WHOLE = 0x1p52;

    private Loaders() {}

    /** Loads up to {@code length} counts. Returns how many come before the first that is not whole and in 0 to 2^53. */
    public static int load(Object source, int from, int length, Block block) {
        if (source instanceof int[] ints) {
            System.arraycopy(ints, from, block.ints, 0, length);
            return widenInts(length, block);
        } else if (source instanceof long[] longs) {
            return load(longs, from, length, block);
        } else if (source instanceof short[] shorts) {
            return load(shorts, from, length, block);
        } else if (source instanceof float[] floats) {
            System.arraycopy(floats, from, block.floats, 0, length);
            return narrowFloats(length, block);
        } else if (source instanceof double[] doubles) {
            System.arraycopy(doubles, from, block.counts, 0, length);
            return narrowDoubles(length, block);
        } else if (source instanceof IntBuffer ints) {
            ints.get(from, block.ints, 0, length);
            return widenInts(length, block);
        } else if (source instanceof LongBuffer longs) {
            longs.get(from, block.longs, 0, length);
            return load(block.longs, 0, length, block);
        } else if (source instanceof ShortBuffer shorts) {
            shorts.get(from, block.shorts, 0, length);
            return load(block.shorts, 0, length, block);
        } else if (source instanceof FloatBuffer floats) {
            floats.get(from, block.floats, 0, length);
            return narrowFloats(length, block);
        }
        ((DoubleBuffer) source).get(from, block.counts, 0, length);
        return narrowDoubles(length, block);
    }

    private static int load(long[] source, int from, int length, Block block) {
        for (int i = 0; i < length; i++) {
            long n = source[from + i];
            if (n < 0 || n > Series.MAX_COUNT) {
                return i;
            }
            block.counts[i] = (double) n;
            block.ints[i] = n > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) n;
        }
        return length;
    }

    private static int load(short[] source, int from, int length, Block block) {
        for (int i = 0; i < length; i++) {
            int n = source[from + i];
            if (n < 0) {
                return i;
            }
            block.counts[i] = n;
            block.ints[i] = n;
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
        return (int) Double.doubleToRawLongBits(count + WHOLE) & Integer.MAX_VALUE;
    }

    static boolean isCount(double n) {
        return n >= 0 && n <= 0x1p53 && Math.rint(n) == n;
    }

    /** Returns whether {@link #one} reads a source. The others always go by the block. */
    static boolean readsOne(Object source) {
        return source instanceof int[] || source instanceof double[] || source instanceof long[];
    }

    /** Returns one bin's count, or else a number that is not a count. */
    static double one(Object source, int bin) {
        if (source instanceof int[] ints) {
            return ints[bin];
        } else if (source instanceof double[] doubles) {
            return doubles[bin];
        }
        long n = ((long[]) source)[bin];
        return n > Series.MAX_COUNT ? -1 : (double) n;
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
