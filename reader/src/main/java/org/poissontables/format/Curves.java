package org.poissontables.format;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The curves of one column. Each is a function of x from 0 to the column's reach, with a polynomial on each of its
 * pieces. The cell of x names the first piece that it can lie in, and a cell holds only a few, so a lookup is O(1).
 *
 * <p>They are copied to the heap, where the JIT checks the bounds of a piece once and not for each coefficient.
 */
public final class Curves {
    /** The degree of every piece. */
    public static final int DEGREE = 9;

    /** The doubles of a piece: its origin, its value there, what rounding that lost, and the other coefficients. */
    public static final int PIECE_DOUBLES = DEGREE + 3;

    /** The length of a curve's heading. The headings end the column, so that it can be written as a stream. */
    public static final int HEADING_BYTES = 32;

    /** The longest column. */
    public static final int MAX_BYTES = Storage.MAX_REGION;

    /** The most pieces in a curve, whose numbers have 16 bits. */
    public static final int MAX_PIECES = 1 << Character.SIZE;

    /** The variable of the significance is this less a signed root of the deviance, which is never as large. */
    public static final double SIGNIFICANCE_ORIGIN = 512;

    private static final int BIAS_AT = 8;
    private static final int SHIFT_AT = 16;
    private static final int START_AT = 20;
    private static final int PIECES_AT = 24;
    private static final int CELLS_AT = 28;

    private final double reach;

    // By curve: its rule, and the place of its cell 0.
    private final CellRule[] rules;
    private final int[] origins;

    /** The first piece that each cell can lie in. Pieces are numbered through all the curves. */
    private final int[] cells;

    /** The bits of the first double past each piece. Doubles of one sign are ordered as their bits are. */
    private final long[] limits;

    private final double[] pieces;

    private Curves(int count, double reach, int pieceCount, int cellCount) {
        this.reach = reach;
        rules = new CellRule[count];
        origins = new int[count];
        cells = new int[cellCount];
        limits = new long[pieceCount];
        pieces = new double[pieceCount * PIECE_DOUBLES];
    }

    /** Returns the curves, or null unless every x from 0 to the reach leads to its own piece. */
    static @Nullable Curves read(ByteBuffer bytes, int count, double reach) {
        int end = bytes.limit() - count * HEADING_BYTES;
        long free = 0;
        int pieceCount = 0;
        int cellCount = 0;
        for (int at = end; at < bytes.limit(); at += HEADING_BYTES) {
            int start = bytes.getInt(at + START_AT);
            int pieces = bytes.getInt(at + PIECES_AT);
            int cells = bytes.getInt(at + CELLS_AT);
            if (start < free || start % Double.BYTES != 0 || pieces <= 0 || cells <= 0) {
                return null;
            }
            free = start + pieces * (PIECE_DOUBLES + 1L) * Double.BYTES + (long) cells * Character.BYTES;
            pieceCount += pieces;
            cellCount += cells;
        }
        if (free > end) {
            return null;
        }
        Curves curves = new Curves(count, reach, pieceCount, cellCount);
        int piece = 0;
        int cell = 0;
        for (int curve = 0, at = end; curve < count; curve++, at += HEADING_BYTES) {
            if (!curves.copy(bytes, at, curve, piece, cell)) {
                return null;
            }
            piece += bytes.getInt(at + PIECES_AT);
            cell += bytes.getInt(at + CELLS_AT);
        }
        return curves;
    }

    /** The limits must rise to +∞, and each cell must name the first piece that does not end in an earlier one. */
    private boolean copy(ByteBuffer bytes, int heading, int curve, int firstPiece, int firstCell) {
        CellRule rule = new CellRule(
                bytes.getDouble(heading), bytes.getDouble(heading + BIAS_AT), bytes.getInt(heading + SHIFT_AT));
        if (!rule.suits(reach) || rule.of(reach) - rule.of(0) + 1 != bytes.getInt(heading + CELLS_AT)) {
            return false;
        }
        rules[curve] = rule;
        origins[curve] = firstCell - (int) rule.of(0);
        int start = bytes.getInt(heading + START_AT);
        int count = bytes.getInt(heading + PIECES_AT);
        bytes.asDoubleBuffer().get(start / Double.BYTES, pieces, firstPiece * PIECE_DOUBLES, count * PIECE_DOUBLES);
        int limitsAt = start + count * PIECE_DOUBLES * Double.BYTES;
        int cellAt = limitsAt + count * Double.BYTES;
        int cell = firstCell;
        double before = 0;
        for (int piece = 0; piece < count; piece++) {
            double limit = bytes.getDouble(limitsAt + piece * Double.BYTES);
            if (piece == count - 1 ? limit != Double.POSITIVE_INFINITY : !(limit > before && limit <= reach)) {
                return false;
            }
            for (long last = origins[curve] + rule.of(Math.min(limit, reach));
                    cell <= last;
                    cellAt += Character.BYTES) {
                if (bytes.getChar(cellAt) != piece) {
                    return false;
                }
                cells[cell++] = firstPiece + piece;
            }
            limits[firstPiece + piece] = Double.doubleToRawLongBits(limit);
            before = limit;
        }
        return true;
    }

    /** Returns a small whole number as an int, from the low bits of a sum. A cast would test for NaN. */
    public static int number(double whole) {
        return (int) Double.doubleToRawLongBits(whole + 0x1p52);
    }

    /** Returns the number of curves. */
    public int count() {
        return rules.length;
    }

    /** Returns the largest x. */
    public double reach() {
        return reach;
    }

    /** Returns a curve's value at an x from +0 to the reach. */
    public double at(int curve, double x) {
        return evaluate(settle(step(cells[origins[curve] + (int) rules[curve].of(x)], x), x), x);
    }

    /** Writes one curve's value at each x. It works in {@code scratch}, and {@code values} may be {@code x}. */
    public void atAll(int curve, double[] x, int length, int[] scratch, double[] values) {
        CellRule rule = rules[curve];
        int origin = origins[curve];
        for (int i = 0; i < length; i++) {
            scratch[i] = cells[origin + (int) rule.of(x[i])];
        }
        finish(scratch, x, length, values);
    }

    /** Does so with a curve for each x. It overwrites their numbers. */
    public void atAll(int[] curves, double[] x, int length, double[] values) {
        for (int i = 0; i < length; i++) {
            curves[i] = cells[origins[curves[i]] + (int) rules[curves[i]].of(x[i])];
        }
        finish(curves, x, length, values);
    }

    /** Short passes let the cache misses of several lookups overlap. */
    private void finish(int[] found, double[] x, int length, double[] values) {
        for (int i = 0; i < length; i++) {
            found[i] = settle(step(found[i], x[i]), x[i]);
        }
        for (int i = 0; i < length; i++) {
            values[i] = evaluate(found[i], x[i]);
        }
    }

    /** Moves on to the next piece if x is past this one. That is usual, so it has no branch. */
    private int step(int piece, double x) {
        return piece + (int) ((limits[piece] - 1 - Double.doubleToRawLongBits(x)) >>> (Long.SIZE - 1));
    }

    private int settle(int first, double x) {
        int piece = first;
        while (limits[piece] <= Double.doubleToRawLongBits(x)) {
            piece++;
        }
        return piece;
    }

    /** The order of the operations is part of the file format. */
    private double evaluate(int piece, double x) {
        double[] p = pieces;
        int at = piece * PIECE_DOUBLES;
        double t = x - p[at];
        double sum = p[at + 11];
        sum = sum * t + p[at + 10];
        sum = sum * t + p[at + 9];
        sum = sum * t + p[at + 8];
        sum = sum * t + p[at + 7];
        sum = sum * t + p[at + 6];
        sum = sum * t + p[at + 5];
        sum = sum * t + p[at + 4];
        sum = sum * t + p[at + 3];
        return (sum * t + p[at + 2]) + p[at + 1];
    }
}
