package org.poissontables.cli.monitoring;

import static org.poissontables.cli.input.OptionValues.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.cli.Failures;
import org.poissontables.cli.Subcommand;
import org.poissontables.cli.input.ColumnOptions;
import org.poissontables.cli.input.CountFile;
import org.poissontables.cli.input.CountOptions;
import org.poissontables.cli.input.InputOptions;
import org.poissontables.cli.input.OptionValues;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.plot.HistogramPlot;
import org.poissontables.cli.plot.PlotFile;
import org.poissontables.histograms.text.TextRows;
import org.poissontables.monitor.Trigger;
import org.poissontables.options.Lists;
import org.poissontables.tables.BundledTable;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Is something happening now? Tests every window of a stream, as it arrives.",
            "Each row is a sample. It writes start,end,count,expected,z for the most significant window of each alarm,"
                    + " at once; start and end count rows from 0. The mean comes from --expected or --expected-column"
                    + " if it is known, --baseline if it is steady, or --follow if it moves."
        },
        footer = {
            "  poisson-tables trigger examples/drifting.csv --follow 4 --plot burst.png",
            "  poisson-tables trigger examples/burst.csv --baseline 200 --gap 40 --hold-off 100",
            "  readout | poisson-tables trigger - --expected 0.3 --one-in 1e9"
        })
public final class TriggerCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The samples, or - for standard input, which may be a live pipe.")
    private String file = "";

    @Option(names = "--z", paramLabel = "K", description = "The threshold in sigma, from 1 to 7 (default: 5).")
    private @Nullable String sigmas;

    @Option(
            names = "--one-in",
            paramLabel = "N",
            description = "Set the threshold for at most about one false alarm in N samples.")
    private @Nullable String oneIn;

    @Mixin
    private WindowOptions windows = new WindowOptions();

    @Option(names = "--hold-off", paramLabel = "H", description = "Samples to pass over after an alarm (default: 0).")
    private String holdOff = "0";

    @Option(names = "--fail", description = "Exit with 3 if there was an alarm.")
    private boolean fail;

    @Option(
            names = "--follow",
            paramLabel = "W",
            description = "Learn a background that moves; W is the longest burst of interest, in samples.")
    private @Nullable String follow;

    @Option(names = "--baseline", paramLabel = "L", description = "Take a steady mean from L earlier samples.")
    private @Nullable String baseline;

    @Option(
            names = "--gap",
            paramLabel = "G",
            description = "End the baseline G samples back, so that a slow burst is not in it (default: 0).")
    private @Nullable String gap;

    @Mixin
    private PlotFile picture = new PlotFile();

    @Mixin
    private CountOptions input = new CountOptions();

    @Option(
            names = ColumnOptions.EXPOSURE,
            paramLabel = "C",
            description = "The column of exposures, such as live times. Given this, a known mean is a rate.")
    private @Nullable String exposures;

    @Option(names = Times.OPTION, paramLabel = "C", description = "The column of times; a long gap starts afresh.")
    private @Nullable String times;

    @Option(names = "--keep-missing", description = "Pass over a row that lacks its count or mean, and count it.")
    private boolean keepMissing;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    protected int run(Console console) throws IOException {
        HistogramPlot plot = picture.isWanted()
                ? new HistogramPlot(picture.isLogarithmic(), HistogramPlot.Panel.NONE).asLine()
                : null;
        Trigger trigger = trigger();
        long span = (long) whole("--baseline", baseline) + whole("--gap", gap);
        var settings = new TriggerRun.Settings(windows, whole("--follow", follow), span, plot);
        CountFile opened = input.openStream(file, console);
        StopSignals signals = new StopSignals();
        try {
            Samples samples = samples(opened, console);
            TriggerRun run = new TriggerRun(trigger, settings, samples, console);
            run.announce();
            Heading heading = windows.heading().fact("threshold", trigger.threshold());
            TextRows.Waiting waiting = endsBySignal(console) ? signals.listen() : TextRows.Read::run;
            try {
                output.write(console, Format.CSV, heading, run.columns(), sheet -> run.watch(sheet, waiting));
            } catch (Failures.ClosedPipe unread) {
                // A live stream may never end, and the status is known.
                console.note("standard output was closed, so nothing more is read");
            }
            run.summarise();
            if (plot != null) {
                picture.save(() -> plot.figure("counts", samples.places().caption(), "count"));
            }
            return fail && run.alarms() > 0 ? Failures.ALARM : signals.status();
        } finally {
            // After a signal, closing would wait for the read that was left behind.
            if (signals.status() == 0) {
                opened.close();
            }
        }
    }

    /** Only a live stream may end so, since part of a file could pass for all of it, and only in its own process. */
    private boolean endsBySignal(Console console) {
        return console.in().equals(System.in)
                && (file.equals("-") || !Files.isRegularFile(Path.of(InputOptions.path(file))));
    }

    private Samples samples(CountFile opened, Console console) throws IOException {
        opened.choose(ColumnOptions.EXPOSURE, exposures).choose(Times.OPTION, times);
        Samples samples = new Samples(windows.bins(opened), windows.constant(), keepMissing, console);
        if (samples.hasMean() == (baseline != null || follow != null)) {
            throw new IllegalArgumentException("give the mean in one way: --expected B, --expected-column C or"
                    + " --expected-histogram H if it is known, --baseline L if it is steady, --follow W if it moves");
        }
        return samples;
    }

    private Trigger trigger() {
        if (sigmas != null && oneIn != null) {
            throw new IllegalArgumentException("--z and --one-in both set the threshold; drop one");
        }
        if (baseline != null && follow != null) {
            throw new IllegalArgumentException("--baseline and --follow both give the mean; give it in one way");
        }
        if (gap != null && baseline == null) {
            throw new IllegalArgumentException("--gap needs --baseline");
        }
        ConfidenceLevel level = oneIn == null
                ? OptionValues.level(sigmas == null ? "5" : sigmas)
                : Trigger.levelForOneIn(Lists.positive("--one-in", oneIn), windows.side());
        Trigger.Builder builder = Trigger.builder(BundledTable.open(), level)
                .side(windows.side())
                .tolerance(windows.tolerance())
                .holdOff(Numbers.count("--hold-off", holdOff));
        if (baseline != null) {
            builder.baseline(whole("--baseline", baseline), whole("--gap", gap));
        }
        return (follow == null ? builder : builder.follow(whole("--follow", follow))).build();
    }
}
