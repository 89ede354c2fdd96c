package org.poissontables.cli.monitoring.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.PassedColumns;
import org.poissontables.cli.output.Sheet;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.rows.Rows;

/** The output of a check: each bin's own columns, and then its results. */
final class CheckedRows {
    private final List<String> columns;
    /** The most axes of any histogram, or 0 for delimited text, whose columns all pass through. */
    private final int axes;
    /** Whether nothing in the file says which bin a row is. */
    private final boolean numbered;

    /** Takes the bins of any of the histograms. */
    CheckedRows(List<Checked> histograms, BinCounts bins) {
        axes = histograms.stream().mapToInt(each -> each.run.axes()).max().orElse(0);
        numbered = axes == 0 && bins.places(column -> false).startColumn() == Rows.ABSENT;
        List<String> own = new ArrayList<>(
                axes > 0 ? BinRows.header(axes, List.of("count")) : bins.rows().names());
        if (numbered) {
            own.add(0, "bin");
        }
        columns = PassedColumns.names(own, Checked.COLUMNS);
    }

    List<String> columns() {
        return columns;
    }

    /** Writes the current row. */
    void write(Sheet sheet, Checked histogram, Rows rows, int bin) throws IOException {
        if (numbered) {
            sheet.whole(bin);
        }
        int passed = axes == 0
                ? rows.names().size()
                : BinRows.header(histogram.run.axes(), List.of()).size();
        int shown = columns.size() - Checked.COLUMNS.size() - (numbered || axes > 0 ? 1 : 0);
        for (int column = 0; column < shown; column++) {
            sheet.passed(column < passed ? rows.text(column) : "");
        }
        if (axes > 0) {
            sheet.passed(rows.isMasked() ? "" : Long.toString(histogram.run.counts[bin]));
        }
        histogram.write(sheet, bin);
        sheet.endRow();
    }
}
