package org.poissontables.histograms.model;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.poissontables.histograms.rows.Cells;

/** The bins of some histograms as rows. Only one histogram is in memory at a time. */
final class HistogramRows extends BinRows {
    static final String COUNT = "count";

    private final Consumer<String> notes;
    private final boolean showsSquares;
    private final int firstContent;
    private Bins histogram;
    private int current;

    private HistogramRows(Store store, List<Summary> summaries, Bins first, String counts, Consumer<String> notes) {
        super(store, header(summaries, counts), summaries);
        this.notes = notes;
        showsSquares = showSquares(summaries);
        firstContent = names().size() - (showsSquares ? 2 : 1);
        histogram = first;
        for (Summary summary : summaries) {
            if (summary.fault() != null) {
                throw new IllegalArgumentException(store.source() + ", " + summary.fault()
                        + (summaries.size() > 1
                                ? "; --histogram NAME picks another, and --skip-histogram NAME the rest"
                                : ""));
            }
        }
        remark();
    }

    static BinRows of(Store store, Bins only, Consumer<String> notes) {
        return new HistogramRows(store, List.of(only.summary()), only, COUNT, notes);
    }

    static BinRows of(Store store, List<Summary> all, String counts, Consumer<String> notes) throws IOException {
        return new HistogramRows(store, all, store.read(all.get(0).name()), counts, notes);
    }

    private static boolean showSquares(List<Summary> summaries) {
        return summaries.stream().anyMatch(Summary::showsSquares);
    }

    private static List<String> header(List<Summary> summaries, String counts) {
        int axes = summaries.stream().mapToInt(Summary::axes).max().orElse(0);
        return header(axes, showSquares(summaries) ? List.of("sumw", "sumw2") : List.of(counts));
    }

    private void remark() {
        histogram.remarks().forEach(remark -> notes.accept("warning: histogram '" + histogram.name() + "': " + remark));
    }

    @Override
    protected boolean next() throws IOException {
        while (bin + 1 == histogram.sumw().length) {
            if (current + 1 == histograms().size()) {
                return false;
            }
            histogram = store().read(histograms().get(++current).name());
            bin = -1;
            remark();
        }
        bin++;
        return true;
    }

    @Override
    protected String cell(int column) {
        if (column >= firstContent) {
            return isMasked() ? "" : Cells.compact(value(column));
        }
        if (column % CELLS_PER_AXIS != LABEL) {
            return column == 0 ? histogram.name() : edge(value(column));
        }
        int axis = axisOf(column);
        return axis < histogram.axes().size() ? histogram.axes().get(axis).label(histogram.index(bin, axis)) : "";
    }

    @Override
    public double value(int column) {
        if (column >= firstContent) {
            // Beside weighted histograms, a plain one has weights of 1.
            double[] squares = column == firstContent ? null : histogram.sumw2();
            return histogram.content(squares == null ? histogram.sumw() : squares, bin);
        }
        int axis = axisOf(column);
        if (column == 0
                || column % CELLS_PER_AXIS == LABEL
                || axis >= histogram.axes().size()) {
            return Double.NaN;
        }
        Axis along = histogram.axes().get(axis);
        int index = histogram.index(bin, axis);
        return column % CELLS_PER_AXIS == LOW ? along.low(index) : along.high(index);
    }

    @Override
    public Bins histogram() {
        return histogram;
    }

    @Override
    public boolean isContents(int column) {
        return column == firstContent;
    }
}
