package org.poissontables.cli.monitoring;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntPredicate;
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
    private static final Pattern CLOCK = Pattern.compile("(?i)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d++)?))?"
            + " ?(?:(?<half>[AP])M)? ?(?:Z|UTC|GMT|(?<zone>[-+]\\d\\d(?::?\\d\\d)?))?");
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:[Tt _]++(.++))?");

    private final Rows rows;
    private final List<Integer> columns;

    Times(BinCounts bins) {
        rows = bins.rows();
        int date = find(
                bins, i -> DATE.matcher(first(i)).matches() || (name(i).equals("date") && !first(i).contains(":")));
        int clock = find(bins, i -> i != date && (CLOCK.matcher(first(i)).matches() || name(i).equals("time")));
        int chosen = bins.roles().column(OPTION);
        if (date != Rows.ABSENT
                && clock != Rows.ABSENT
                && (!bins.roles().isGiven(OPTION) || chosen == date || chosen == clock)) {
            columns = List.of(date, clock);
            return;
        }
        int stamped = find(
                bins,
                i -> ISO_DATE.matcher(first(i)).matches()
                        || CLOCK.matcher(first(i)).matches());
        int named = find(bins, i -> Field.isTime(rows.names().get(i)) || name(i).equals("column1"));
        int only = bins.roles().isGiven(OPTION) ? chosen : stamped == Rows.ABSENT ? named : stamped;
        columns = only == Rows.ABSENT ? List.of() : List.of(only);
    }

    private int find(BinCounts bins, IntPredicate test) {
        return IntStream.range(0, rows.names().size())
                .filter(i -> !bins.uses(i) && test.test(i))
                .findFirst()
                .orElse(Rows.ABSENT);
    }

    private String first(int column) {
        return rows instanceof TextRows text ? text.firstCell(column) : "";
    }

    private String name(int column) {
        return Field.normalised(rows.names().get(column));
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
        String half = clock.group("half");
        int hour = half == null ? whole(clock, 1) : whole(clock, 1) % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
        double second =
                clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3).replace(',', '.'));
        int zone = clock.group("zone") == null
                ? 0
                : ZoneOffset.of(clock.group("zone")).getTotalSeconds();
        return 3600 * hour + 60 * whole(clock, 2) + second - zone;
    }

    private static int whole(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
