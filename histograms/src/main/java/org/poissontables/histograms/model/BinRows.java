package org.poissontables.histograms.model;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.DecimalMark;
import org.poissontables.histograms.rows.Rows;

/**
 * A view of bins as rows: the histogram's name, a label and two edges for each axis, and then the contents. Numbers
 * come straight from the arrays, and a cell is turned into text only when it is asked for as text.
 */
public abstract class BinRows extends Rows {
    protected static final int CELLS_PER_AXIS = 3;
    protected static final int LABEL = 1;
    protected static final int LOW = 2;

    private final Store store;
    private final List<Summary> histograms;

    /** The bin of the current row, or -1 before the first. */
    protected int bin = -1;

    protected BinRows(Store store, List<String> names, List<Summary> histograms) {
        super(store.source(), names, DecimalMark.POINT);
        this.store = store;
        this.histograms = histograms;
    }

    /** Returns the names of the columns for some axes and contents. */
    public static List<String> header(int axes, List<String> contents) {
        List<String> names = new ArrayList<>(List.of("histogram"));
        for (int i = 0; i < axes; i++) {
            names.addAll(List.of("axis" + i, "axis" + i + "_low", "axis" + i + "_high"));
        }
        names.addAll(contents);
        return names;
    }

    /** Returns the axis that a column after the first describes, if it describes one. */
    protected static int axisOf(int column) {
        return (column - 1) / CELLS_PER_AXIS;
    }

    /** Returns the cell of an edge, which is NaN if there is none. */
    protected static String edge(double edge) {
        return Double.isNaN(edge) ? "" : Cells.exact(edge);
    }

    public final Store store() {
        return store;
    }

    /** Returns the histograms whose bins these are. */
    public final List<Summary> histograms() {
        return histograms;
    }

    /** Returns the histogram of the current row; before the first row, the first. */
    public abstract Bins histogram();

    public final int bin() {
        return bin;
    }

    /** Makes another bin of the current histogram the current row. */
    protected void moveTo(int other) {
        bin = other;
    }

    /** Runs an action on some bins of the current histogram, and spends nothing on the others. */
    public final void forEach(BitSet bins, RowAction action) throws IOException {
        for (int next = bins.nextSetBit(0); next >= 0; next = bins.nextSetBit(next + 1)) {
            moveTo(next);
            run(action);
        }
    }

    /** Returns whether a column shows the {@link Bins#sumw} of the {@link #histogram}. */
    public boolean isContents(int column) {
        return false;
    }

    /** Returns whether every weight is known to be 1, whatever the columns are called. */
    public boolean holdsCounts() {
        return histograms.stream().noneMatch(Summary::weighted);
    }

    @Override
    public boolean isMasked() {
        return bin() >= 0 && histogram().isMasked(bin());
    }

    @Override
    protected final boolean mayMarkTotal(int column) {
        int axis = axisOf(column);
        return column % CELLS_PER_AXIS == LABEL
                && axis < histogram().axes().size()
                && histogram().axes().get(axis).mayHaveTotal();
    }

    @Override
    protected abstract boolean next() throws IOException;

    @Override
    protected abstract String cell(int column);

    @Override
    protected final String position() {
        return bin() < 0 ? "its axes" : "histogram '" + histogram().name() + "', bin " + bin();
    }

    @Override
    public void close() throws IOException {
        store.close();
    }
}
