package org.poissontables.cli.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.Subcommand;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.CountFile;
import org.poissontables.cli.input.InputOptions;
import org.poissontables.cli.input.MissingValues;
import org.poissontables.cli.input.PassedColumns;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.plot.Bin;
import org.poissontables.cli.plot.Chart;
import org.poissontables.cli.plot.PlottedRows;
import org.poissontables.cli.plot.RatioPlot;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.options.LevelOption;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands for two counts share: they take them as arguments, from the rows of a file, or bin by bin. */
abstract class TwoCountsCommand extends Subcommand {
    private static final String COUNTS_OPTION = "--count-columns";

    @Mixin
    LevelOption level = new LevelOption();

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the rows or bins, as .png or .svg.")
    private @Nullable Path plot;

    @Option(
            names = COUNTS_OPTION,
            paramLabel = "C1,C2",
            description = "--batch: the columns of counts, by name or by position from 1.")
    private @Nullable String countColumns;

    @Option(names = BinCounts.LEVEL_OPTION, paramLabel = "C", description = "--batch: the column of levels, or none.")
    private @Nullable String levelColumn;

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    private MissingValues missing = new MissingValues();

    @Mixin
    OutputOptions output = new OutputOptions();

    private final Pair<String> names;
    private final String example;

    /** Takes the usual names of the two columns, and a call to suggest. */
    TwoCountsCommand(Pair<String> names, String example) {
        this.names = names;
        this.example = example;
    }

    /** Adds the results of the current row, and returns them for a plot. */
    interface RowAnswer {
        Bin writeTo(Sheet sheet) throws IOException;
    }

    abstract void answerOne(Pair<Long> counts, Console console) throws IOException;

    abstract void answerAll(CountFile file, BinCounts bins, boolean isTable, Console console) throws IOException;

    /** Answers whichever form the arguments have. */
    final void answer(@Nullable String first, @Nullable String second, @Nullable String batch, Console console)
            throws IOException {
        if (batch != null && first == null) {
            checkOptions(true);
            String marker = countColumns == null ? names.first() : countColumns.split(",", -1)[0];
            answerTable(input.open(batch, console, marker), console);
            return;
        }
        if (batch != null || first == null || second == null) {
            throw new IllegalArgumentException(
                    "give two counts, two histograms or --batch FILE, as in 'poisson-tables " + example + "'");
        }
        checkOptions(false);
        if (!Cells.isNumeric(first)) {
            answerHistograms(first, second, console);
        } else if (plot == null) {
            answerOne(new Pair<>(Numbers.count("count", first), Numbers.count("count", second)), console);
        } else {
            throw new IllegalArgumentException("--plot draws the rows of --batch FILE, or the bins of histograms");
        }
    }

    /** Refuses what is wrong before any file is read. */
    final void checkOptions(boolean isBatch) {
        level.level();
        if (plot != null) {
            Chart.checkName(plot);
        }
        if (!isBatch && choosesColumns()) {
            throw new IllegalArgumentException("only --batch FILE has columns to choose");
        }
    }

    boolean choosesColumns() {
        return countColumns != null || levelColumn != null;
    }

    /** Answers a file that has both counts, and closes it. */
    final void answerTable(CountFile file, Console console) throws IOException {
        try (file) {
            Pair<Integer> counts = Pair.columns(file.rows(), COUNTS_OPTION, countColumns, names);
            if (counts == null) {
                throw file.rows()
                        .lacks(
                                "there are no columns " + names.first() + " and " + names.second(),
                                "name them so, or choose them with " + COUNTS_OPTION);
            }
            answerAll(file, file.pair(counts.first(), counts.second()), true, console);
        }
    }

    private void answerHistograms(String first, String second, Console console) throws IOException {
        try (CountFile file = input.open(first, console, null).beside(second, names.second())) {
            Rows rows = file.rows();
            if (rows.findFirst(Field.COUNT) == Rows.ABSENT && rows.findFirst(Field.SUMW) == Rows.ABSENT) {
                throw rows.lacks("there are no plain counts", "choose them with --histogram NAME");
            }
            answerAll(file, file.bins(), false, console);
        }
    }

    final PairedRows pairs(BinCounts bins, @Nullable Pair<Integer> exposures) {
        bins.roles().choose(BinCounts.LEVEL_OPTION, levelColumn);
        return new PairedRows(bins, exposures, level);
    }

    /** Writes each row with its results, and any plot. */
    final void write(
            PairedRows pairs,
            Heading heading,
            List<String> results,
            RatioPlot picture,
            RowAnswer answer,
            Console console)
            throws IOException {
        BinCounts bins = pairs.bins();
        PlottedRows plotted = plot == null ? null : new PlottedRows(bins.places(pairs::uses), null, picture);
        output.write(console, Format.CSV, heading, PassedColumns.names(bins.rows(), results), sheet -> {
            missing.forEach(bins, pairs::uses, pairs::isUnexposed, sheet, results.size(), () -> {
                Bin bin = answer.writeTo(sheet);
                sheet.endRow();
                if (bins.takesPart() && plotted != null) {
                    plotted.add(bin);
                }
            });
            // Before the rows are committed, so that a plot that fails leaves no file either.
            if (plotted != null && plot != null) {
                plotted.figure("Clopper-Pearson at " + pairs.describeLevel(), results.get(0))
                        .save(plot);
            }
        });
        missing.report(console);
    }
}
