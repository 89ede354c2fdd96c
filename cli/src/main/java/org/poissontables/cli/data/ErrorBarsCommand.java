package org.poissontables.cli.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.Significance;
import org.poissontables.cli.Subcommand;
import org.poissontables.cli.data.SourceOptions.Answers;
import org.poissontables.cli.input.BackgroundOptions;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.BinPlaces;
import org.poissontables.cli.input.ColumnOptions;
import org.poissontables.cli.input.CountColumns;
import org.poissontables.cli.input.CountFile;
import org.poissontables.cli.input.ExpectationOptions;
import org.poissontables.cli.input.MissingValues;
import org.poissontables.cli.input.PassedColumns;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.output.SidedNote;
import org.poissontables.cli.plot.Bin;
import org.poissontables.cli.plot.PlotOptions;
import org.poissontables.cli.plot.PlottedRows;
import org.poissontables.options.IntervalOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Error bars for a histogram, and how far each bin is from an expectation.",
            "Reads delimited text, ROOT, UHI JSON, YODA, HEPData, Geant4 CSV or a .Spe spectrum, and writes its"
                    + " columns and estimate,lower,upper,err_down,err_up as CSV. It reads 'count' and, if"
                    + " present, 'background' and 'exposure', which turns the results into rates.",
            "With 'sumw' and 'sumw2' the bars are approximate: Garwood's for the effective count,"
                    + " scaled back. An empty bin uses --empty-weight. A negative one gets sumw +/- z sqrt(sumw2)."
        },
        footer = {
            "  poisson-tables errorbars examples/rutherford-geiger.csv --format text",
            "  poisson-tables errorbars examples/dimuon.csv --expected-column expected --plot mass.png --log",
            "  poisson-tables errorbars run.root --histogram occupancy --expected-histogram reference.root"
        })
public final class ErrorBarsCommand extends Subcommand {
    private static final List<String> BARS = List.of("estimate", "lower", "upper", "err_down", "err_up");

    @Parameters(paramLabel = "FILE", description = "The histogram, or - for standard input.")
    private String file = "";

    @Mixin
    private IntervalOptions options = new IntervalOptions();

    @Mixin
    private BackgroundOptions backgroundOptions = new BackgroundOptions();

    @Mixin
    private ExpectationOptions expectationOptions = new ExpectationOptions();

    @Mixin
    private PlotOptions plotOptions = new PlotOptions();

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private ColumnOptions columnOptions = new ColumnOptions();

    @Mixin
    private MissingValues missing = new MissingValues();

    @Option(
            names = "--empty-weight",
            paramLabel = "W",
            description = "The weight that an event in an empty weighted bin would have had (default: 1).")
    private @Nullable String emptyWeight;

    @Override
    protected int run(Console console) throws IOException {
        plotOptions.check();
        try (CountFile histogram = columnOptions.open(file, console);
                Answers answers = source.open(console)) {
            new Job(histogram, answers).run(console);
        }
        missing.report(console);
        new SidedNote().add(options.method(), options.level()).print(console);
        return 0;
    }

    /** One pass over a file. */
    private final class Job {
        private final double[] ends = new double[2];

        private final BinIntervals intervals;
        private final BinCounts bins;
        private final CountColumns columns;
        private final BinPlaces places;
        private final @Nullable Significance significance;
        private final MostSignificant search;
        private final @Nullable PlottedRows plot;

        Job(CountFile histogram, Answers answers) throws IOException {
            backgroundOptions.addTo(histogram);
            histogram.expecting(expectationOptions);
            intervals = new BinIntervals(histogram, options, backgroundOptions.uncertainty(), emptyWeight, answers);
            bins = intervals.bins();
            columns = intervals.columns();
            significance = bins.hasExpectation() ? source.significance() : null;
            places = bins.places(columns::uses);
            search = new MostSignificant(bins, places);
            plot = plotOptions.open(places, bins.hasExpectation());
        }

        void run(Console console) throws IOException {
            List<String> added = new ArrayList<>(BARS);
            if (significance != null) {
                added.add("z");
            }
            output.write(console, Format.CSV, intervals.heading(), PassedColumns.names(bins.rows(), added), sheet -> {
                missing.forEach(bins, columns::uses, columns::isUnexposed, sheet, added.size(), () -> writeBin(sheet));
                // Before the rows are committed, so that a plot that fails leaves no file either.
                if (plot != null) {
                    plotOptions.file.save(() -> plot.figure(intervals.legend(), intervals.quantity()));
                }
            });
            search.report(console);
        }

        private void writeBin(Sheet sheet) throws IOException {

            double content = intervals.lookup(ends);
            double background = columns.background();
            double exposure = columns.exposure();
            double expected = significance == null ? Double.NaN : bins.expected();
            double z = significance == null ? Double.NaN : significance.z((long) content, expected);
            double estimate = (content - background) / exposure;
            double lower = ends[0] / exposure;
            double upper = ends[1] / exposure;
            boolean takesPart = bins.takesPart();
            if (significance != null && takesPart) {
                search.add((long) content, expected, z);
            }
            if (plot != null && takesPart) {
                plot.add(new Bin(estimate, lower, upper, background / exposure, expected / exposure, z));
            }
            columns.passThrough(sheet, content);
            sheet.numbers(estimate, lower, upper, estimate - lower, upper - estimate);
            if (significance != null) {
                sheet.number(z);
            }
            sheet.endRow();
        }
    }
}
