package org.poissontables.cli.monitoring.check.runs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.input.ColumnOptions;
import org.poissontables.cli.input.CountOptions;
import org.poissontables.options.Lists;
import picocli.CommandLine.Option;

/** The options that say how to read runs, and how long each lasted. */
public final class RunOptions extends CountOptions {
    @Option(names = "--exposure", paramLabel = "T", description = "The run's live time or luminosity.")
    private @Nullable String exposure;

    @Option(
            names = "--reference-exposure",
            paramLabel = "T,...",
            description = "The same for each good run, in order; a folder's files go by name.")
    private @Nullable String referenceExposures;

    @Option(
            names = ColumnOptions.EXPOSURE,
            paramLabel = "C",
            description = "The column of exposures, the run's or each row's (default: exposure).")
    private @Nullable String exposureColumn;

    @Option(
            names = KeyColumns.OPTION,
            split = ",",
            paramLabel = "C",
            description = "The columns that name a bin, or none to pair rows in order (default: detected).")
    List<String> keyColumns = new ArrayList<>();

    @Option(names = "--matrix", description = "Text is a grid of counts, with a line for each index of the first axis.")
    boolean matrix;

    /** Exposures that are given go before a column that was not. */
    @Nullable
    String exposureColumn() {
        return exposureColumn == null && exposure != null ? "none" : exposureColumn;
    }

    /** Returns the run's exposure and then those of the good runs, or none. */
    public double[] exposures(GoodFiles good) {
        if (exposure == null && referenceExposures == null) {
            return new double[0];
        }
        if (exposure == null || referenceExposures == null) {
            throw new IllegalArgumentException("--exposure and --reference-exposure go together; give both");
        }
        if (exposureColumn != null && !exposureColumn.equalsIgnoreCase("none")) {
            throw new IllegalArgumentException("--exposure and --exposure-column both give a value; drop one");
        }
        String[] given = referenceExposures.split(",", -1);
        // The list may still have a value for the run, where that stood among the references.
        boolean withRun = given.length == good.runs.size() + good.placesOfRun.size();
        if (!withRun && given.length != good.runs.size()) {
            throw new IllegalArgumentException(
                    "--reference-exposure has " + given.length + " value(s) for " + good.runs.size() + " good run(s)");
        }
        double[] exposures = new double[1 + good.runs.size()];
        exposures[0] = Lists.positive("--exposure", exposure);
        for (int i = 0, next = 1; i < given.length; i++) {
            if (!withRun || !good.placesOfRun.contains(i)) {
                exposures[next++] = Lists.positive("--reference-exposure", given[i]);
            }
        }
        return exposures;
    }
}
