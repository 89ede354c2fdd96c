package org.poissontables.generator.curves;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.poissontables.format.CellRule;
import org.poissontables.format.Curves;
import org.poissontables.generator.construction.Segment;

/** One fitted curve, with the cells that find its pieces, as docs/file-format.md lays it out. */
public final class Curve {
    private static final int CELLS_PER_PIECE = 4;
    private static final int SPARE_CELLS = 16;

    /** Keeps a piece within two cache lines. */
    private static final int ALIGNMENT = 32;

    private final List<Piece> pieces;
    private final double reach;
    private final CellRule rule;

    Curve(List<Segment> segments, double reach, Fitter.Tolerance tolerance) {
        pieces = Fitter.fit(segments, reach, tolerance);
        this.reach = reach;
        rule = bestRule();
    }

    /** Tries pivots at some of the pieces and biases of every size, for the cells that are the least crowded. */
    private CellRule bestRule() {
        CellRule best = new CellRule(0, reach, Long.SIZE - 1);
        int size = pieces.size();
        for (int pivot : new int[] {0, size / 4, size / 2, 3 * size / 4, size - 1}) {
            double narrowest = size == 1 ? reach : Math.min(reach * 0x1p-16, pieces.get(1).start);
            for (double bias = 2 * reach; bias > narrowest; bias /= bias > reach * 0x1p-16 ? 4 : 1024) {
                CellRule rule = finest(pieces.get(pivot).start, bias);
                best = crowding(rule) < crowding(best) ? rule : best;
            }
        }
        return best;
    }

    private CellRule finest(double pivot, double bias) {
        int shift = 32;
        while (cellCount(new CellRule(pivot, bias, shift)) > CELLS_PER_PIECE * pieces.size() + SPARE_CELLS) {
            shift++;
        }
        return new CellRule(pivot, bias, shift);
    }

    private long cellCount(CellRule cells) {
        return cells.of(reach) - cells.of(0) + 1;
    }

    /** Returns a sum over the cells that grows like the cube of the number of pieces that start in each. */
    private long crowding(CellRule cells) {
        long sum = 0;
        long together = 0;
        for (int i = 1; i < pieces.size(); i++) {
            together = i > 1 && cells.of(pieces.get(i).start) == cells.of(pieces.get(i - 1).start) ? together + 1 : 0;
            sum += together * together;
        }
        return sum;
    }

    /** Returns the pieces, their limits and the cells. */
    public ByteBuffer body() {
        long length = pieces.size() * (Curves.PIECE_DOUBLES + 1L) * Double.BYTES + cellCount(rule) * Character.BYTES;
        ByteBuffer bytes =
                ByteBuffer.allocate((int) (length + ALIGNMENT - 1) & -ALIGNMENT).order(ByteOrder.LITTLE_ENDIAN);
        pieces.forEach(piece -> piece.writeTo(bytes));
        pieces.subList(1, pieces.size()).forEach(piece -> bytes.putDouble(piece.start));
        bytes.putDouble(Double.POSITIVE_INFINITY);
        int first = 0;
        for (long cell = rule.of(0); cell <= rule.of(reach); cell++) {
            while (first + 1 < pieces.size() && rule.of(pieces.get(first + 1).start) < cell) {
                first++;
            }
            bytes.putChar((char) first);
        }
        return bytes.clear();
    }

    /** Appends the heading, for a body that starts so many bytes into its column. */
    public void writeHeading(ByteBuffer headings, int start) {
        headings.putDouble(rule.pivot()).putDouble(rule.bias()).putInt(rule.shift());
        headings.putInt(start).putInt(pieces.size()).putInt((int) cellCount(rule));
    }
}
