package org.poissontables.format;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.nio.MappedByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The curves of one column. Each is a function of x from 0 to the column's reach, with a polynomial on each of its
 * pieces. The cell of x names the first piece that it can lie in, and a cell holds only a few, so a lookup is O(1).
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

    /** Where a curve's parts start, each in its own unit; {@code cells} is the place of the cell 0. */
    private record Heading(CellRule rule, int cells, int limits, int pieces) {}

    private final ByteBuffer bytes;

    // Three views of the same bytes.
    private final DoubleBuffer doubles;
    private final LongBuffer bits;
    private final CharBuffer numbers;
    private final Heading[] headings;
    private final double reach;

    private Curves(ByteBuffer bytes, Heading[] headings, double reach) {
        this.bytes = bytes;
        doubles = bytes.asDoubleBuffer();
        bits = bytes.asLongBuffer();
        numbers = bytes.asCharBuffer();
        this.headings = headings;
        this.reach = reach;
    }

    /** Returns the curves, or null unless every x from 0 to the reach leads to its own piece. */
    static @Nullable Curves read(ByteBuffer bytes, int count, double reach) {
        Heading[] headings = new Heading[count];
        int end = bytes.limit() - count * HEADING_BYTES;
        long free = 0;
        for (int i = 0; i < count; i++) {
            int at = end + i * HEADING_BYTES;
            CellRule rule = new CellRule(bytes.getDouble(at), bytes.getDouble(at + 8), bytes.getInt(at + 16));
            long start = Integer.toUnsignedLong(bytes.getInt(at + 20));
            long pieces = Integer.toUnsignedLong(bytes.getInt(at + 24));
            long cells = Integer.toUnsignedLong(bytes.getInt(at + 28));
            long limitsAt = start + pieces * PIECE_DOUBLES * Double.BYTES;
            long cellsAt = limitsAt + pieces * Double.BYTES;
            if (!isSound(rule, reach)
                    || rule.of(reach) - rule.of(0) + 1 != cells
                    || pieces == 0
                    || start < free
                    || start % Double.BYTES != 0
                    || cellsAt + cells * Character.BYTES > end
                    || !leadsToItsPieces(bytes, rule, reach, (int) limitsAt, (int) pieces)) {
                return null;
            }
            free = cellsAt + cells * Character.BYTES;
            headings[i] = new Heading(
                    rule,
                    (int) (cellsAt / Character.BYTES - rule.of(0)),
                    (int) limitsAt / Double.BYTES,
                    (int) start / Double.BYTES);
        }
        return new Curves(bytes, headings, reach);
    }

    private static boolean isSound(CellRule rule, double reach) {
        return rule.pivot() >= 0
                && rule.pivot() <= reach
                && rule.bias() > 0
                && rule.bias() <= Double.MAX_VALUE
                && rule.shift() > 0
                && rule.shift() < Long.SIZE;
    }

    /** The limits must rise to +∞, and each cell must name the first piece that does not end in an earlier one. */
    private static boolean leadsToItsPieces(ByteBuffer bytes, CellRule rule, double reach, int limitsAt, int pieces) {
        int cellAt = limitsAt + pieces * Double.BYTES;
        long cell = rule.of(0);
        double before = 0;
        for (int piece = 0; piece < pieces; piece++) {
            double limit = bytes.getDouble(limitsAt + piece * Double.BYTES);
            if (piece == pieces - 1 ? limit != Double.POSITIVE_INFINITY : !(limit > before && limit <= reach)) {
                return false;
            }
            for (long last = rule.of(Math.min(limit, reach)); cell <= last; cell++, cellAt += Character.BYTES) {
                if (bytes.getChar(cellAt) != piece) {
                    return false;
                }
            }
            before = limit;
        }
        return true;
    }

    /** Touches every page. */
    public void touch() {
        if (bytes instanceof MappedByteBuffer mapped) {
            mapped.load();
        }
    }

    /** Returns the number of curves. */
    public int count() {
        return headings.length;
    }

    /** Returns the largest x. */
    public double reach() {
        return reach;
    }

    /** Returns a curve's value at an x from +0 to the reach. */
    public double at(int curve, double x) {
        return evaluate(find(curve, x), x);
    }

    /** Returns the place of the piece that holds an x from +0 to the reach. */
    private int find(int curve, double x) {
        Heading heading = headings[curve];
        long key = Double.doubleToRawLongBits(x);
        int limit = heading.limits + numbers.get(heading.cells + (int) heading.rule.of(x));
        // Doubles of one sign are ordered as their bits are, which gives the usual step without a branch.
        limit += (int) ((bits.get(limit) - 1 - key) >>> (Long.SIZE - 1));
        while (bits.get(limit) <= key) {
            limit++;
        }
        return heading.pieces + (limit - heading.limits) * PIECE_DOUBLES;
    }

    /** Returns the value of the piece at a place. The order of the operations is part of the file format. */
    private double evaluate(int place, double x) {
        DoubleBuffer piece = doubles;
        double t = x - piece.get(place);
        double sum = piece.get(place + 11);
        sum = sum * t + piece.get(place + 10);
        sum = sum * t + piece.get(place + 9);
        sum = sum * t + piece.get(place + 8);
        sum = sum * t + piece.get(place + 7);
        sum = sum * t + piece.get(place + 6);
        sum = sum * t + piece.get(place + 5);
        sum = sum * t + piece.get(place + 4);
        sum = sum * t + piece.get(place + 3);
        return (sum * t + piece.get(place + 2)) + piece.get(place + 1);
    }

    /** Finds the piece of each x in the curve 2 × count + {@code end}. */
    public void findAll(double[] counts, int end, double[] x, int length, int[] places) {
        for (int i = 0; i < length; i++) {
            // The low bits of this sum are the count. A cast would test for NaN.
            places[i] = find(2 * (int) Double.doubleToRawLongBits(counts[i] + 0x1p52) + end, x[i]);
        }
    }

    /** Evaluates a piece at each x. */
    public void evaluateAll(int[] places, double[] x, int length, double[] values) {
        for (int i = 0; i < length; i++) {
            values[i] = evaluate(places[i], x[i]);
        }
    }
}
