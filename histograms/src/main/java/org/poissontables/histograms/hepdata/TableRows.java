package org.poissontables.histograms.hepdata;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Grid.Span;
import org.poissontables.histograms.model.Store;

/** A table's bins as rows, with a column for each variable and for each of its errors. */
final class TableRows extends BinRows {
    private final Table table;
    private final int[] order;
    private final List<List<String>> contents = new ArrayList<>();
    private final Bins histogram;

    /** Takes the variable, if any, to repeat in a last column of counts. */
    static TableRows of(Store store, Columns columns, @Nullable String counts) {
        Table table = columns.table();
        Bins first = columns.histogram(
                counts == null ? table.name() : counts, table.variables().get(0));
        return new TableRows(store, columns, counts, first);
    }

    private TableRows(Store store, Columns columns, @Nullable String counts, Bins histogram) {
        super(
                store,
                header(columns.table().axes().size(), contentNames(columns, counts)),
                List.of(histogram.summary()));
        this.histogram = histogram;
        table = columns.table();
        order = columns.grid().order();
        int first = header(table.axes().size(), List.of()).size();
        for (Table.Variable variable : columns.variables().values()) {
            doubt(first + contents.size(), variable.doubt());
            contents.add(variable.values());
            contents.addAll(variable.errors().values());
        }
        if (counts != null) {
            Table.Variable repeated = Objects.requireNonNull(columns.variables().get(counts));
            doubt(first + contents.size(), repeated.doubt());
            contents.add(repeated.values());
        }
    }

    private static List<String> contentNames(Columns columns, @Nullable String counts) {
        List<String> names = new ArrayList<>();
        columns.variables().forEach((name, variable) -> {
            names.add(name);
            variable.errors().keySet().forEach(error -> names.add(name + " " + error));
        });
        if (counts != null) {
            names.add("count");
        }
        return names;
    }

    @Override
    protected boolean next() {
        if (bin + 1 == order.length) {
            return false;
        }
        bin++;
        return true;
    }

    @Override
    protected String cell(int column) {
        int axes = table.axes().size();
        int axis = axisOf(column);
        if (column == 0 || axis >= axes) {
            return column == 0
                    ? table.name()
                    : contents.get(column - 1 - CELLS_PER_AXIS * axes).get(order[bin]);
        }
        Span span = table.spans().get(axis).get(order[bin]);
        if (column % CELLS_PER_AXIS != LABEL) {
            return edge(column % CELLS_PER_AXIS == LOW ? span.low() : span.high());
        }
        // Where the bins fill no grid, a bin's number is that of its row.
        int index = histogram.axes().size() == axes ? histogram.index(bin, axis) : bin;
        return span.label().isEmpty() ? Integer.toString(index) : span.label();
    }

    @Override
    public Bins histogram() {
        return histogram;
    }

    @Override
    public boolean holdsCounts() {
        return false;
    }
}
