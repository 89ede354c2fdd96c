package org.poissontables.cli.output;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;

/**
 * Remembers the CSV of recent runs of numbers. A histogram's counts recur, and so do their results, which take far
 * longer to write out than to find here.
 */
final class RecentNumbers {
    private static final int BITS = 13;
    private static final int MAX_LENGTH = 7;
    private static final int KEY_LENGTH = 1 + MAX_LENGTH;

    /** The length and the bits of each run, in one array so that a look-up follows no pointers. */
    private final long[] keys = new long[KEY_LENGTH << BITS];

    private final byte[] @Nullable [] texts = new byte[1 << BITS][];
    private final StringBuilder text = new StringBuilder();

    /** Returns the numbers with commas between them, as ASCII that the caller does not change. */
    byte[] text(double[] values) {
        if (values.length > MAX_LENGTH) {
            return format(values);
        }
        long hash = 0;
        for (double value : values) {
            hash = Long.rotateLeft(hash, 23) + Double.doubleToRawLongBits(value);
        }
        int slot = (int) (((hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - BITS));
        byte[] known = holds(slot, values) ? texts[slot] : holds(slot ^ 1, values) ? texts[slot ^ 1] : null;
        return known != null ? known : remember(slot, values);
    }

    private boolean holds(int slot, double[] values) {
        long difference = keys[KEY_LENGTH * slot] ^ values.length;
        for (int i = 0; i < values.length; i++) {
            difference |= keys[KEY_LENGTH * slot + 1 + i] ^ Double.doubleToRawLongBits(values[i]);
        }
        return difference == 0;
    }

    /** What held the slot moves to its twin. */
    private byte[] remember(int slot, double[] values) {
        if (texts[slot] != null) {
            System.arraycopy(keys, KEY_LENGTH * slot, keys, KEY_LENGTH * (slot ^ 1), KEY_LENGTH);
            texts[slot ^ 1] = texts[slot];
        }
        keys[KEY_LENGTH * slot] = values.length;
        for (int i = 0; i < values.length; i++) {
            keys[KEY_LENGTH * slot + 1 + i] = Double.doubleToRawLongBits(values[i]);
        }
        byte[] formatted = format(values);
        texts[slot] = formatted;
        return formatted;
    }

    private byte[] format(double[] values) {
        text.setLength(0);
        for (double value : values) {
            text.append(Cells.exact(value)).append(',');
        }
        return text.substring(0, text.length() - 1).getBytes(StandardCharsets.US_ASCII);
    }
}
