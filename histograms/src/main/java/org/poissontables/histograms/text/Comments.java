package org.poissontables.histograms.text;

import java.util.function.Consumer;

/** Accounts for the lines that are passed over for starting with #, since labels such as #1 and #mu do too. */
final class Comments {
    private static final int NAMED_LINES = 10;
    private static final int SHOWN_CHARS = 40;
    private static final String REMEDY = "; if such lines are data, give --comment none";

    private final Sample sample;
    private final char delimiter;
    private final RowShape shape;
    private final String source;
    private final Consumer<String> notes;
    private long rows;
    private long lastRow;
    private long others;
    private long firstOther;

    Comments(Sample sample, char delimiter, RowShape shape, String source, Consumer<String> notes) {
        this.sample = sample;
        this.delimiter = delimiter;
        this.shape = shape;
        this.source = source;
        this.notes = notes;
    }

    /** Returns whether # starts a comment at all. */
    boolean areOn() {
        return sample.hasComments();
    }

    /** Takes a comment, with its #, from above a table that has no header. */
    void passAbove(String text, long line) {
        if (isRow(text, line)) {
            warn(text, line);
        }
    }

    /** Takes a comment, with its #, from inside the table. */
    void passInside(String text, long line) {
        if (isRow(text, line)) {
            warn(text, line);
        } else if (others++ == 0) {
            firstOther = line;
        }
    }

    private boolean isRow(String text, long line) {
        return shape.isValidRow(sample.splitAsRow(text, delimiter, line).cells());
    }

    private void warn(String text, long line) {
        lastRow = line;
        if (++rows <= NAMED_LINES) {
            String shown = text.length() > SHOWN_CHARS ? text.substring(0, SHOWN_CHARS) + "..." : text;
            notes.accept("warning: " + source + ", line " + line + ": '" + shown
                    + "' is passed over as a comment, but would be a valid row" + REMEDY);
        }
    }

    /** Reports what has not been reported yet. */
    void finish() {
        if (rows > NAMED_LINES) {
            notes.accept("warning: " + source + ": " + (rows - NAMED_LINES) + " more comment(s), up to line " + lastRow
                    + ", would be valid rows" + REMEDY);
        }
        if (others > 0) {
            notes.accept(
                    "passed over " + others + " line(s) among the rows that start with #, from line " + firstOther);
        }
    }
}
