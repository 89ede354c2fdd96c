package org.poissontables.format;

/**
 * Maps a curve's variable to a row of cells, in order. They are evenly spaced within {@code bias} of the pivot, and
 * widen geometrically beyond it, so that one rule suits pieces that are even, graded or crowded at one place.
 *
 * @param pivot where the cells are narrowest
 * @param bias the distance over which their width doubles at first
 * @param shift 52 less the logarithm of the number of cells in each doubling
 */
public record CellRule(double pivot, double bias, int shift) {
    boolean suits(double reach) {
        return pivot >= 0 && pivot <= reach && bias > 0 && bias <= Double.MAX_VALUE && shift > 0 && shift < Long.SIZE;
    }

    /** Returns the cell of x, which is negative below the pivot. */
    public long of(double x) {
        double distance = x - pivot;
        long steps =
                (Double.doubleToRawLongBits(Math.abs(distance) + bias) - Double.doubleToRawLongBits(bias)) >> shift;
        return steps ^ (Double.doubleToRawLongBits(distance) >> (Long.SIZE - 1));
    }
}
