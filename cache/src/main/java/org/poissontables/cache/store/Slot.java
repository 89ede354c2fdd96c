package org.poissontables.cache.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.poissontables.Interval;
import org.poissontables.Method;

/** One thread's reusable key and value. docs/file-format.md gives their layout. */
public final class Slot {
    static final int VALUE_BYTES = 24;

    private static final int CHECK_AT = 16;
    /** Odd, so that each step of the check is invertible and any change of one word shows. */
    private static final long MIXER = 0x9e3779b97f4a7c15L;

    private final byte[] keyArray = new byte[KeyV1.BYTES];
    private final ByteBuffer keyBytes = ByteBuffer.wrap(keyArray).order(ByteOrder.LITTLE_ENDIAN);
    final KeyV1 key = new KeyV1(keyArray);
    final byte[] value = new byte[VALUE_BYTES];
    private final ByteBuffer valueBytes = ByteBuffer.wrap(value).order(ByteOrder.LITTLE_ENDIAN);

    /** Sets the key. With the version of the numerics in it, a corrected result never meets a stale entry. */
    public Slot select(int numericsVersion, Method method, double alpha, double background, long count) {
        // One store, since a read that spans two has to wait for both.
        keyBytes.putLong(0, (long) method.id().hashCode() << Integer.SIZE | Integer.toUnsignedLong(numericsVersion));
        keyBytes.putDouble(8, alpha).putDouble(16, background + 0.0).putLong(24, count);
        return this;
    }

    /** Sets the value. */
    public Slot fill(Interval interval) {
        valueBytes.putDouble(0, interval.lower()).putDouble(8, interval.upper()).putLong(CHECK_AT, check());
        return this;
    }

    /** Returns the value's lower end. */
    public double lower() {
        return valueBytes.getDouble(0);
    }

    /** Returns the value's upper end. */
    public double upper() {
        return valueBytes.getDouble(8);
    }

    boolean isIntact() {
        return valueBytes.getLong(CHECK_AT) == check();
    }

    private long check() {
        long check = mix(mix(0, keyBytes.getLong(0)), keyBytes.getLong(8));
        check = mix(mix(check, keyBytes.getLong(16)), keyBytes.getLong(24));
        return mix(mix(check, valueBytes.getLong(0)), valueBytes.getLong(8));
    }

    private static long mix(long check, long word) {
        return Long.rotateLeft((check + word) * MIXER, 29);
    }
}
