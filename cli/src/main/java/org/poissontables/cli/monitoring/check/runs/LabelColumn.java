package org.poissontables.cli.monitoring.check.runs;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.poissontables.cli.input.Place;

/** A column of text that may name bins. Its cells are packed, since a string each would take five times the room. */
final class LabelColumn {
    /** A longer whole number, such as a detector's identifier, is a word: a double may lose its last digits. */
    private static final int EXACT_DIGITS = 15;

    final String name;
    /** Whether it stands before the counts, as names do and results seldom do. */
    final boolean leads;

    private final StringBuilder cells = new StringBuilder();
    private int[] ends = new int[16];
    private int rows;

    LabelColumn(String name, boolean leads) {
        this.name = name;
        this.leads = leads;
    }

    void add(String cell) {
        if (rows == ends.length) {
            ends = Arrays.copyOf(ends, rows + rows / 2);
        }
        ends[rows++] = cells.append(cell).length();
    }

    IntStream rows() {
        return IntStream.range(0, rows);
    }

    String text(int row) {
        return cells.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
    }

    /** Returns a cell's place on an axis, or NaN. The flow bins lie at infinity. */
    double number(int row) {
        String cell = text(row);
        if (Place.isFlow(cell)) {
            return cell.equals("underflow") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (isDigits(cell)) {
            return cell.length() > EXACT_DIGITS ? Double.NaN : (double) Long.parseLong(cell);
        }
        return Place.numberOrNaN(cell) + 0.0;
    }

    private static boolean isDigits(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return !cell.isEmpty();
    }

    /** Returns whether it is mostly words. A row of totals has one in a column of numbers. */
    boolean isText() {
        return Double.isNaN(number(0)) && Double.isNaN(number(rows / 2));
    }

    boolean isConstant() {
        return rows().allMatch(row -> hash(row) == hash(0));
    }

    /** Returns whether it only counts the rows, from 0 or 1. */
    boolean countsRows() {
        double first = number(0);
        return (first == 0 || first == 1) && rows().allMatch(row -> number(row) == first + row);
    }

    /** A number is the same label however it is written. */
    long hash(int row) {
        double number = number(row);
        return Double.isNaN(number)
                ? text(row).chars().asLongStream().reduce(1, LabelColumn::mixed)
                : Double.doubleToLongBits(number);
    }

    private static long mixed(long hash, long next) {
        return new SplittableRandom(hash).nextLong() + next;
    }

    /** Returns a hash of each row's labels. With 64 bits, two of 10^6 rows share one in a file of 3 × 10^7. */
    static long[] hashes(List<LabelColumn> columns, int rows) {
        long[] hashes = new long[rows];
        columns.forEach(column -> Arrays.setAll(hashes, row -> mixed(hashes[row], column.hash(row))));
        return hashes;
    }

    static boolean tellRowsApart(List<LabelColumn> columns, int rows) {
        long[] sorted = Arrays.stream(hashes(columns, rows)).sorted().toArray();
        return IntStream.range(1, rows).allMatch(i -> sorted[i] != sorted[i - 1]);
    }

    boolean tellsRowsApart() {
        return tellRowsApart(List.of(this), rows);
    }

    long[] sortedHashes() {
        return rows().mapToLong(this::hash).sorted().toArray();
    }
}
