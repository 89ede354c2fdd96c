package org.poissontables.cli.monitoring;

import static org.poissontables.cli.input.OptionValues.whole;
import static org.poissontables.cli.output.NumberText.rounded;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.cli.Failures;
import org.poissontables.cli.Subcommand;
import org.poissontables.cli.input.CountFile;
import org.poissontables.cli.input.CountOptions;
import org.poissontables.cli.input.OptionValues;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.plot.Bin;
import org.poissontables.cli.plot.HistogramPlot;
import org.poissontables.cli.plot.PlotFile;
import org.poissontables.monitor.Trigger;
import org.poissontables.monitor.Window;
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
                    + " at once; start and end count rows from 0. The mean comes from --expected, --expected-column"
                    + " or --baseline."
        },
        footer = {
            "  poisson-tables trigger examples/burst.csv --baseline 200 --gap 40 --hold-off 100 --plot burst.png",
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

    @Option(names = "--baseline", paramLabel = "L", description = "Take the mean from L earlier samples.")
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

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    protected int run(Console console) throws IOException {
        boolean plotted = picture.isWanted();
        Trigger trigger = trigger();
        try (CountFile samples = input.openStream(file, console)) {
            Samples series = windows.series(samples);
            if (series.hasMean() == (baseline != null)) {
                throw new IllegalArgumentException(
                        "give the mean in one way: --expected B, --expected-column C, --expected-histogram H"
                                + " or --baseline L");
            }
            console.note(String.format(
                    Locale.ROOT,
                    "watching for %s at z = %s%s%s; a false alarm in about %.3g samples, or fewer",
                    windows.describe(),
                    rounded(trigger.threshold()),
                    series.describe(),
                    baseline == null ? "" : ", the mean from a baseline",
                    1 / trigger.falseAlarmRate()));
            Job job = new Job(trigger, series, plotted);
            try {
                job.run(console);
            } catch (Failures.ClosedPipe unread) {
                // A live stream may never end, and the status is known.
            }
            return fail && job.alarms > 0 ? Failures.ALARM : 0;
        }
    }

    private Trigger trigger() {
        if (sigmas != null && oneIn != null) {
            throw new IllegalArgumentException("--z and --one-in both set the threshold; drop one");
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
        return (baseline == null ? builder : builder.baseline(whole("--baseline", baseline), whole("--gap", gap)))
                .build();
    }

    /** One pass over a stream. */
    private final class Job {
        private final Trigger trigger;
        private final Samples series;
        private final StartMarks starts;
        private final @Nullable HistogramPlot plot;
        private long samples;
        private long alarms;
        private @Nullable IllegalArgumentException badRow;

        Job(Trigger trigger, Samples series, boolean plotted) {
            this.trigger = trigger;
            this.series = series;
            starts = new StartMarks(trigger);
            plot = plotted ? new HistogramPlot(picture.isLogarithmic(), HistogramPlot.Panel.NONE).asLine() : null;
        }

        void run(Console console) throws IOException {
            var heading = windows.heading().fact("threshold", trigger.threshold());
            output.write(console, Format.CSV, heading, series.columns(), this::watch);
            if (badRow != null) {
                throw badRow;
            }
            console.note(String.format(
                    Locale.ROOT,
                    "%d alarm(s) in %d tested samples, where chance alone is expected to give at most about %.2g",
                    alarms,
                    samples - untested(),
                    trigger.falseAlarmRate() * (double) (samples - untested())));
            if (plot != null) {
                picture.save(() -> plot.figure("counts", series.places().title(), "count"));
            }
        }

        private long untested() {
            return (long) whole("--baseline", baseline) + whole("--gap", gap);
        }

        private void watch(Sheet sheet) throws IOException {
            try {
                series.forEach(() -> take(sheet));
            } catch (IllegalArgumentException e) {
                // The alarms so far are kept. With none, there is no output, which could pass for a quiet stream.
                if (alarms == 0) {
                    throw e;
                }
                badRow = e;
            }
            if (samples <= untested()) {
                throw new IllegalArgumentException("nothing was tested: the stream has " + samples + " sample(s)"
                        + (baseline == null ? "" : ", and its baseline and gap take the first " + untested()));
            }
        }

        private void take(Sheet sheet) throws IOException {
            long count = series.count();
            Samples.Mark mark = series.mark();
            starts.add(mark);
            boolean fired = baseline == null ? trigger.update(count, series.mean()) : trigger.update(count);
            if (plot != null) {
                double n = (double) count;
                plot.add(series.places().inRow(mark.row()), new Bin(n, n, n, 0, trigger.lastMean(), Double.NaN));
            }
            samples++;
            if (fired) {
                alarms++;
                Window window = trigger.window();
                series.write(sheet, window, starts.of(window.start()), mark);
                sheet.send();
                if (plot != null) {
                    plot.shade(window.start(), window.end());
                }
            }
        }
    }
}
