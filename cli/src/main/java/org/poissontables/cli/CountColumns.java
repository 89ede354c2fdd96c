package org.poissontables.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.poissontables.cli.output.Sheet;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.options.IntervalOptions;

/** The count and background of each row of a file, and the copying of its columns to the output. */
final class CountColumns {
    private final Rows rows;
    private final int counts;
    private final int backgrounds;
    private final double fixedBackground;

    CountColumns(Rows rows, int counts, InputOptions input, IntervalOptions options) {
        this.rows = rows;
        this.counts = counts;
        backgrounds = input.backgroundColumn(rows, counts);
        fixedBackground = options.background();
        if (backgrounds != Rows.ABSENT) {
            options.refuseBeside("--background", rows.names().get(backgrounds));
        }
    }

    long count(String hint) {
        return rows.count(counts, hint);
    }

    double background() {
        return backgrounds == Rows.ABSENT ? fixedBackground : rows.notNegative(backgrounds, "background");
    }

    boolean hasBackground() {
        return backgrounds != Rows.ABSENT || fixedBackground > 0;
    }

    boolean uses(int column) {
        return column == counts || column == backgrounds;
    }

    /** Says which columns are read, since a guess should not be silent. */
    String describe() {
        String background = backgrounds != Rows.ABSENT
                ? ", background from '" + rows.names().get(backgrounds) + "'"
                : fixedBackground > 0 ? ", background " + Cells.compact(fixedBackground) : "";
        return ", counts from '" + rows.names().get(counts) + "'" + background;
    }

    /** Returns the file's names and then the added ones. A name that is taken gets the prefix {@code input_}. */
    List<String> outputNames(List<String> added) {
        Set<String> taken = new HashSet<>(added);
        List<String> names = new ArrayList<>();
        for (String name : rows.names()) {
            String free = name;
            for (int copy = 1; !taken.add(free); copy++) {
                free = "input_" + name + (copy == 1 ? "" : "_" + (names.size() + copy - 1));
            }
            names.add(free);
        }
        names.addAll(added);
        return names;
    }

    /** Copies the row's cells, with {@code count} in place of the count as it was written. */
    void passThrough(Sheet sheet, String count) throws IOException {
        for (int i = 0; i < rows.names().size(); i++) {
            boolean hasComma = i == backgrounds && rows.text(i).indexOf(',') >= 0;
            sheet.passed(i == counts ? count : hasComma ? Cells.compact(background()) : rows.text(i));
        }
    }
}
