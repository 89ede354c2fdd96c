package org.poissontables.format;

import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;

/** The data of one column: interleaved (lower, upper) pairs by count, and the series that continue them. */
public final class Pairs {
    /** Selects the lower end of a pair. */
    public static final int LOWER = 0;
    /** Selects the upper end of a pair. */
    public static final int UPPER = 1;

    /** The most pairs in the {@link #head}: a power of two. */
    public static final int SEGMENT_PAIRS = Storage.MAX_REGION / Entry.PAIR_BYTES;

    private static final int DOUBLES_PER_PAGE = 4096 / Double.BYTES;

    /** Written so that the JIT cannot drop the reads that touch the pages. */
    @SuppressWarnings("unused")
    private static volatile double touched;

    /** A buffer holds at most 2 GiB, so a longer column takes several. */
    private final DoubleBuffer[] segments;

    private final long lastCount;
    private final @Nullable EndSeries lowerSeries;
    private final @Nullable EndSeries upperSeries;

    Pairs(Storage storage, Entry entry) {
        lastCount = entry.lastCount();
        segments = new DoubleBuffer[(int) (lastCount / SEGMENT_PAIRS) + 1];
        for (int i = 0; i < segments.length; i++) {
            long first = (long) i * SEGMENT_PAIRS;
            int length = (int) Math.min(lastCount + 1 - first, SEGMENT_PAIRS) * Entry.PAIR_BYTES;
            segments[i] = storage.region(entry.pairsOffset() + first * Entry.PAIR_BYTES, length)
                    .asDoubleBuffer();
        }
        boolean continued = entry.kind() == Entry.SHIFT_WITH_SERIES;
        lowerSeries = continued ? series(storage, entry.offset()) : null;
        upperSeries = continued ? series(storage, entry.offset() + EndSeries.BYTES) : null;
    }

    private static EndSeries series(Storage storage, long offset) {
        return new EndSeries(storage.region(offset, EndSeries.BYTES).asDoubleBuffer());
    }

    /** Returns the pairs from count 0: all of them, unless the column is longer than 1 GiB. */
    public DoubleBuffer head() {
        return segments[0];
    }

    /**
     * Returns where a pair of the head starts. The mask changes no such count, but spares the JIT a test of the sign.
     */
    public static int index(int count) {
        return (count & (SEGMENT_PAIRS - 1)) << 1;
    }

    /** Returns the last count that is stored. */
    public long lastCount() {
        return lastCount;
    }

    /** Returns the series of {@link #LOWER} or {@link #UPPER}, if the column has them. */
    public @Nullable EndSeries series(int end) {
        return end == LOWER ? lowerSeries : upperSeries;
    }

    /** Returns one end of a stored count's pair. */
    public double stored(long count, int end) {
        return segments[(int) (count / SEGMENT_PAIRS)].get(2 * (int) (count % SEGMENT_PAIRS) + end);
    }

    /** Reads from every page. */
    public void touch() {
        double sum = stored(lastCount, UPPER);
        for (DoubleBuffer segment : segments) {
            for (int i = 0; i < segment.limit(); i += DOUBLES_PER_PAGE) {
                sum += segment.get(i);
            }
        }
        touched = sum;
    }
}
