package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.Counts;
import org.poissontables.cli.Subcommand;
import org.poissontables.cli.input.BinPlaces;
import org.poissontables.cli.input.ColumnOptions;
import org.poissontables.cli.input.CountFile;
import org.poissontables.cli.input.CountOptions;
import org.poissontables.cli.input.OptionValues;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.Progress;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.plot.DrawnBins;
import org.poissontables.cli.plot.HistogramPlot;
import org.poissontables.cli.plot.PlotFile;
import org.poissontables.cli.plot.PlottedRows;
import org.poissontables.histograms.model.Limits;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.monitor.Scan;
import org.poissontables.monitor.Side;
import org.poissontables.monitor.Window;
import org.poissontables.monitor.doubts.Doubts;
import org.poissontables.tables.BundledTable;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Where is the bump? The most significant windows of a histogram against its expectation.",
            "It writes start,end,count,expected,z,global_p; start and end count rows from 0. global_p is the chance"
                    + " that the expectation alone gives a window as significant anywhere."
        },
        footer = {
            "  poisson-tables scan examples/dimuon.csv --expected-column expected --top 2 --plot bump.png --log",
            "  poisson-tables scan run.root --histogram mass --expected-histogram fit --max-width 10 --toys 1e5"
        })
public final class ScanCommand extends Subcommand {
    private static final int MAX_TOP = 1000;
    private static final List<String> COLUMNS = List.of("start", "end", "count", "expected", "z", "global_p");

    @Parameters(paramLabel = "FILE", description = "The histogram, or - for standard input.")
    private String file = "";

    @Option(
            names = "--top",
            paramLabel = "N",
            description = "How many windows, none overlapping, up to 1000 (default: 1).")
    private String top = "1";

    @Option(names = "--max-width", paramLabel = "W", description = "The most bins in a window (default: no limit).")
    private @Nullable String maxWidth;

    @Mixin
    private WindowOptions windows = new WindowOptions();

    @Option(
            names = "--toys",
            paramLabel = "N",
            description = "Take global_p from N toys, and not from an estimate that errs high.")
    private @Nullable String toys;

    @Option(names = "--seed", paramLabel = "S", description = "Seed; it alone fixes the toys (default: 1).")
    private long seed = 1;

    @Mixin
    private PlotFile picture = new PlotFile();

    @Mixin
    private CountOptions input = new CountOptions();

    @Option(
            names = ColumnOptions.EXPOSURE,
            paramLabel = "C",
            description = "The column of exposures. Given this, the expectation is a rate.")
    private @Nullable String exposures;

    @Option(names = "--keep-missing", description = "Pass over a row that lacks its count or mean, and count it.")
    private boolean keepMissing;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    protected int run(Console console) throws IOException, InterruptedException {
        int wanted = OptionValues.whole("--top", top);
        if (wanted < 1 || wanted > MAX_TOP) {
            throw new IllegalArgumentException("--top " + top + " is not from 1 to " + MAX_TOP);
        }
        HistogramPlot plot =
                picture.isWanted() ? new HistogramPlot(picture.isLogarithmic(), HistogramPlot.Panel.Z) : null;
        Scan.Builder builder =
                Scan.builder(BundledTable.open()).side(windows.side()).tolerance(windows.tolerance());
        Scan scan =
                (maxWidth == null ? builder : builder.maxWidth(OptionValues.whole("--max-width", maxWidth))).build();
        try (CountFile histogram = input.open(file, console)) {
            histogram.choose(ColumnOptions.EXPOSURE, exposures);
            Samples samples = new Samples(windows.bins(histogram), windows.constant(), keepMissing, console);
            List<String> columns = new ArrayList<>(COLUMNS);
            List<Integer> shown = addPlaces(samples, columns);
            ScannedBins bins = read(samples, shown, plot, console);
            double[] means = bins.means();
            List<Window> found = scan.top(Counts.of(bins.counts()), means, wanted);
            double[] chances = chances(scan, found, means, console);
            output.write(console, Format.CSV, heading(samples, means.length), columns, sheet -> {
                write(sheet, found, chances, bins, shown);
                if (plot != null) {
                    found.forEach(window -> plot.shade(window.start(), window.end()));
                    picture.save(() -> plot.figure("counts", samples.places().caption(), "count"));
                }
            });
            if (found.size() < wanted) {
                console.note("only " + found.size() + " window(s) depart from the expectation on that side");
            }
        }
        return 0;
    }

    /** Names the columns that say where a window is, and returns the file's own: a start, an end, and so on. */
    private static List<Integer> addPlaces(Samples samples, List<String> columns) {
        List<Integer> shown = new ArrayList<>();
        BinPlaces places = samples.places();
        if (places.startColumn() != Rows.ABSENT) {
            shown.addAll(List.of(places.startColumn(), places.endColumn()));
            columns.addAll(List.of("start_" + places.title(), "end_" + places.title()));
        }
        List<Integer> dateAndTime = new Times(samples.bins()).columns();
        for (int column : dateAndTime) {
            String name = samples.bins().rows().names().get(column);
            if (dateAndTime.size() > 1 && !columns.contains("start_" + name)) {
                shown.addAll(List.of(column, column));
                columns.addAll(List.of("start_" + name, "end_" + name));
            }
        }
        return shown;
    }

    private ScannedBins read(Samples samples, List<Integer> shown, @Nullable HistogramPlot plot, Console console)
            throws IOException {
        if (!samples.hasMean()) {
            throw new IllegalArgumentException(
                    "a scan needs an expectation: --expected-column C, --expected-histogram H or --expected B");
        }
        ScannedBins bins = new ScannedBins(samples, shown);
        DrawnBins drawn = new DrawnBins();
        bins.read(
                (row, count, mean, exposure) -> {
                    if (plot != null) {
                        plot.add(PlottedRows.inRow(samples.places(), row), drawn.against(count, mean));
                    }
                },
                console::note);
        if (samples.bins().rows().names().size() == 1) {
            warnIfNoCounts(samples.bins().rows().names().get(0), bins.counts(), console);
        }
        // Such a count would win with an infinite z, but takes nothing from the search for a deficit.
        if (windows.side() != Side.DEFICIT) {
            bins.setUnexpectedApart(console::note);
        }
        return bins;
    }

    /** A file's only column is taken for the counts, whatever it is. */
    private static void warnIfNoCounts(String name, long[] counts, Console console) {
        Doubts doubts = new Doubts(0, 0);
        LongStream.of(counts).forEach(count -> doubts.add(count, 1, false));
        Optional<String> cause = Field.isRate(name) || Field.isTime(name)
                ? Optional.of("it is named as a rate or a time")
                : doubts.ofCounts();
        cause.ifPresent(clause -> console.note("warning: '" + name + "' may not hold counts: " + clause));
    }

    private static void write(Sheet sheet, List<Window> found, double[] chances, ScannedBins bins, List<Integer> shown)
            throws IOException {
        int[] firsts = found.stream().mapToInt(window -> (int) window.start()).toArray();
        int[] lasts = found.stream().mapToInt(window -> (int) window.end()).toArray();
        List<List<String>> places = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            boolean isStart = i % 2 == 0;
            places.add(bins.cells(shown.get(i), isStart != bins.hasFallingEdges() ? firsts : lasts));
        }
        int[] firstRows = bins.rowsOf(firsts);
        int[] lastRows = bins.rowsOf(lasts);
        for (int i = 0; i < found.size(); i++) {
            Window window = found.get(i);
            sheet.whole(firstRows[i]).whole(lastRows[i]).whole(window.count());
            sheet.number(window.expected()).number(window.z()).pValue(chances[i]);
            for (List<String> column : places) {
                sheet.passed(column.get(i));
            }
            sheet.endRow();
        }
    }

    private double[] chances(Scan scan, List<Window> found, double[] means, Console console)
            throws InterruptedException {
        if (toys == null) {
            return found.stream()
                    .mapToDouble(window -> scan.globalP(window, means.length))
                    .toArray();
        }
        // Each core draws its own histograms, beside the counts and means.
        long bytesPerBin = 2L * Double.BYTES * (1 + Runtime.getRuntime().availableProcessors());
        Limits.requireHeap(bytesPerBin * means.length, "drawing toys of " + means.length + " bins");
        try (Progress progress = new Progress(console, "toys")) {
            return scan.globalP(found, means, Numbers.count("--toys", toys), seed, progress);
        }
    }

    private Heading heading(Samples samples, int bins) {
        String source = toys == null ? "an estimate that errs high" : "from " + toys + " toys with the seed " + seed;
        return windows.heading()
                .fact("bins", bins)
                .line(windows.describe() + " among " + bins + " bins" + samples.describe() + "; global_p is " + source);
    }
}
