package org.poissontables.cli.output;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;

/**
 * Remembers the CSV of recent runs of numbers. A histogram's counts recur, and so do their results, which take far
 * longer to write out than to find here.
 */
final class RecentNumbers {
    private static final int BITS = 14;

    private final @Nullable Run[] runs = new Run[1 << BITS];
    private final StringBuilder text = new StringBuilder();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Run(double[] values, byte[] text) {}

    /** Returns the numbers with commas between them, as ASCII that the caller does not change. */
    byte[] text(double[] values) {
        long hash = 0;
        for (double value : values) {
            hash = Long.rotateLeft(hash, 23) + Double.doubleToRawLongBits(value);
        }
        int slot = (int) (((hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - BITS));
        Run first = runs[slot];
        if (first != null && Arrays.equals(first.values(), values)) {
            return first.text();
        }
        Run second = runs[slot ^ 1];
        if (second != null && Arrays.equals(second.values(), values)) {
            return second.text();
        }
        Run run = new Run(values.clone(), format(values));
        runs[slot] = run;
        runs[slot ^ 1] = first == null ? second : first;
        return run.text();
    }

    private byte[] format(double[] values) {
        text.setLength(0);
        for (double value : values) {
            text.append(Cells.exact(value)).append(',');
        }
        return text.substring(0, text.length() - 1).getBytes(StandardCharsets.US_ASCII);
    }
}
