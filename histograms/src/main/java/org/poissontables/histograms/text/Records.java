package org.poissontables.histograms.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;

/**
 * Splits text into records of trimmed cells. It is RFC 4180 with what people add: blanks around a quoted cell, runs of
 * aligning blanks, indented comments. A library needed a second pass for those, which took most of a command's time.
 */
final class Records {
    static final int MAX_LINE = 1 << 20;

    private static final int FIRST_BUFFER = 1 << 8;
    private static final int USUAL_BUFFER = 1 << 16;

    /** A record and the line that it starts on. A comment has one cell: what follows its {@code #}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Line(long number, boolean isComment, String[] cells) {}

    private final Reader text;
    private final String source;
    private final char delimiter;
    private final char otherDelimiter;
    private final boolean comments;

    /** The text not yet split is from start to end. A line feed stands at end, so that scans need no other stop. */
    private char[] buffer = new char[FIRST_BUFFER];

    private int start;
    private int end;
    private boolean ended;
    private boolean afterReturn;
    private boolean inQuotes;
    private long line;
    private int lastWidth = 1;
    private TextRows.Waiting waiting = TextRows.Read::run;

    /** A space as the delimiter stands for any run of spaces and tabs. */
    Records(Reader text, String source, char delimiter, boolean comments, long firstLine) {
        this.text = text;
        this.source = source;
        this.delimiter = delimiter;
        this.comments = comments;
        otherDelimiter = delimiter == ' ' ? '\t' : delimiter;
        line = firstLine;
    }

    static IllegalArgumentException tooLong(String source, long line) {
        return new IllegalArgumentException(source + ", line " + line + ": the row is longer than the limit of "
                + MAX_LINE + " characters; write one bin to a line");
    }

    void waitThrough(TextRows.Waiting how) {
        waiting = how;
    }

    /** Returns the line that the next record starts on. */
    long line() {
        return line;
    }

    /** Returns the next record, which has one empty cell for an empty line, or null at the end. */
    @Nullable
    Line next() throws IOException {
        while (true) {
            if (afterReturn && !ended && end - start == 1 && buffer[start] == '\r') {
                fill();
                continue;
            }
            if (afterReturn && start < end) {
                afterReturn = false;
                // Python's csv module on Windows may double the return. That is a line, but no empty record.
                if (end - start > 1 && buffer[start] == '\r' && buffer[start + 1] == '\n') {
                    start++;
                    line++;
                }
                start += buffer[start] == '\n' ? 1 : 0;
            }
            Line record = start < end ? split() : null;
            if (record != null || (ended && start == end)) {
                return record;
            }
            if (ended || end - start > MAX_LINE) {
                throw inQuotes ? fault(line, "a quote is opened and never closed") : tooLong(source, line);
            }
            fill();
        }
    }

    private void fill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        if (end > buffer.length / 2 || buffer.length < USUAL_BUFFER) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        int read = waiting.await(() -> text.read(buffer, end, Math.min(buffer.length - 2, MAX_LINE + 1) - end));
        ended = read < 0;
        if (ended) {
            buffer[end] = '\n';
        }
        end += ended ? Math.min(end, 1) : read;
        buffer[end] = '\n';
    }

    /** Returns the record at start, or null if the buffer ends before it does. */
    private @Nullable Line split() {
        inQuotes = false;
        int at = skipBlanks(start);
        if (comments && buffer[at] == '#') {
            int stop = skipCell(at, '\n', '\n');
            return finish(stop, 0, true, new String[] {new String(buffer, at + 1, stop - at - 1)});
        }
        String[] cells = new String[lastWidth];
        int width = 0;
        int breaks = 0;
        while (true) {
            int from = at;
            String cell;
            if (buffer[from] == '"') {
                int close = closingQuote(from + 1);
                inQuotes = close == end;
                if (inQuotes) {
                    return null;
                }
                breaks += lineBreaks(from, close);
                cell = new String(buffer, from + 1, close - from - 1).replace("\"\"", "\"");
                at = afterQuote(close + 1, line + breaks);
            } else {
                at = skipCell(from, delimiter, otherDelimiter);
                cell = new String(buffer, from, at - from);
            }
            cells = width < cells.length ? cells : Arrays.copyOf(cells, 2 * width);
            cells[width++] = Cells.trim(cell);
            if (isLineEnd(buffer[at])) {
                lastWidth = width;
                return finish(at, breaks, false, width == cells.length ? cells : Arrays.copyOf(cells, width));
            }
            at = skipBlanks(at + 1);
        }
    }

    private @Nullable Line finish(int lineEnd, int breaks, boolean isComment, String[] cells) {
        if (lineEnd == end) {
            return null;
        }
        Line record = new Line(line, isComment, cells);
        line += 1 + breaks;
        afterReturn = buffer[lineEnd] == '\r';
        start = lineEnd + 1;
        return record;
    }

    private int skipBlanks(int from) {
        int at = from;
        while (buffer[at] == ' ' || (buffer[at] == '\t' && delimiter != '\t')) {
            at++;
        }
        return at;
    }

    private int skipCell(int from, char stop, char otherStop) {
        int at = from;
        while (buffer[at] != stop && buffer[at] != otherStop && !isLineEnd(buffer[at])) {
            at++;
        }
        return at;
    }

    private int closingQuote(int from) {
        int at = from;
        while (at < end && (buffer[at] != '"' || buffer[at + 1] == '"')) {
            at += buffer[at] == '"' ? 2 : 1;
        }
        return at;
    }

    /** Returns where the delimiter or line end after a closing quote is. */
    private int afterQuote(int from, long onLine) {
        int at = delimiter == ' ' ? from : skipBlanks(from);
        if (buffer[at] != delimiter && buffer[at] != otherDelimiter && !isLineEnd(buffer[at])) {
            throw fault(onLine, "text follows the closing quote of a cell; double any quote inside a quoted cell");
        }
        return at;
    }

    private int lineBreaks(int from, int to) {
        int breaks = 0;
        for (int at = from; at < to; at++) {
            breaks += buffer[at] == '\r' || (buffer[at] == '\n' && buffer[at - 1] != '\r') ? 1 : 0;
        }
        return breaks;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private IllegalArgumentException fault(long onLine, String what) {
        return new IllegalArgumentException(source + ", line " + onLine + ": " + what);
    }
}
