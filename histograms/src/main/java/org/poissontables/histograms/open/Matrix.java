package org.poissontables.histograms.open;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Axis;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Limits;
import org.poissontables.histograms.model.Lines;
import org.poissontables.histograms.model.Store;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Squares;

/**
 * A grid of counts as text, as {@code numpy.savetxt} and pixel detectors write it: a line for each index of the first
 * axis, with blanks, commas or semicolons between the counts, and {@code #} before a comment.
 */
final class Matrix extends Store {
    private static final String NAME = "matrix";

    /** Two columns are more likely a channel and its count. */
    private static final int LIKELY_WIDTH = 3;

    private static final int LINES_TO_TELL = 20;

    private final Opening<Content> content;

    Matrix(String source, Opening<Content> content) {
        super(source);
        this.content = content;
    }

    @Override
    public Collection<String> names() {
        return List.of(NAME);
    }

    @Override
    protected @Nullable Bins find(String name) throws IOException {
        return name.equals(NAME) ? readLines(Integer.MAX_VALUE) : null;
    }

    /** Returns whether the first lines are such a grid. */
    boolean isLikely() throws IOException {
        try {
            List<Axis> axes = readLines(LINES_TO_TELL).axes();
            return axes.get(0).bins() > 1 && axes.get(1).bins() >= LIKELY_WIDTH;
        } catch (IllegalArgumentException noGrid) {
            return false;
        }
    }

    private Bins readLines(int most) throws IOException {
        double[] counts = {};
        int height = 0;
        int width = 0;
        try (Reader text = ((Content.Text) content.run()).text()) {
            Lines lines = new Lines(text, source());
            for (String line = lines.next(); line != null && height < most; line = lines.next()) {
                List<String> cells = cells(line);
                if (cells.isEmpty()) {
                    continue;
                }
                if (height > 0 && cells.size() != width) {
                    throw lines.refusal("the line has " + cells.size() + " count(s), and those above it have " + width);
                }
                width = cells.size();
                counts = withRoom(counts, (height + 1.0) * width);
                for (int i = 0; i < width; i++) {
                    counts[height * width + i] = count(cells.get(i), i, lines);
                }
                height++;
            }
        }
        if (height == 0) {
            throw new IllegalArgumentException(source() + " has no line of counts");
        }
        List<Axis> axes = List.of(Axis.numbered(height), Axis.numbered(width));
        double[] grid = Arrays.copyOf(counts, height * width);
        return Bins.of(NAME, NAME, axes, grid, null, remarks(grid, height, width));
    }

    /** Only a blank may be doubled, so that an empty cell cannot shift those after it. */
    private static List<String> cells(String line) {
        String bare = line.indexOf('#') < 0 ? line : Cells.trim(line.substring(0, line.indexOf('#')));
        String delimiter = bare.contains(";") ? ";" : ",";
        return bare.contains(delimiter) ? List.of(bare.split(delimiter)) : Lines.words(bare);
    }

    private double[] withRoom(double[] counts, double bins) {
        if (bins <= counts.length) {
            return counts;
        }
        if (bins > Limits.BINS) {
            throw new IllegalArgumentException(source() + " has more bins than the limit of " + Limits.BINS);
        }
        Limits.requireHeap(3L * Double.BYTES * (long) bins, "reading on in " + source());
        return Arrays.copyOf(counts, 2 * (int) bins);
    }

    private static double count(String cell, int column, Lines lines) {
        double count = Lines.numberOrNaN(Cells.trim(cell));
        if (!Squares.isCount(count)) {
            throw lines.refusal("value " + (column + 1) + ", " + Lines.quoted(Cells.trim(cell))
                    + ", is no count; a matrix holds whole numbers of at least 0, with no header and no labels");
        }
        return count;
    }

    /** A data frame is written with the numbers of its columns above it, or those of its rows beside it. */
    private static List<String> remarks(double[] grid, int height, int width) {
        return countsUp(grid, width, 1) || countsUp(grid, height, width)
                ? List.of("its first line or column goes up in steps of 1, as labels do, but is read as counts")
                : List.of();
    }

    private static boolean countsUp(double[] grid, int length, int stride) {
        return length > LIKELY_WIDTH && IntStream.range(1, length).allMatch(i -> grid[i * stride] == grid[0] + i);
    }
}
