package org.poissontables;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.poissontables.format.EndSeries;
import org.poissontables.text.Decimals;

/** Words the errors of a lookup, away from the hot paths. */
final class Refusals {
    /** Stands for the bin in a scalar call. */
    static final int NO_BIN = -1;

    private static final int LIST_ALL_UP_TO = 8;
    private static final String REMEDY =
            "; generate a table that holds it, or ask Intervals or 'poisson-tables interval'"
                    + " without --table, which read surfaces and solve the rest";

    private Refusals() {}

    static RuntimeException count(ColumnInfo column, Number count, int bin) {
        return count(column, "count", count, bin);
    }

    static RuntimeException count(ColumnInfo column, String name, Number count, int bin) {
        String value = name + " " + text(count) + where(bin);
        String held = column + " holds the counts 0 to " + column.maxCount();
        if (!isWhole(count.doubleValue())) {
            return new InvalidValueException(value + " is not a whole number of at least 0; " + held);
        }
        if (column.maxCount() == EndSeries.MAX_COUNT) {
            return new NotInTableException(value + " is past the limit of 2^53; " + held);
        }
        String why = EndSeries.continues(column.method())
                ? ", too few for its series to be accurate (that takes " + EndSeries.VALID_ABOVE + ")"
                : "";
        return new NotInTableException(value + " is past the table; " + held + why + REMEDY);
    }

    /** Refuses a count that no table answers. */
    static RuntimeException count(Number count, int bin) {
        String value = "count " + text(count) + where(bin);
        return isWhole(count.doubleValue()) && count.doubleValue() >= EndSeries.MAX_COUNT
                ? new NotInTableException(value + " is past the limit of 2^53")
                : new InvalidValueException(value + " is not a whole number of at least 0");
    }

    private static String text(Number count) {
        return count instanceof Double ? Decimals.text(count.doubleValue()) : count.toString();
    }

    private static boolean isWhole(double count) {
        return count >= 0 && count % 1 == 0;
    }

    static IndexOutOfBoundsException tooShort(int length, int first, int end) {
        return new IndexOutOfBoundsException("an array of length " + length + " is too short for the bins " + first
                + " to " + (end - 1) + (first > 0 ? "; bin i has index i in every array" : ""));
    }

    static InvalidValueException notFiniteOrNegative(String name, double value, int bin) {
        return new InvalidValueException(
                name + " " + Decimals.text(value) + where(bin) + " is not a finite number of at least 0");
    }

    static String where(int bin) {
        return bin == NO_BIN ? "" : " in bin " + bin;
    }

    static InvalidValueException morePassedThanTotal(long passed, long total, int bin) {
        return new InvalidValueException(passed + " passed" + where(bin) + " is more than the total, " + total);
    }

    /** Says that a table lacks something fitted, and which option of the generator makes it. */
    static NotInTableException fit(String table, String what, List<ConfidenceLevel> heldAt, String option) {
        return new NotInTableException(
                table + " does not hold " + what + (heldAt.isEmpty() ? "" : ", only at " + heldAt)
                        + "; 'poisson-tables generate " + option + "' makes a table that does");
    }

    /** Says which part of the key the table lacks, and what it holds in its place. */
    static NotInTableException column(
            String table, List<ColumnInfo> columns, Method method, ConfidenceLevel level, double background) {
        TreeSet<Method> methods = new TreeSet<>();
        TreeSet<ConfidenceLevel> levels = new TreeSet<>();
        TreeSet<Double> backgrounds = new TreeSet<>();
        for (ColumnInfo column : columns) {
            methods.add(column.method());
            if (column.method() == IntervalTable.storedAs(method)) {
                levels.add(column.level());
                if (column.level().equals(level)) {
                    backgrounds.add(column.background());
                }
            }
        }
        String missing;
        if (levels.isEmpty()) {
            missing = method + "; it holds " + methods;
        } else if (backgrounds.isEmpty()) {
            missing = method + " at " + level + "; " + nearest("levels", levels, level, ConfidenceLevel::toString);
        } else {
            missing = method + " at " + level + " with background " + Decimals.text(background) + "; "
                    + nearest("backgrounds", backgrounds, background, Decimals::text);
        }
        return new NotInTableException(table + " does not hold " + missing + REMEDY);
    }

    private static <T> String nearest(String what, NavigableSet<T> held, T wanted, Function<T, String> text) {
        if (held.size() <= LIST_ALL_UP_TO) {
            return "it holds the " + what + " " + held.stream().map(text).collect(Collectors.joining(", "));
        }
        T below = held.lower(wanted);
        T above = held.higher(wanted);
        String neighbours = below != null && above != null
                ? "are " + text.apply(below) + " and " + text.apply(above)
                : "is " + text.apply(below == null ? held.first() : below);
        return "the nearest of its " + held.size() + " " + what + " " + neighbours;
    }
}
