package org.poissontables.histograms.text;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Roles;

/**
 * What tells a table's rows from other text.
 *
 * @param width the number of columns
 * @param key a column that holds a number in every row: that of the counts, if it is known
 */
record RowShape(int width, int key) {
    static RowShape of(Layout layout, Predicate<String> isKey) {
        String[] header = layout.header().cells();
        String[] first = layout.data().get(0).cells();
        int width = Cells.filledWidth(layout.hasHeader() ? header : first);
        int named = Math.min(width, header.length);
        IntStream keys = IntStream.range(0, named).filter(i -> isKey.test(header[i]));
        IntStream likely = IntStream.range(0, named).filter(i -> Roles.isLikelyCount(header[i]));
        int lastNumeric = IntStream.range(0, Math.min(width, first.length))
                .filter(i -> Cells.isNumeric(first[i]))
                .max()
                .orElse(0);
        return new RowShape(width, IntStream.concat(keys, likely).findFirst().orElse(lastNumeric));
    }

    /** A quick test that most rows pass, and nothing else. */
    boolean isSurelyRow(String[] cells) {
        return cells.length == width && !cells[key].isEmpty() && Character.isDigit(cells[key].charAt(0));
    }

    /** Returns whether the cells would be read as a row. */
    boolean isValidRow(String[] cells) {
        return hasWidth(cells) && Cells.isNumeric(cells[key].split(" #", -1)[0].strip());
    }

    /** Returns whether the cells are a row, though perhaps a damaged one. */
    boolean resemblesRow(String[] cells) {
        return hasWidth(cells) && Arrays.stream(cells).anyMatch(Cells::isNumeric);
    }

    private boolean hasWidth(String[] cells) {
        return cells.length >= width && (Cells.filledWidth(cells) <= width || cells[width].startsWith("#"));
    }
}
