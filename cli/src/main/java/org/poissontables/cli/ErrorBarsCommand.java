package org.poissontables.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.cli.SourceOptions.Answers;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.plot.Chart;
import org.poissontables.generator.WeightedIntervals;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Roles;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.options.IntervalOptions;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Error bars for a histogram, from delimited text or UHI JSON.",
            "Writes its columns and estimate,lower,upper,err_down,err_up as CSV. It reads 'count' and,"
                    + " if present, 'background' and 'exposure', which turns the results into rates.",
            "With 'sumw' and 'sumw2' the bars are approximate: Garwood's for the effective count,"
                    + " scaled back. An empty bin uses --empty-weight. A negative one gets sumw +/- z sqrt(sumw2)."
        },
        footer = {
            "  poisson-tables errorbars examples/rutherford-geiger.csv --format text",
            "  poisson-tables errorbars spectrum.json --cl 95%% --plot spectrum.png --log"
        })
final class ErrorBarsCommand extends Subcommand {
    private static final List<String> ADDED = List.of("estimate", "lower", "upper", "err_down", "err_up");

    @Parameters(paramLabel = "FILE", description = "The histogram, or - for standard input.")
    private String file = "";

    @Mixin
    private IntervalOptions options = new IntervalOptions();

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the bins, as .png or .svg.")
    private @Nullable Path plotFile;

    @Option(names = "--log", description = "Give the plot a logarithmic axis.")
    private boolean logarithmic;

    @Option(
            names = "--empty-weight",
            paramLabel = "W",
            description = "The weight that an event in an empty weighted bin would have had (default: 1).")
    private @Nullable String emptyWeight;

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private ColumnOptions columnOptions = new ColumnOptions();

    @Mixin
    private MissingValues missing = new MissingValues();

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    int run(Console console) throws IOException {
        if (plotFile != null) {
            Chart.checkName(plotFile);
        } else if (logarithmic) {
            throw new IllegalArgumentException("--log is for the plot; give --plot FILE too");
        }
        try (Rows rows = columnOptions.open(file, input, console);
                Answers answers = source.open(console)) {
            new Job(rows, columnOptions.roles(rows, console), answers).run(console);
        }
        missing.report(console);
        new SidedNote().add(options.method(), options.level()).print(console);
        return 0;
    }

    /** One pass over a file. */
    private final class Job {
        private final Method method = options.method();
        private final ConfidenceLevel level = options.level();
        private final double[] ends = new double[2];
        private final Rows rows;
        private final Answers answers;
        private final int contents;
        private final int squares;
        private final int exposures;
        private final CountColumns columns;
        private final @Nullable WeightedIntervals weighted;
        private final @Nullable PlottedRows plot;

        Job(Rows rows, Roles roles, Answers answers) {
            this.rows = rows;
            this.answers = answers;
            int sums = rows.find(Field.SUMW, "--count-column");
            int sumsOfSquares = rows.find(Field.SUMW2, null);
            boolean choseCount = roles.column(Roles.COUNT_OPTION) != Rows.ABSENT;
            contents = sums == Rows.ABSENT || choseCount ? roles.counts() : sums;
            if (contents == sums && sumsOfSquares == Rows.ABSENT && !choseCount) {
                throw rows.lacks(
                        "'sumw' needs a column 'sumw2', and there is none",
                        "add it, or choose plain counts with --count-column");
            }
            // Beside a sumw, the sumw2 is its own and not that of another column that was chosen.
            squares = sums == Rows.ABSENT || contents == sums ? sumsOfSquares : Rows.ABSENT;
            exposures = roles.column(ColumnOptions.EXPOSURE, Field.EXPOSURE);
            columns = new CountColumns(rows, roles, contents, exposures, options);
            weighted = squares == Rows.ABSENT ? null : weightedIntervals();
            if (weighted == null && emptyWeight != null) {
                throw new IllegalArgumentException("--empty-weight is for a file with a column 'sumw2'");
            }
            plot = plotFile == null
                    ? null
                    : new PlottedRows(
                            rows, column -> columns.uses(column) || column == sumsOfSquares || column == exposures);
        }

        private WeightedIntervals weightedIntervals() {
            if (method != Method.GARWOOD || source.anyGiven()) {
                throw new IllegalArgumentException(
                        "weighted bins get computed garwood bars; drop --method, --table and --cache");
            }
            return WeightedIntervals.of(level, emptyWeight == null ? 1 : Numbers.real("--empty-weight", emptyWeight));
        }

        void run(Console console) throws IOException {
            boolean rates = exposures != Rows.ABSENT;
            Heading heading = Heading.of(method, level, columns.describe());
            if (weighted != null) {
                heading.fact("approximate", true)
                        .line("weighted bins: the bars are an approximation, from the effective count"
                                + " sumw^2/sumw2; an empty bin assumes the weight "
                                + (emptyWeight == null ? "1 (see --empty-weight)" : emptyWeight));
            }
            output.write(console, Format.CSV, heading, PassedColumns.names(rows, ADDED), sheet -> {
                missing.forEach(
                        rows,
                        column -> columns.uses(column) || column == squares,
                        sheet,
                        ADDED.size(),
                        () -> writeBin(sheet),
                        () -> {});
                // Before the rows are committed, so that a plot that fails leaves no file either.
                if (plot != null && plotFile != null) {
                    String quantity = (weighted == null ? "count" : "sum of weights")
                            + (columns.hasBackground() ? " − background" : "");
                    plot.save(
                            plotFile,
                            method + " at " + level + (weighted == null ? "" : ", approximate"),
                            rates ? "rate" : quantity,
                            logarithmic);
                }
            });
        }

        private void writeBin(Sheet sheet) throws IOException {
            double background = columns.background();
            double content;
            if (weighted == null) {
                long count = columns.count("; a weighted or scaled histogram needs a column 'sumw2' too");
                answers.lookup(method, level, count, background, ends);
                content = (double) count;
            } else {
                content = rows.number(contents, "sumw");
                Interval interval = weighted.interval(content, rows.notNegative(squares, "sumw2"));
                ends[0] = interval.lower() - background;
                ends[1] = interval.upper() - background;
            }
            double exposure = columns.exposure();
            double estimate = (content - background) / exposure;
            double lower = ends[0] / exposure;
            double upper = ends[1] / exposure;
            if (plot != null) {
                plot.add(estimate, lower, upper);
            }
            columns.passThrough(sheet, content);
            sheet.numbers(new double[] {estimate, lower, upper, estimate - lower, upper - estimate})
                    .endRow();
        }
    }
}
