package org.poissontables.cli.input;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Sheet;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.rows.Rows.RowAction;
import picocli.CommandLine.Option;

/** What becomes of a row that has a word such as "Suppressed" in place of a number, or no exposure. */
public final class MissingValues {
    private static final Pattern ZERO = Pattern.compile("[-+]?(0++[.,]?0*+|[.,]0++)([eE][-+]?\\d++)?");

    @Option(
            names = "--keep-missing",
            description = "Pass rows with an empty cell, one such as 'Suppressed', or 0 counts in no exposure"
                    + " through, with empty results.")
    private boolean keep;

    private long kept;

    /**
     * Runs {@code write} on each row that has the values it needs. The others get {@code results} empty cells, as a
     * masked bin always does.
     */
    public void forEach(
            BinCounts bins,
            IntPredicate isNeeded,
            BooleanSupplier isUnexposed,
            Sheet sheet,
            int results,
            RowAction write)
            throws IOException {
        Rows rows = bins.rows();
        int[] needed = IntStream.range(0, rows.names().size()).filter(isNeeded).toArray();
        bins.forEach(() -> {
            if (rows.isMasked() || (keep && (lacksValue(rows, needed) || isUnexposed.getAsBoolean()))) {
                kept += rows.isMasked() ? 0 : 1;
                writeEmpty(rows, sheet, results);
                return;
            }
            try {
                write.run();
            } catch (IllegalArgumentException e) {
                throw lacksValue(rows, needed) || isUnexposed.getAsBoolean()
                        ? new IllegalArgumentException(
                                e.getMessage() + "; --keep-missing passes such rows through with empty results", e)
                        : e;
            }
        });
    }

    /** Returns whether a count and its exposure are both 0. It parses nothing, and so never fails. */
    public static boolean isUnexposed(Rows rows, int count, int exposure) {
        return ZERO.matcher(rows.text(exposure)).matches()
                && ZERO.matcher(rows.text(count)).matches();
    }

    private static boolean lacksValue(Rows rows, int[] needed) {
        for (int column : needed) {
            if (Cells.isMissing(rows.text(column))) {
                return true;
            }
        }
        return false;
    }

    private static void writeEmpty(Rows rows, Sheet sheet, int results) throws IOException {
        for (int i = 0; i < rows.names().size(); i++) {
            sheet.passed(rows.text(i));
        }
        for (int i = 0; i < results; i++) {
            sheet.blank();
        }
        sheet.endRow();
    }

    public void report(Console console) {
        if (kept > 0) {
            console.note(kept + " row(s) lack a value, and have empty results");
        }
    }
}
