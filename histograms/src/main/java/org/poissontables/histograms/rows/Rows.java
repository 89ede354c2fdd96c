package org.poissontables.histograms.rows;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.text.Numbers;

/** A user's file as rows of named cells, one row at a time. Every command reads its input through this. */
public abstract class Rows implements Closeable {
    /** Stands for a column that the file lacks. */
    public static final int ABSENT = -1;

    private static final int SAFE_DIGITS = 18;
    private static final int NO_COLUMN_AT_FAULT = -1;

    private final String source;
    private final List<String> names;
    private final DecimalMark mark;
    private final Map<Integer, String> doubts = new HashMap<>();
    private int columnInUse = NO_COLUMN_AT_FAULT;

    protected Rows(String source, List<String> names, DecimalMark mark) {
        this.source = source;
        this.names = names;
        this.mark = mark;
    }

    /** Moves to the next row, and returns whether there is one. */
    protected abstract boolean next() throws IOException;

    /** Returns a trimmed cell of the current row. */
    protected abstract String cell(int column);

    /** Returns a cell that its file holds as a number, and that so needs no parsing, or else NaN. */
    public double value(int column) {
        return Double.NaN;
    }

    /** Returns where the current row is, such as {@code line 7}. */
    protected abstract String position();

    /** Returns the name of the file. */
    final String source() {
        return source;
    }

    /** Returns where the current row is in its file. */
    public final String place() {
        return position();
    }

    /** Returns the names of the columns. */
    public final List<String> names() {
        return names;
    }

    /** Runs an action on each row. A value that it refuses is reported with its place in the file. */
    public final void forEach(RowAction action) throws IOException {
        boolean any = false;
        while (next()) {
            any = true;
            run(action);
        }
        if (!any) {
            throw new IllegalArgumentException(source + " has no rows of data");
        }
    }

    /** Runs an action on the current row, likewise. */
    protected final void run(RowAction action) throws IOException {
        try {
            action.run();
        } catch (IllegalArgumentException | NoSuchElementException e) {
            String column = columnInUse < 0 ? "" : ", " + describe(columnInUse);
            throw new IllegalArgumentException(source + ", " + position() + column + ": " + e.getMessage(), e);
        }
    }

    /** What to do with the current row. */
    public interface RowAction {
        /** Handles it. */
        void run() throws IOException;
    }

    /** Records what, if anything, in the file shows that a column holds no counts. */
    public final void doubt(int column, @Nullable String reason) {
        if (reason != null) {
            doubts.putIfAbsent(column, reason);
        }
    }

    /** Returns what shows that a column holds no counts, or null. */
    public @Nullable String doubtOf(int column) {
        return doubts.get(column);
    }

    /** Returns the column of a field, or {@link #ABSENT}; {@code option} would settle a tie. */
    public final int find(Field field, @Nullable String option) {
        return only(columnsOf(field).toArray(), field.names().get(0), option);
    }

    /** Returns the column that an option names, by its name or else by its position from 1. */
    public final int choose(String choice, String option) {
        int[] exact = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equals(choice))
                .toArray();
        int[] alike = IntStream.range(0, names.size())
                .filter(i -> Field.normalised(names.get(i)).equals(Field.normalised(choice)))
                .toArray();
        int column = only(exact.length > 0 ? exact : alike, choice, option);
        if (column == ABSENT && choice.matches("\\d{1,9}")) {
            column = Integer.parseInt(choice) - 1;
        }
        if (column < 0 || column >= names.size()) {
            throw lacks(option + " " + choice + " matches no column", "give a name or a position from 1");
        }
        return column;
    }

    /** Returns the one column of these, or {@link #ABSENT}, and refuses a tie. */
    final int only(int[] columns, String what, @Nullable String option) {
        if (columns.length > 1) {
            throw new IllegalArgumentException(source + ", " + position() + ": " + describe(columns[0]) + " and "
                    + describe(columns[1]) + " could both be the " + what + "; "
                    + (option == null ? "rename one" : "choose with " + option + " NAME or POSITION"));
        }
        return columns.length == 0 ? ABSENT : columns[0];
    }

    /** Returns the error for a header that lacks something. */
    public final IllegalArgumentException lacks(String fault, String remedy) {
        List<String> shown = names.subList(0, Math.min(names.size(), 12));
        return new IllegalArgumentException(
                source + ", " + position() + ": " + fault + " among " + shown + "; " + remedy);
    }

    final String describe(int column) {
        return "column " + (column + 1) + " '" + names.get(column) + "'";
    }

    /** Returns whether the current row is a bin that was not measured. It has no contents. */
    public boolean isMasked() {
        return false;
    }

    /** Returns the label that marks the current row as a sum of others, such as {@code Total}, or null. */
    public final @Nullable String totalLabel() {
        for (int i = 0; i < names.size(); i++) {
            if (mayMarkTotal(i) && Cells.isTotal(cell(i))) {
                return cell(i);
            }
        }
        return null;
    }

    /** Returns whether a column's labels tell one row from another. */
    protected abstract boolean mayMarkTotal(int column);

    /** Returns whether a column is a joined histogram that keeps its sums of squared weights. */
    public boolean hasError(int column) {
        return false;
    }

    /** Returns the root of that sum for the current row, or 0 if there is none. */
    public double error(int column) {
        return 0;
    }

    /** Returns a cell to pass through. */
    public final String text(int column) {
        return mark.passed(cell(column));
    }

    /** Returns what a parser makes of a cell, once any decimal comma is a point. Its errors name the column. */
    public final <T> T parse(int column, Function<String, T> parser) {
        columnInUse = column;
        String cell = cell(column);
        int comment = cell.indexOf(" #");
        String bare = comment < 0 ? cell : cell.substring(0, comment).strip();
        T value = parser.apply(mark.plain(Cells.ungrouped(bare, names.size() > 1)));
        columnInUse = NO_COLUMN_AT_FAULT;
        return value;
    }

    /** Returns a cell as a count; {@code hint} follows the error for a fractional one. */
    public final long count(int column, String hint) {
        if (Squares.isCount(value(column))) {
            return (long) value(column);
        }
        if (isPlain(cell(column), false)) {
            return Long.parseLong(cell(column));
        }
        return parse(column, text -> {
            double value = Numbers.real("count", text);
            if (value > 0 && value % 1 != 0) {
                throw new IllegalArgumentException("count " + text + " is not a whole number" + hint);
            }
            return Numbers.count("count", text);
        });
    }

    /** Returns a cell as a finite number. */
    public final double number(int column, String name) {
        if (Double.isFinite(value(column))) {
            return value(column);
        }
        return isPlain(column)
                ? NumberInput.parseDouble(cell(column), true)
                : parse(column, text -> Numbers.real(name, text));
    }

    /** Returns a cell as a finite number of at least 0. */
    public final double notNegative(int column, String name) {
        return value(column) >= 0 || isPlain(column)
                ? number(column, name)
                : parse(column, text -> Numbers.notNegative(name, text));
    }

    /** Returns a cell as a finite number above 0. */
    public final double positive(int column, String name) {
        double value = number(column, name);
        if (value <= 0) {
            columnInUse = column;
            throw new IllegalArgumentException(name + " " + cell(column) + " must be above 0");
        }
        return value;
    }

    /** Returns the first column of a field, or {@link #ABSENT}, where a wrong guess cannot change a number. */
    public final int findFirst(Field field) {
        return columnsOf(field).findFirst().orElse(ABSENT);
    }

    private IntStream columnsOf(Field field) {
        return IntStream.range(0, names.size()).filter(i -> field.isNamed(names.get(i)));
    }

    private boolean isPlain(int column) {
        return isPlain(cell(column), mark == DecimalMark.LIKELY_POINT || mark == DecimalMark.POINT);
    }

    /** The quick path for the usual cell: a few digits, perhaps with one point. */
    private static boolean isPlain(String cell, boolean allowPoint) {
        int points = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == '.' && allowPoint) {
                points++;
            } else if (c < '0' || c > '9') {
                return false;
            }
        }
        return points <= 1 && cell.length() > points && cell.length() <= SAFE_DIGITS * (1 + points);
    }
}
