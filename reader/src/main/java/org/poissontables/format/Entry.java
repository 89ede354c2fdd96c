package org.poissontables.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;

/**
 * One line of the directory: what a column holds and where it is.
 *
 * @param method the method's id
 * @param alpha the level
 * @param background that of a {@link #KEYED} column, 0 for other pairs, and {@link #NO_BACKGROUND} for the rest
 * @param sigmas the level in σ if it was given so, else 0; only for display
 * @param lastCount the last count stored; the first is 0
 * @param kind how the column is laid out
 * @param reach the largest value of the variable of its curves, or 0 if it has none
 * @param offset where the column starts in the file
 * @param length the length of the column, padding included
 */
public record Entry(
        String method,
        double alpha,
        double background,
        double sigmas,
        long lastCount,
        int kind,
        double reach,
        long offset,
        long length) {
    /** Pairs of ends for the mean, from which the reader subtracts the background. */
    public static final int SHIFT = 1;
    /** Two {@link EndSeries}, then pairs as in {@link #SHIFT}. */
    public static final int SHIFT_WITH_SERIES = 2;
    /** Pairs of ends for the signal at one background. */
    public static final int KEYED = 3;

    /** {@link Curves} in the background: the lower and the upper end for the signal, for each count. */
    public static final int SURFACE = 4;

    /** {@link Curves} for Garwood's bars at any effective count. */
    public static final int WEIGHTED = 5;

    /** {@link Curves} for the significance of a count. Its entry has the method {@link #SIGNIFICANCE_ID} and α = 0. */
    public static final int SIGNIFICANCE = 6;

    /** Stands for the method of the significance. */
    public static final String SIGNIFICANCE_ID = "significance";

    /** The {@link Odds} of two counts. Its entry has the method {@link #RATIO_ID}. */
    public static final int RATIO = 7;

    /** Stands for the method of ratios. */
    public static final String RATIO_ID = "ratio";

    /** The background in the key of a fit. No query has it, so a search for pairs never lands on them. */
    public static final double NO_BACKGROUND = -1;

    /** An entry's length. */
    public static final int BYTES = 96;
    /** The length of one (lower, upper) pair. */
    public static final int PAIR_BYTES = 16;
    /** The largest count that can be stored: a column of 16 TiB. */
    public static final long MAX_LAST_COUNT = (1L << 40) - 1;

    static final int ALIGNMENT = 64;
    static final int ALPHA_AT = 24;
    static final int BACKGROUND_AT = 32;
    static final int CHECKSUM_AT = 68;

    private static final int SIGMAS_AT = 40;
    private static final int REACH_AT = 48;
    private static final int LAST_COUNT_AT = 56;
    private static final int KIND_AT = 64;
    private static final int OFFSET_AT = 72;
    private static final int LENGTH_AT = 80;

    /** Returns the entry of a column of pairs that has no place yet. */
    public static Entry ofPairs(
            String method, double alpha, double background, double sigmas, long lastCount, int kind) {
        return new Entry(method, alpha, background, sigmas, lastCount, kind, 0, 0, pairsLength(kind, lastCount));
    }

    /** Returns the entry of a column of curves that has no place yet, with a guess at its length. */
    public static Entry ofCurves(
            String method, double alpha, double sigmas, long lastCount, int kind, double reach, long length) {
        return new Entry(method, alpha, NO_BACKGROUND, sigmas, lastCount, kind, reach, 0, aligned(length));
    }

    /** Returns the entry of a column of {@link Odds} that has no place yet. */
    public static Entry ofOdds(double alpha, double sigmas) {
        return new Entry(RATIO_ID, alpha, NO_BACKGROUND, sigmas, Odds.SMALL - 1, RATIO, 0, 0, aligned(Odds.BYTES));
    }

    /** Returns this entry with another place in the file. */
    public Entry placed(long newOffset, long newLength) {
        return new Entry(method, alpha, background, sigmas, lastCount, kind, reach, newOffset, newLength);
    }

    /** Returns whether the column holds {@link Curves}. */
    public boolean hasCurves() {
        return kind >= SURFACE && kind <= SIGNIFICANCE;
    }

    /** Returns the number of its curves. */
    public long curveCount() {
        return kind == SURFACE ? 2 * (lastCount + 1) : kind == WEIGHTED ? 3 : lastCount + 2;
    }

    static Entry read(ByteBuffer directory, int at) {
        return new Entry(
                readMethod(directory, at),
                directory.getDouble(at + ALPHA_AT),
                directory.getDouble(at + BACKGROUND_AT),
                directory.getDouble(at + SIGMAS_AT),
                directory.getLong(at + LAST_COUNT_AT),
                directory.getInt(at + KIND_AT),
                directory.getDouble(at + REACH_AT),
                directory.getLong(at + OFFSET_AT),
                directory.getLong(at + LENGTH_AT));
    }

    static String readMethod(ByteBuffer directory, int at) {
        byte[] id = new byte[ALPHA_AT];
        directory.get(at, id);
        int length = 0;
        while (length < id.length && id[length] != 0) {
            length++;
        }
        return new String(id, 0, length, StandardCharsets.ISO_8859_1);
    }

    /** Returns the entry as it is stored, with its column's checksum. */
    public ByteBuffer toBytes(int checksum) {
        ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(0, method.getBytes(StandardCharsets.ISO_8859_1));
        bytes.putDouble(ALPHA_AT, alpha).putDouble(BACKGROUND_AT, background).putDouble(SIGMAS_AT, sigmas);
        bytes.putDouble(REACH_AT, reach)
                .putLong(LAST_COUNT_AT, lastCount)
                .putInt(KIND_AT, kind)
                .putInt(CHECKSUM_AT, checksum);
        return bytes.putLong(OFFSET_AT, offset).putLong(LENGTH_AT, length);
    }

    /** Starts the column's checksum with its description, so that sound data under a wrong key fails the check. */
    public CRC32C startChecksum() {
        CRC32C crc = new CRC32C();
        crc.update(toBytes(0).limit(CHECKSUM_AT));
        return crc;
    }

    /** Returns where the pair of count 0 is in the file. */
    public long pairsOffset() {
        return offset + seriesBytes(kind);
    }

    static long pairsLength(int kind, long lastCount) {
        return aligned(seriesBytes(kind) + (lastCount + 1) * PAIR_BYTES);
    }

    private static int seriesBytes(int kind) {
        return kind == SHIFT_WITH_SERIES ? 2 * EndSeries.BYTES : 0;
    }

    /** Returns a length with the padding that every column has. */
    public static long aligned(long length) {
        return (length + ALIGNMENT - 1) & -ALIGNMENT;
    }
}
