package org.poissontables.histograms.text;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.text.Records.Line;

/** The records of a table, without the header above them, the comments among them or the notes below them. */
final class Body implements Closeable {
    /** What a spreadsheet writes for a failed cell. It starts like a comment, and must not vanish like one. */
    private static final Pattern FAILED_CELL = Pattern.compile("(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!)");

    private final BufferedReader text;
    private final String source;
    private final RowShape shape;
    private final Comments comments;
    private final Consumer<String> notes;
    private final Pace pace;
    private final Records records;
    private final long unitsLine;
    private long lastRow;
    private long line;
    private long emptyRow;
    private boolean keepsEmptyRows;
    /** The empty rows still to be handed over, and the row below them. */
    private long emptyRows;

    private @Nullable Line held;

    Body(
            BufferedReader text,
            String source,
            Layout layout,
            RowShape shape,
            Comments comments,
            Pace pace,
            Consumer<String> notes)
            throws IOException {
        this.text = text;
        this.source = source;
        this.shape = shape;
        this.comments = comments;
        this.pace = pace;
        this.notes = notes;
        line = layout.header().number();
        unitsLine = layout.units() == null ? 0 : layout.units().number();
        long firstLine = layout.hasHeader() ? lineAfter(layout.header()) : line;
        for (long above = 1; above < firstLine; above++) {
            String skipped = Objects.requireNonNullElse(text.readLine(), "").strip();
            if (comments.areOn() && !layout.hasHeader() && skipped.startsWith("#")) {
                comments.passAbove(skipped, above);
            }
        }
        records = new Records(text, source, layout.delimiter(), comments.areOn(), firstLine);
    }

    private static long lineAfter(Line record) {
        return record.number()
                + 1
                + String.join("", record.cells()).chars().filter(c -> c == '\n').count();
    }

    String source() {
        return source;
    }

    /** Returns the line of the latest record, or at first that of the header. */
    long line() {
        return line;
    }

    void keepEmptyRows() {
        keepsEmptyRows = true;
    }

    Records records() {
        return records;
    }

    boolean hasComments() {
        return comments.areOn();
    }

    /** Returns the cells of the next row, however many, or null at the end of the table. */
    String @Nullable [] next() throws IOException {
        Line record = held == null ? nextRecord() : held;
        if (record == null || (held == null && !shape.isSurelyRow(record.cells()) && endsTable(record))) {
            comments.finish();
            return null;
        }
        held = emptyRows > 0 ? record : null;
        if (held != null) {
            line = emptyRow++;
            if (!keepsEmptyRows) {
                throw refusal("the row is empty, so a sample is missing; fill it in, remove the line, or give"
                        + " --keep-missing");
            }
            emptyRows--;
            return Collections.nCopies(shape.width(), "").toArray(String[]::new);
        }
        line = record.number();
        lastRow = records.line() - 1;
        return record.cells();
    }

    private @Nullable Line nextRecord() throws IOException {
        for (Line record = records.next(); record != null; record = records.next()) {
            line = record.number();
            if (record.isComment()) {
                pass(record.cells()[0]);
            } else if (Cells.filledWidth(record.cells()) == 0) {
                if (isMissingSample(record) && emptyRows++ == 0) {
                    emptyRow = line;
                }
            } else if (line != unitsLine) {
                return record;
            }
        }
        return null;
    }

    /** Between rows of several cells, a line with not even their delimiters is only spacing. */
    private boolean isMissingSample(Line empty) {
        return pace != Pace.TABLE && lastRow > 0 && empty.cells().length >= shape.width();
    }

    private void pass(String comment) {
        if (FAILED_CELL.matcher(comment).lookingAt()) {
            throw refusal("#" + comment + " is a spreadsheet's error, not a value");
        }
        comments.passInside("#" + comment, line);
    }

    /** If notes start at a record, reads them to the end, to be sure that no row hides among them. */
    private boolean endsTable(Line first) throws IOException {
        if (lastRow == 0
                || pace == Pace.LIVE
                || !Footer.startsWith(first.cells(), first.number() > lastRow + 1, shape)) {
            return false;
        }
        long lines = 1;
        Line above = first;
        for (Line note = nextRecord(); note != null; above = note, note = nextRecord(), lines++) {
            if ((shape.resemblesRow(note.cells()) || isCutRow(note.cells()))
                    && !Footer.wraps(above.cells(), note.cells(), shape)) {
                long row = line;
                line = first.number();
                throw refusal("'" + first.cells()[0] + "' is no row, and no note below the table either, since line "
                        + row + " looks like a row; mend or remove it");
            }
        }
        if (lines == 1 && shape.width() == 1 && Footer.isRule(first.cells()[0])) {
            // In a bare column, it may as well be a missing value.
            line = first.number();
            return false;
        }
        notes.accept(source + ": the table ends at line " + lastRow + "; passed over " + lines
                + " line(s) of notes from line " + first.number());
        return true;
    }

    private static boolean isCutRow(String[] cells) {
        return Arrays.stream(cells, 0, Cells.filledWidth(cells)).allMatch(Cells::isNumeric);
    }

    IllegalArgumentException refusal(String fault) {
        return new IllegalArgumentException(source + ", line " + line + ": " + fault);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
