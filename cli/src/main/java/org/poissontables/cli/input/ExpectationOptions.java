package org.poissontables.cli.input;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Roles;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.options.Lists;
import picocli.CommandLine.Option;

/** The options that give each bin a mean to be compared with. */
public final class ExpectationOptions {
    static final String COLUMN = "--expected-column";

    @Option(
            names = COLUMN,
            paramLabel = "C",
            description = "The column of expected means, background included, to test the counts against.")
    private @Nullable String column;

    @Option(
            names = "--expected-histogram",
            paramLabel = "H",
            description = "The same from a histogram with the same bins: NAME in this file, FILE, or FILE:NAME.")
    private @Nullable String histogram;

    @Option(
            names = "--expected-scale",
            paramLabel = "F",
            description = "Multiply the expected means by this, as for another luminosity (default: 1).")
    private @Nullable String scale;

    /** The column takes no other role away: the expectation may well be the background or the exposure too. */
    BinCounts.Expectation addTo(CountFile file) throws IOException {
        int means = Roles.chosen(file.rows(), COLUMN, column);
        if (histogram != null) {
            file.choose(COLUMN, column).join(COLUMN, histogram, "expected", false);
            means = file.rows().names().size() - 1;
            if (scale == null) {
                file.warnOfLiveTimes(
                        (own, other) -> "to compare rates, add --expected-scale " + Cells.compact(own / other));
            }
        }
        if (means == Rows.ABSENT && scale != null) {
            throw new IllegalArgumentException("--expected-scale needs " + COLUMN + " or --expected-histogram");
        }
        return new BinCounts.Expectation(means, scale == null ? 1 : Lists.positive("--expected-scale", scale));
    }
}
