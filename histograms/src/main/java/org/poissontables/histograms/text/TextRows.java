package org.poissontables.histograms.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.DecimalMark;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.text.Records.Line;

/** The rows of delimited text, streamed. */
final class TextRows extends Rows {
    /** What a spreadsheet writes for a failed cell. It starts like a comment, and must not vanish like one. */
    private static final Pattern FAILED_CELL = Pattern.compile("(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!)");

    private final BufferedReader text;
    private final String source;
    private final Consumer<String> notes;
    private final Iterator<Line> records;
    private final boolean singleRow;
    private String[] singleRowCells = {};
    private int singleRowIndex;
    private long line;
    private boolean begun;
    private long commentsAmongRows;

    TextRows(
            BufferedReader text,
            String source,
            Layout layout,
            boolean singleRow,
            DecimalMark mark,
            Consumer<String> notes)
            throws IOException {
        super(source, singleRow ? List.of("count") : names(layout), mark);
        this.text = text;
        this.source = source;
        this.notes = notes;
        this.singleRow = singleRow;
        line = layout.header().number();
        long firstLine = layout.hasHeader() ? line + 1 + lineBreaksIn(layout.header()) : line;
        for (long skipped = 1; skipped < firstLine; skipped++) {
            text.readLine();
        }
        records = Records.of(text, source, layout.delimiter(), firstLine);
    }

    private static long lineBreaksIn(Line record) {
        return String.join("", record.cells()).chars().filter(c -> c == '\n').count();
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
    protected String @Nullable [] read() throws IOException {
        if (!singleRow) {
            String[] cells = nextRecord();
            return cells == null ? null : fitted(cells);
        }
        if (singleRowIndex == 0) {
            singleRowCells = Objects.requireNonNull(nextRecord());
        }
        return singleRowIndex < Cells.filledWidth(singleRowCells)
                ? new String[] {singleRowCells[singleRowIndex++]}
                : null;
    }

    private String @Nullable [] nextRecord() {
        try {
            while (records.hasNext()) {
                Line record = records.next();
                line = record.number();
                if (record.isComment() && FAILED_CELL.matcher(record.cells()[0]).lookingAt()) {
                    throw refusal("#" + record.cells()[0] + " is a spreadsheet's error, not a value");
                }
                if (record.isComment()) {
                    commentsAmongRows += begun ? 1 : 0;
                } else if (Cells.filledWidth(record.cells()) > 0) {
                    begun = true;
                    return record.cells();
                }
            }
        } catch (CsvParseException e) {
            throw e.getCause() instanceof IllegalArgumentException cause
                    ? cause
                    : refusal("the text after it is not CSV: " + e.getMessage());
        }
        if (commentsAmongRows > 0) {
            notes.accept("passed over " + commentsAmongRows + " line(s) among the rows that start with #");
        }
        return null;
    }

    private String[] fitted(String[] cells) {
        int width = names().size();
        if (cells.length == width) {
            return cells;
        }
        int filled = Cells.filledWidth(cells);
        if (cells.length < width || (filled > width && !cells[width].startsWith("#"))) {
            String hint = filled > width
                    ? "; if a number such as 1,234 was split, quote it and give --decimal, or else give --delimiter"
                    : "";
            throw refusal("the row has " + Math.max(filled, Math.min(width, cells.length)) + " cell(s) where there are "
                    + width + " column(s), the last '" + names().get(width - 1) + "'" + hint);
        }
        return Arrays.copyOf(cells, width);
    }

    private IllegalArgumentException refusal(String fault) {
        return new IllegalArgumentException(source + ", line " + line + ": " + fault);
    }

    @Override
    protected String position() {
        return "line " + line + (singleRowIndex > 0 ? ", value " + singleRowIndex : "");
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
