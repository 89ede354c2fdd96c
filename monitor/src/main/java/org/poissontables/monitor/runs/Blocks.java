package org.poissontables.monitor.runs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poissontables.monitor.Region;

/**
 * Numbers the aligned blocks of 2^i × 2^j bins. The bins come first, and then a level for each size of block, by rows.
 * One axis is a single row. A bin outside the inner box, such as a flow bin, is in no larger block.
 */
public final class Blocks {
    final int bins;
    final int columns;
    final Box all;
    final Box inner;
    /** The number of each level's first block, and last the number of all. Level i × widths + j is of 2^i × 2^j. */
    final int[] starts;

    private final int axes;
    private final int widths;

    /** Takes the length of each axis, and the flow bins before and after it. */
    public Blocks(int[] shape, int[] before, int[] after) {
        axes = shape.length;
        int last = axes - 1;
        columns = before[last] + shape[last] + after[last];
        Box row = new Box(0, 0, before[last], before[last] + shape[last] - 1);
        inner = axes == 1 ? row : new Box(before[0], before[0] + shape[0] - 1, row.left(), row.right());
        all = new Box(0, axes == 1 ? 0 : inner.bottom() + after[0], 0, columns - 1);
        bins = all.area();
        widths = sizes(inner.length(1));
        starts = new int[sizes(inner.length(0)) * widths + 1];
        starts[1] = bins;
        for (int level = 1; level + 1 < starts.length; level++) {
            starts[level + 1] = Math.addExact(starts[level], along(0, level) * along(1, level));
        }
    }

    /** Returns bins that are all outside the inner box. */
    public static Blocks singles(int bins) {
        return new Blocks(new int[] {0}, new int[] {0}, new int[] {bins});
    }

    /** Returns how many powers of 2 there are, up to the first that is at least the length. */
    private static int sizes(int length) {
        return 1 + Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, length - 1));
    }

    int size() {
        return starts[starts.length - 1];
    }

    private int shift(int axis, int level) {
        return axis == 0 ? level / widths : level % widths;
    }

    /** Returns how many of a level's blocks lie along an axis. */
    private int along(int axis, int level) {
        return ((inner.length(axis) - 1) >> shift(axis, level)) + 1;
    }

    private int rowStart(int level, int row) {
        return level == 0 ? (inner.top() + row) * columns + inner.left() : starts[level] + row * along(1, level);
    }

    /** Completes an array whose bins are written: each block is the sum of its halves. */
    double[] sum(double[] values) {
        for (int level = 1; level + 1 < starts.length; level++) {
            boolean wider = shift(1, level) > 0;
            int halves = wider ? level - 1 : level - widths;
            int length = along(1, halves);
            for (int row = 0; row < along(0, level); row++) {
                int to = rowStart(level, row);
                int from = rowStart(halves, wider ? row : 2 * row);
                if (wider) {
                    addPairs(values, from, to, length);
                } else if (2 * row + 1 < along(0, halves)) {
                    addRows(values, from, rowStart(halves, 2 * row + 1), to, length);
                } else {
                    System.arraycopy(values, from, values, to, length);
                }
            }
        }
        return values;
    }

    private static void addPairs(double[] values, int from, int to, int length) {
        // An odd one at the end stands alone.
        values[to + (length - 1) / 2] = values[from + length - 1];
        for (int i = 0; i < length / 2; i++) {
            values[to + i] = values[from + 2 * i] + values[from + 2 * i + 1];
        }
    }

    private static void addRows(double[] values, int first, int second, int to, int length) {
        for (int i = 0; i < length; i++) {
            values[to + i] = values[first + i] + values[second + i];
        }
    }

    double sum(double[] values, Box box) {
        double sum = 0;
        for (int row = box.top(); row <= box.bottom(); row++) {
            for (int column = box.left(); column <= box.right(); column++) {
                sum += values[row * columns + column];
            }
        }
        return sum;
    }

    Box box(int block) {
        if (block < bins) {
            return new Box(block / columns, block / columns, block % columns, block % columns);
        }
        int found = Arrays.binarySearch(starts, block);
        int level = found >= 0 ? found : -found - 2;
        int top = inner.top() + (((block - starts[level]) / along(1, level)) << shift(0, level));
        int left = inner.left() + (((block - starts[level]) % along(1, level)) << shift(1, level));
        int bottom = Math.min(inner.bottom(), top + (1 << shift(0, level)) - 1);
        return new Box(top, bottom, left, Math.min(inner.right(), left + (1 << shift(1, level)) - 1));
    }

    /** Returns the blocks that overlap an inner box, of the largest size that is no higher and no wider. */
    IntStream like(Box box) {
        int down = sizes(box.length(0) + 1) - 2;
        int across = sizes(box.length(1) + 1) - 2;
        return IntStream.rangeClosed((box.top() - inner.top()) >> down, (box.bottom() - inner.top()) >> down)
                .map(row -> rowStart(down * widths + across, row))
                .flatMap(start -> IntStream.rangeClosed(
                        start + ((box.left() - inner.left()) >> across),
                        start + ((box.right() - inner.left()) >> across)));
    }

    Region region(Box box, double count, double expected, double z) {
        List<Integer> firsts = List.of(box.top() - inner.top(), box.left() - inner.left());
        List<Integer> lasts = List.of(box.bottom() - inner.top(), box.right() - inner.left());
        return new Region(firsts.subList(2 - axes, 2), lasts.subList(2 - axes, 2), (long) count, expected, z);
    }
}
