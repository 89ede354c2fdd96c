package org.poissontables.cli.monitoring;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.Place;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.text.TextRows;

/** The column that holds a stream's times, or the two that hold a date and a time of day. */
final class Times {
    static final String OPTION = "--time-column";

    private static final int DAY = 86_400;
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/.])\\d\\d?\\1\\d{1,4}");
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d++)?))? ?(?:Z|UTC|GMT|(?<zone>[-+]\\d\\d(?::?\\d\\d)?))?");
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:[Tt _]++(.++))?");

    private final Rows rows;
    private final List<Integer> columns;

    Times(BinCounts bins) {
        rows = bins.rows();
        List<Integer> free = IntStream.range(0, rows.names().size())
                .boxed()
                .filter(i -> !bins.uses(i))
                .toList();
        int date = find(free, i -> starts(i, DATE) || (isNamed(i, "date") && !starts(i, ISO_DATE)));
        int clock = find(free, i -> i != date && (starts(i, CLOCK) || isNamed(i, "time")));
        int stamped = find(free, i -> starts(i, ISO_DATE) || starts(i, CLOCK));
        int named = find(free, i -> Field.isTime(rows.names().get(i)) || isNamed(i, "column1"));
        boolean given = bins.roles().isGiven(OPTION);
        int one = given ? bins.roles().column(OPTION) : stamped == Rows.ABSENT ? named : stamped;
        if (date != Rows.ABSENT && clock != Rows.ABSENT && (!given || one == date || one == clock)) {
            columns = List.of(date, clock);
        } else {
            columns = one == Rows.ABSENT ? List.of() : List.of(one);
        }
    }

    private static int find(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).findFirst().orElse(Rows.ABSENT);
    }

    /** Returns whether a column's first cell has a form. */
    private boolean starts(int column, Pattern form) {
        return rows instanceof TextRows text
                && form.matcher(text.firstCell(column)).matches();
    }

    private boolean isNamed(int column, String name) {
        return Field.normalised(rows.names().get(column)).equals(name);
    }

    List<Integer> columns() {
        return columns;
    }

    /** Returns the current row's time as it is written. */
    String text() {
        return rows.text(columns.get(0)) + (columns.size() > 1 ? " " + rows.text(columns.get(1)) : "");
    }

    /** Returns a time as its number, or in seconds if it is an ISO date or a time of day, or else NaN. */
    static double parse(String time) {
        double number = Place.numberOrNaN(time);
        if (!Double.isNaN(number)) {
            return number;
        }
        Matcher date = ISO_DATE.matcher(time);
        try {
            if (!date.matches()) {
                return secondOfDay(time);
            }
            LocalDate day = LocalDate.of(whole(date, 1), whole(date, 2), whole(date, 3));
            return (double) day.toEpochDay() * DAY + (date.group(4) == null ? 0 : secondOfDay(date.group(4)));
        } catch (DateTimeException impossible) {
            return Double.NaN;
        }
    }

    /** Returns the step from one time to the next, which is written so. A time of day starts again at midnight. */
    static double step(double from, double to, String written) {
        int colon = written.indexOf(':');
        return colon == 1 || colon == 2 ? Math.IEEEremainder(to - from, DAY) : to - from;
    }

    private static double secondOfDay(String time) {
        Matcher clock = CLOCK.matcher(time);
        if (!clock.matches()) {
            return Double.NaN;
        }
        double second =
                clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3).replace(',', '.'));
        int zone = clock.group("zone") == null
                ? 0
                : ZoneOffset.of(clock.group("zone")).getTotalSeconds();
        return 3600 * whole(clock, 1) + 60 * whole(clock, 2) + second - zone;
    }

    private static int whole(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
