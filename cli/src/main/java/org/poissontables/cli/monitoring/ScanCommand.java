package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.Counts;
import org.poissontables.cli.Subcommand;
import org.poissontables.cli.input.CountFile;
import org.poissontables.cli.input.CountOptions;
import org.poissontables.cli.input.OptionValues;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.Progress;
import org.poissontables.cli.plot.DrawnBins;
import org.poissontables.cli.plot.HistogramPlot;
import org.poissontables.cli.plot.PlotFile;
import org.poissontables.monitor.Scan;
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
    private static final int MAX_BINS = 20_000_000;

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
            Samples series = windows.series(histogram);
            Loaded bins = new Loaded(series, plot);
            List<Window> found = scan.top(Counts.of(bins.counts), bins.means, wanted);
            double[] chances = chances(scan, found, bins.means, console);
            output.write(console, Format.CSV, heading(series, bins.means.length), series.columns("global_p"), sheet -> {
                for (int i = 0; i < chances.length; i++) {
                    Window window = found.get(i);
                    series.write(sheet, window, bins.mark(window.start()), bins.mark(window.end()), chances[i]);
                }
                if (plot != null) {
                    found.forEach(window -> plot.shade(window.start(), window.end()));
                    picture.save(() -> plot.figure("counts", series.places().title(), "count"));
                }
            });
            if (found.size() < wanted) {
                console.note("only " + found.size() + " window(s) depart from the expectation on that side");
            }
            if (found.stream().anyMatch(window -> Double.isInfinite(window.z()))) {
                console.note("a count where exactly 0 is expected has an infinite z; if the expectation is another"
                        + " run's counts, use 'poisson-tables check'");
            }
        }
        return 0;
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

    private Heading heading(Samples series, int bins) {
        String source = toys == null ? "an estimate that errs high" : "from " + toys + " toys with the seed " + seed;
        return windows.heading()
                .fact("bins", bins)
                .line(windows.describe() + " among " + bins + " bins" + series.describe() + "; global_p is " + source);
    }

    /** All bins that take part. */
    private static final class Loaded {
        private final long[] counts;
        private final double[] means;
        private final List<Samples.Mark> marks = new ArrayList<>();

        Loaded(Samples series, @Nullable HistogramPlot plot) throws IOException {
            if (!series.hasMean()) {
                throw new IllegalArgumentException(
                        "a scan needs an expectation: --expected-column C, --expected-histogram H or --expected B");
            }
            LongStream.Builder allCounts = LongStream.builder();
            DoubleStream.Builder allMeans = DoubleStream.builder();
            DrawnBins drawn = new DrawnBins();
            series.forEach(() -> {
                if (marks.size() == MAX_BINS) {
                    throw new IllegalArgumentException("a scan takes at most " + MAX_BINS + " bins");
                }
                long count = series.count();
                double mean = series.mean();
                Samples.Mark mark = series.mark();
                allCounts.add(count);
                allMeans.add(mean);
                marks.add(mark);
                if (plot != null) {
                    plot.add(series.places().inRow(mark.row()), drawn.against(count, mean));
                }
            });
            if (marks.isEmpty()) {
                throw new IllegalArgumentException("there are only flow, masked and total bins, which take no part");
            }
            counts = allCounts.build().toArray();
            means = allMeans.build().toArray();
        }

        Samples.Mark mark(long bin) {
            return marks.get((int) bin);
        }
    }
}
