package org.poissontables.cli.monitoring.check.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.poissontables.histograms.model.Axis;
import org.poissontables.histograms.model.Bins;

/** Finds the axes behind rows of text: one column of numbers that tells them apart, or two that span a grid. */
final class TextShape {
    /** A grid may lack some bins, as a round detector does. */
    private static final int MAX_BINS_PER_ROW = 4;

    private TextShape() {}

    static Shape of(TextRun run, List<LabelColumn> key) {
        if (key.isEmpty()) {
            Axis numbers = new Axis(run.rows(), false, false, "", null, i -> Double.NaN, i -> Double.NaN);
            return new Shape(List.of("bin"), List.of(numbers), true, new int[0]);
        }
        int[] placed = IntStream.range(0, run.rows())
                .filter(row -> !run.isAbsent(row) || key.stream().anyMatch(column -> !Double.isNaN(column.number(row))))
                .toArray();
        List<Ruler> rulers = key.stream()
                .filter(column -> Arrays.stream(placed).noneMatch(row -> Double.isNaN(column.number(row))))
                .map(column -> new Ruler(column, placed))
                .toList();
        List<Ruler> repeating =
                rulers.stream().filter(ruler -> ruler.size() < placed.length).toList();
        List<List<Ruler>> tried = new ArrayList<>();
        for (int i = 0; i < repeating.size(); i++) {
            for (Ruler second : repeating.subList(i + 1, repeating.size())) {
                tried.add(List.of(repeating.get(i), second));
            }
        }
        rulers.forEach(ruler -> tried.add(List.of(ruler)));
        for (List<Ruler> axes : tried) {
            double bins = axes.stream().mapToDouble(Ruler::size).reduce(1, (a, b) -> a * b);
            if (bins <= MAX_BINS_PER_ROW * (double) placed.length
                    && LabelColumn.tellRowsApart(
                            axes.stream().map(ruler -> ruler.column).toList(), run.rows())) {
                return grid(run, axes, placed);
            }
        }
        List<Axis> labels = key.stream()
                .map(column -> new Axis(run.rows(), false, false, "", column::text, i -> Double.NaN, i -> Double.NaN))
                .toList();
        return new Shape(key.stream().map(column -> column.name).toList(), labels, false, new int[0]);
    }

    private static Shape grid(TextRun run, List<Ruler> rulers, int[] placed) {
        int[] binOfRow = new int[run.rows()];
        Arrays.fill(binOfRow, -1);
        Arrays.stream(placed).forEach(row -> binOfRow[row] = 0);
        List<String> titles = new ArrayList<>();
        List<Axis> axes = new ArrayList<>();
        for (Ruler ruler : rulers) {
            int[] rowAt = new int[ruler.size()];
            for (int row : placed) {
                int index = ruler.index(row);
                rowAt[index] = row;
                binOfRow[row] = binOfRow[row] * ruler.size() + index;
            }
            boolean edged = run.edges.size() == 2 && (rulers.size() == 1 || run.edges.contains(ruler.column));
            titles.add(edged ? run.title : ruler.column.name);
            axes.add(ruler.axis(rowAt, edged ? run.edges : List.of()));
        }
        boolean inOrder = IntStream.range(0, binOfRow.length).allMatch(row -> binOfRow[row] == row);
        return new Shape(titles, axes, true, inOrder && Bins.size(axes) == run.rows() ? new int[0] : binOfRow);
    }

    /** A column's distinct numbers, rising, unless they fall all through the file. */
    private static final class Ruler {
        private final LabelColumn column;
        private final double sign;
        private final double[] values;

        Ruler(LabelColumn column, int[] rows) {
            this.column = column;
            double[] all = Arrays.stream(rows).mapToDouble(column::number).toArray();
            sign = IntStream.range(1, all.length).allMatch(i -> all[i] <= all[i - 1]) ? -1 : 1;
            Arrays.setAll(all, i -> sign * all[i]);
            Arrays.sort(all);
            values = IntStream.range(0, all.length)
                    .filter(i -> i == 0 || all[i] != all[i - 1])
                    .mapToDouble(i -> all[i])
                    .toArray();
        }

        int size() {
            return values.length;
        }

        int index(int row) {
            return Arrays.binarySearch(values, sign * column.number(row));
        }

        Axis axis(int[] rowAt, List<LabelColumn> edges) {
            int under = Double.isInfinite(values[0]) ? 1 : 0;
            int last = size() - 1;
            boolean over = last > 0
                    && Double.isInfinite(
                            edges.isEmpty() ? values[last] : edges.get(1).number(rowAt[last]));
            // Through a field, the axis would keep the values too, which are as large as the run.
            LabelColumn labels = column;
            IntToDoubleFunction low =
                    i -> edges.isEmpty() ? Double.NaN : edges.get(0).number(rowAt[i + under]);
            IntToDoubleFunction high =
                    i -> edges.isEmpty() ? Double.NaN : edges.get(1).number(rowAt[i + under]);
            return new Axis(
                    size() - under - (over ? 1 : 0),
                    under > 0,
                    over,
                    "",
                    i -> labels.text(rowAt[i + under]),
                    low,
                    high);
        }
    }
}
