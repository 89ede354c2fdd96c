package org.poissontables.histograms.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/**
 * Makes text fit for a strict CSV parser, line for line. It drops blanks before a cell and after a quoted one, turns
 * each run of aligning blanks into one, and refuses what the parser would swallow: an unclosed quote, or an endless
 * line.
 */
final class Tidying extends FilterReader {
    static final int MAX_LINE = 1 << 20;

    private enum State {
        LINE_START,
        CELL_START,
        CELL,
        QUOTED,
        AFTER_QUOTE,
        AFTER_QUOTED_CELL,
        COMMENT
    }

    private final String source;
    private final char delimiter;
    private final boolean comments;
    private State state = State.LINE_START;
    private long line;
    private long recordLine;
    private int recordLength;
    private char previous;

    Tidying(Reader in, String source, char delimiter, boolean comments, long firstLine) {
        super(in);
        this.source = source;
        this.delimiter = delimiter;
        this.comments = comments;
        line = firstLine;
        recordLine = firstLine;
    }

    static IllegalArgumentException tooLong(String source, long line) {
        return new IllegalArgumentException(source + ", line " + line + ": the row is longer than the limit of "
                + MAX_LINE + " characters; write one bin to a line");
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int kept = 0;
        while (kept == 0) {
            int read = in.read(buffer, offset, length);
            if (read < 0) {
                if (state == State.QUOTED) {
                    throw unclosed();
                }
                return -1;
            }
            for (int i = offset; i < offset + read; i++) {
                char c = delimiter == ' ' && buffer[i] == '\t' ? ' ' : buffer[i];
                if (keeps(c)) {
                    buffer[offset + kept++] = c;
                }
            }
        }
        return kept;
    }

    private IllegalArgumentException unclosed() {
        return new IllegalArgumentException(source + ", line " + recordLine + ": a quote is opened and never closed");
    }

    private boolean keeps(char c) {
        boolean lineEnd = c == '\n' || c == '\r';
        if (lineEnd && !(c == '\n' && previous == '\r')) {
            line++;
        }
        previous = c;
        if (lineEnd && state != State.QUOTED) {
            state = State.LINE_START;
            recordLine = line;
            recordLength = 0;
            return true;
        }
        if (++recordLength > MAX_LINE) {
            throw state == State.QUOTED ? unclosed() : tooLong(source, recordLine);
        }
        boolean blank = c == ' ' || (c == '\t' && delimiter != '\t');
        boolean atStart = state == State.LINE_START || state == State.CELL_START;
        if (blank && atStart) {
            return false;
        }
        state = switch (state) {
            case COMMENT -> State.COMMENT;
            case QUOTED -> c == '"' ? State.AFTER_QUOTE : State.QUOTED;
            case CELL -> c == delimiter ? State.CELL_START : State.CELL;
            case LINE_START, CELL_START -> startCell(c);
            case AFTER_QUOTE, AFTER_QUOTED_CELL -> afterQuote(c, blank);
        };
        return state != State.AFTER_QUOTED_CELL;
    }

    private State startCell(char c) {
        if (c == '#' && comments && state == State.LINE_START) {
            return State.COMMENT;
        }
        return c == delimiter ? State.CELL_START : c == '"' ? State.QUOTED : State.CELL;
    }

    private State afterQuote(char c, boolean blank) {
        if (c == delimiter) {
            return State.CELL_START;
        }
        if (c == '"' && state == State.AFTER_QUOTE) {
            return State.QUOTED;
        }
        if (!blank) {
            throw new IllegalArgumentException(source + ", line " + line
                    + ": text follows the closing quote of a cell; double any quote inside a quoted cell");
        }
        return State.AFTER_QUOTED_CELL;
    }
}
