package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.Counts;
import org.poissontables.cli.Subcommand;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.BinPlaces;
import org.poissontables.cli.input.CountFile;
import org.poissontables.cli.input.CountOptions;
import org.poissontables.cli.input.OptionValues;
import org.poissontables.cli.input.ScannedBins;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.NumberText;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.Progress;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.plot.DrawnBins;
import org.poissontables.cli.plot.HistogramPlot;
import org.poissontables.cli.plot.PlotFile;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.monitor.Scan;
import org.poissontables.monitor.Side;
import org.poissontables.monitor.Window;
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
            BinCounts given = windows.bins(histogram);
            BinPlaces places = given.places(column -> false);
            ScannedBins bins = read(given, places, plot, console);
            double[] means = bins.means();
            List<Window> found = scan.top(Counts.of(bins.counts()), means, wanted);
            double[] chances = chances(scan, found, means, console);
            output.write(console, Format.CSV, heading(given, means.length), columns(places), sheet -> {
                write(sheet, found, chances, bins, places.startColumn() != Rows.ABSENT);
                if (plot != null) {
                    found.forEach(window -> plot.shade(window.start(), window.end()));
                    picture.save(() -> plot.figure("counts", places.caption(), "count"));
                }
            });
            if (found.size() < wanted) {
                console.note("only " + found.size() + " window(s) depart from the expectation on that side");
            }
        }
        return 0;
    }

    private ScannedBins read(BinCounts given, BinPlaces places, @Nullable HistogramPlot plot, Console console)
            throws IOException {
        ScannedBins bins = new ScannedBins(given, places, windows.constant());
        if (!given.hasExpectation() && Double.isNaN(windows.constant())) {
            throw new IllegalArgumentException(
                    "a scan needs an expectation: --expected-column C, --expected-histogram H or --expected B");
        }
        DrawnBins drawn = new DrawnBins();
        bins.read(
                (row, count, mean) -> {
                    if (plot != null) {
                        plot.add(places.inRow(row), drawn.against(count, mean));
                    }
                },
                console::note);
        // Such a count would win with an infinite z, but takes nothing from the search for a deficit.
        if (windows.side() != Side.DEFICIT) {
            bins.setUnexpectedApart(console::note);
        }
        return bins;
    }

    private static List<String> columns(BinPlaces places) {
        List<String> columns = new ArrayList<>(COLUMNS);
        if (places.startColumn() != Rows.ABSENT) {
            columns.addAll(List.of("start_" + places.title(), "end_" + places.title()));
        }
        return columns;
    }

    private static void write(Sheet sheet, List<Window> found, double[] chances, ScannedBins bins, boolean labelled)
            throws IOException {
        int[] rows = bins.rows();
        int[] firsts =
                found.stream().mapToInt(window -> rows[(int) window.start()]).toArray();
        int[] lasts =
                found.stream().mapToInt(window -> rows[(int) window.end()]).toArray();
        List<List<String>> labels = labelled ? bins.labels(firsts, lasts) : List.of();
        for (int i = 0; i < found.size(); i++) {
            Window window = found.get(i);
            sheet.whole(firsts[i]).whole(lasts[i]).whole(window.count());
            sheet.number(window.expected()).number(window.z()).pValue(chances[i]);
            for (List<String> column : labels) {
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
        try (Progress progress = new Progress(console, "toys")) {
            return scan.globalP(found, means, Numbers.count("--toys", toys), seed, progress);
        }
    }

    private Heading heading(BinCounts given, int bins) {
        String means = given.hasExpectation()
                ? given.describeExpectation()
                : ", z against " + NumberText.rounded(windows.constant()) + " a row, taken as exact";
        String source = toys == null ? "an estimate that errs high" : "from " + toys + " toys with the seed " + seed;
        return windows.heading()
                .fact("bins", bins)
                .line(windows.describe() + " among " + bins + " bins" + given.describe() + means + "; global_p is "
                        + source);
    }
}
