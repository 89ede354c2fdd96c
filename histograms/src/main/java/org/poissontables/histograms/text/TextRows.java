package org.poissontables.histograms.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.DecimalMark;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.rows.StatErrors;
import org.poissontables.histograms.text.Records.Line;

/** The rows of delimited text, streamed. */
public final class TextRows extends Rows {
    /** A read of more text, which on a live pipe may take any time. */
    public interface Read {
        int run() throws IOException;
    }

    /** Runs each read, and returns its result. Every row that has arrived was handed over before. */
    public interface Waiting {
        int await(Read read) throws IOException;
    }

    private final String[] firstRow;
    private final Body body;
    private final boolean singleRow;
    private final boolean[] alwaysTotal;
    private String[] current = {};
    private String[] singleRowCells = {};
    private int singleRowIndex;

    TextRows(Body body, Layout layout, boolean singleRow, DecimalMark mark) {
        super(body.source(), singleRow ? List.of("count") : names(layout), mark);
        this.body = body;
        this.singleRow = singleRow;
        firstRow = layout.data().get(0).cells();
        StatErrors.check(this, layout.data().stream().map(Line::cells).toList(), mark);
        alwaysTotal = new boolean[names().size()];
        for (int i = 0; i < alwaysTotal.length; i++) {
            int column = i;
            alwaysTotal[i] = layout.data().stream()
                    .allMatch(row -> column >= row.cells().length || Cells.isTotal(row.cells()[column]));
        }
    }

    /** Returns a cell of the first row, before any is read, to show what its column holds. */
    public String firstCell(int column) {
        return column < firstRow.length ? firstRow[column] : "";
    }

    /** Hands over an empty row of a series as empty cells, and does not refuse it. */
    public void keepEmptyRows() {
        body.keepEmptyRows();
    }

    public void waitThrough(Waiting waiting) {
        body.records().waitThrough(waiting);
    }

    private static List<String> names(Layout layout) {
        String[] header = layout.header().cells();
        int width = Cells.filledWidth(
                layout.hasHeader() ? header : layout.data().get(0).cells());
        List<String> names = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            names.add(
                    i < header.length && !header[i].isEmpty() ? header[i] : width == 1 ? "count" : "column" + (i + 1));
        }
        return names;
    }

    @Override
    protected boolean next() throws IOException {
        String[] row = read();
        current = row == null ? current : row;
        return row != null;
    }

    @Override
    protected String cell(int column) {
        return current[column];
    }

    private String @Nullable [] read() throws IOException {
        if (!singleRow) {
            String[] cells = body.next();
            return cells == null ? null : fitted(cells);
        }
        if (singleRowIndex == 0) {
            singleRowCells = Objects.requireNonNull(body.next());
        }
        // Past the row there are only comments, which are still to be reported.
        return singleRowIndex < Cells.filledWidth(singleRowCells)
                ? new String[] {singleRowCells[singleRowIndex++]}
                : body.next();
    }

    private String[] fitted(String[] cells) {
        int width = names().size();
        if (width > 2 && cells.length > 2 && repeatsHeader(cells)) {
            throw body.refusal("this is a second header, not a row; keep one table in a file");
        }
        if (cells.length == width) {
            return cells;
        }
        int filled = Cells.filledWidth(cells);
        if (cells.length < width || (filled > width && !(body.hasComments() && cells[width].startsWith("#")))) {
            String hint = filled > width
                    ? "; if a number such as 1,234 was split, quote it and give --decimal, or else give --delimiter"
                    : "";
            throw body.refusal(
                    "the row has " + Math.max(filled, Math.min(width, cells.length)) + " cell(s) where there are "
                            + width + " column(s), the last '" + names().get(width - 1) + "'" + hint);
        }
        return Arrays.copyOf(cells, width);
    }

    /** Below it, a column may be named by a number, which must not become a count. */
    private boolean repeatsHeader(String[] cells) {
        return cells[0].equals(names().get(0))
                && cells[1].equals(names().get(1))
                && Arrays.stream(cells).anyMatch(Cells::isNumeric);
    }

    /** A table of both sexes may say "Total" in that column of every row. */
    @Override
    protected boolean mayMarkTotal(int column) {
        return !alwaysTotal[column];
    }

    @Override
    protected String position() {
        return "line " + body.line() + (singleRowIndex > 0 ? ", value " + singleRowIndex : "");
    }

    @Override
    public void close() throws IOException {
        body.close();
    }
}
