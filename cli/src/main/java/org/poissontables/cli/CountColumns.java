package org.poissontables.cli;

import java.io.IOException;
import org.poissontables.cli.output.Sheet;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Roles;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.options.IntervalOptions;

/** The count, background and exposure of each row of a file, and the copying of its columns to the output. */
final class CountColumns {
    private final Rows rows;
    private final int counts;
    private final int backgrounds;
    private final int exposures;
    private final double fixedBackground;

    CountColumns(Rows rows, Roles roles, int counts, int exposures, IntervalOptions options) {
        this.rows = rows;
        this.counts = counts;
        this.exposures = exposures;
        backgrounds = roles.column(ColumnOptions.BACKGROUND, Field.BACKGROUND);
        fixedBackground = options.background();
        if (backgrounds == counts || exposures == counts) {
            throw roles.takesCounts(backgrounds == counts ? ColumnOptions.BACKGROUND : ColumnOptions.EXPOSURE, counts);
        }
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

    /** Returns 1 if there is no column of exposures. */
    double exposure() {
        return exposures == Rows.ABSENT ? 1 : rows.positive(exposures, "exposure");
    }

    boolean hasBackground() {
        return backgrounds != Rows.ABSENT || fixedBackground > 0;
    }

    boolean hasExposure() {
        return exposures != Rows.ABSENT;
    }

    boolean uses(int column) {
        return column == counts || column == backgrounds || column == exposures;
    }

    /** Says which columns are read, since a guess should not be silent. */
    String describe() {
        String background = backgrounds != Rows.ABSENT
                ? ", background from " + quoted(backgrounds)
                : fixedBackground > 0 ? ", background " + Cells.compact(fixedBackground) : "";
        return ", counts from " + quoted(counts) + background
                + (hasExposure() ? ", as rates per unit of " + quoted(exposures) : "");
    }

    private String quoted(int column) {
        return "'" + rows.names().get(column) + "'";
    }

    /** Copies the row's cells, with the count and background as they were understood. */
    void passThrough(Sheet sheet, double content) throws IOException {
        for (int i = 0; i < rows.names().size(); i++) {
            if (i == counts) {
                passContent(sheet, content);
            } else {
                boolean hasComma = i == backgrounds && rows.text(i).indexOf(',') >= 0;
                sheet.passed(hasComma ? Cells.compact(background()) : rows.text(i));
            }
        }
    }

    private static void passContent(Sheet sheet, double content) throws IOException {
        if (content == (long) content && Math.abs(content) < 1e18) {
            sheet.whole((long) content);
        } else {
            sheet.passed(Cells.exact(content));
        }
    }
}
