package org.poissontables.cli.monitoring.check.runs;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pairs the rows of good runs with those of the run, by the columns that name a bin. */
final class Pairing {
    private static final int NAMED = 3;

    private final TextRun run;
    private final List<LabelColumn> key;
    private final long[] hashes;

    Pairing(TextRun run, List<LabelColumn> key) {
        this.run = run;
        this.key = key;
        hashes = LabelColumn.hashes(key, run.rows());
    }

    String describe() {
        return ", rows paired " + (key.isEmpty() ? "in order" : "by " + names(key));
    }

    private static String names(List<LabelColumn> columns) {
        return columns.stream().map(column -> "'" + column.name + "'").collect(joining(" and "));
    }

    /** Returns the run's row for each of a good run's, or null if they go in order. It refuses other rows. */
    @Nullable
    IntUnaryOperator rowsOf(TextRun good) {
        run.requireCountsBeside(good);
        good.requireCountsBeside(run);
        List<LabelColumn> its = key.stream()
                .map(column -> good.namesake(column, run))
                .filter(Objects::nonNull)
                .toList();
        if (key.isEmpty() || (its.isEmpty() && good.labels.stream().noneMatch(label -> label.leads))) {
            return null;
        }
        if (its.size() < key.size()) {
            throw inDoubt(good.source + " lacks a column of " + names(key));
        }
        long[] others = LabelColumn.hashes(its, good.rows());
        if (Arrays.equals(others, hashes)) {
            return null;
        }
        long[] sorted = Arrays.stream(hashes).sorted().toArray();
        long[] othersSorted = Arrays.stream(others).sorted().toArray();
        String lacking = lacks(run.source, sorted, good.source, its, others);
        String added = lacks(good.source, othersSorted, run.source, key, hashes);
        if (!lacking.isEmpty() && !added.isEmpty()) {
            throw inDoubt(lacking + "; " + added);
        }
        if (!(lacking + added).isEmpty()) {
            throw new IllegalArgumentException(lacking + added);
        }
        requireDistinct(run.source, key, hashes, sorted);
        requireDistinct(good.source, its, others, othersSorted);
        int[] rowAt = new int[sorted.length];
        IntStream.range(0, rowAt.length).forEach(row -> rowAt[Arrays.binarySearch(sorted, hashes[row])] = row);
        return row -> rowAt[Arrays.binarySearch(sorted, others[row])];
    }

    /** Names the rows of one file that are not among the sorted ones of another; empty if there are none. */
    private static String lacks(String file, long[] sorted, String owner, List<LabelColumn> columns, long[] rows) {
        int[] lacking = IntStream.range(0, rows.length)
                .filter(row -> Arrays.binarySearch(sorted, rows[row]) < 0)
                .toArray();
        String named = Arrays.stream(lacking)
                .limit(NAMED)
                .mapToObj(row -> name(columns, row))
                .collect(joining(", "));
        String more = lacking.length > NAMED ? " and " + (lacking.length - NAMED) + " more" : "";
        return named.isEmpty() ? "" : file + " lacks " + named + more + ", which " + owner + " has";
    }

    private static String name(List<LabelColumn> columns, int row) {
        return columns.stream()
                .map(column -> column.name + " '" + column.text(row) + "'")
                .collect(joining(" "));
    }

    private static void requireDistinct(String file, List<LabelColumn> columns, long[] rows, long[] sorted) {
        for (int i = 1; i < sorted.length; i++) {
            long repeated = sorted[i];
            if (repeated == sorted[i - 1]) {
                int row = IntStream.range(0, rows.length)
                        .filter(each -> rows[each] == repeated)
                        .findFirst()
                        .orElseThrow();
                throw inDoubt(file + " has " + name(columns, row) + " twice, and the files' rows differ in order");
            }
        }
    }

    private static IllegalArgumentException inDoubt(String fault) {
        return new IllegalArgumentException("the rows cannot be paired: " + fault + ". If other columns name the bins,"
                + " give " + KeyColumns.OPTION + " C,...; " + KeyColumns.OPTION + " none pairs rows in order");
    }
}
