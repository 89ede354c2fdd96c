package org.poissontables.cli.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poissontables.histograms.rows.Rows;

/** Watches whether rows of text run along one axis, since a window of rows joins bins that are taken to touch. */
public final class RowOrder {
    /** Days and hours fill a grid too, but follow each other. */
    private static final Pattern TIME =
            Pattern.compile("(?i)year|quarter|month|week|day|date|hour|minute|second|time|run|orbit|spill");

    private static final int MAX_COLUMNS = 5;

    /** A column with more values than this is no axis of a map. */
    private static final int MAX_VALUES = 50_000;

    private final Rows rows;
    private final int start;
    private final boolean namedAsAxes;
    private final Map<Integer, Set<String>> values = new LinkedHashMap<>();
    private long seen;
    private double previous = Double.NaN;
    private boolean rose;
    private boolean fell;

    /** Takes the column where a row starts, those that are named as axes, and all that may be axes if none is. */
    RowOrder(Rows rows, int start, int[] axes, IntStream free) {
        this.rows = rows;
        this.start = start;
        namedAsAxes = axes.length > 0;
        (namedAsAxes
                        ? IntStream.of(axes)
                        : free.filter(i -> !TIME.matcher(name(i)).find()))
                .limit(MAX_COLUMNS)
                .forEach(column -> values.put(column, new HashSet<>()));
    }

    /** Adds the current row. */
    public void add() {
        seen++;
        values.forEach((column, own) -> {
            if (own.size() < MAX_VALUES) {
                own.add(rows.text(column));
            }
        });
        double place = start == Rows.ABSENT ? Double.NaN : Place.numberOrNaN(rows.text(start));
        rose |= place > previous;
        fell |= place < previous;
        previous = place;
    }

    /** Returns whether the rows run from the highest place to the lowest. */
    public boolean isFalling() {
        return fell && !rose;
    }

    /** Refuses rows that are a map, and warns of those that are out of order. */
    public void check(Consumer<String> notes) {
        List<Integer> repeating = values.keySet().stream()
                .filter(column -> size(column) > 1 && size(column) < Math.min(seen, MAX_VALUES))
                .toList();
        for (int first : repeating) {
            for (int second : repeating) {
                // Columns with other names are a map if they fill a grid.
                if (first < second && (namedAsAxes || size(first) * size(second) == seen)) {
                    throw new IllegalArgumentException("windows run along one axis, and the rows have two, '"
                            + name(first) + "' and '" + name(second) + "'; keep the rows of one value of either");
                }
            }
        }
        if (rose && fell) {
            notes.accept("warning: '" + name(start) + "' both rises and falls, so a window of neighbouring rows may"
                    + " join bins that do not touch; sort the rows");
        }
    }

    private long size(int column) {
        return values.getOrDefault(column, Set.of()).size();
    }

    private String name(int column) {
        return rows.names().get(column);
    }
}
