package org.poissontables.cli.monitoring;

import static org.poissontables.cli.output.NumberText.rounded;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.plot.Bin;
import org.poissontables.cli.plot.HistogramPlot;
import org.poissontables.cli.plot.PlottedRows;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.text.TextRows;
import org.poissontables.monitor.Side;
import org.poissontables.monitor.Trigger;
import org.poissontables.monitor.doubts.Doubts;

/** One pass of a trigger over a stream: its alarms as they come, what casts doubt on them, and a summary. */
final class TriggerRun {
    /** Past this many, a gap is told only if something was tested since the last. */
    private static final int TOLD_GAPS = 10;

    private final Trigger trigger;
    private final Settings settings;
    private final Samples samples;
    private final BinCounts bins;
    private final Console console;
    private final Times times;
    private final @Nullable Gaps gaps;
    private final AlarmRows alarmRows;
    private final Doubts doubts;
    private final Frame frame;
    private final Set<String> warnings = new HashSet<>();
    private long alarms;
    private long gapsFound;
    private long testedAtGap;
    private @Nullable IllegalArgumentException badRow;

    /** Of the longest burst to {@code follow} and the {@code span} of a baseline and its gap, one or both are 0. */
    record Settings(
            WindowOptions windows,
            int follow,
            long span,
            @Nullable HistogramPlot plot) {}

    TriggerRun(Trigger trigger, Settings settings, Samples samples, Console console) {
        this.trigger = trigger;
        this.settings = settings;
        this.samples = samples;
        this.console = console;
        bins = samples.bins();
        times = new Times(bins);
        boolean restarts = settings.follow() > 0 || bins.roles().column(Times.OPTION) >= 0;
        gaps = restarts ? new Gaps(times, settings.follow(), console) : null;
        alarmRows = new AlarmRows(bins.rows(), samples.places(), times.columns());
        // While a burst is in the baseline, what follows it is a deficit.
        doubts = new Doubts(trigger.falseAlarmRate(), settings.windows().side() == Side.EXCESS ? 0 : settings.span());
        frame = new Frame(trigger, samples.hasMean(), samples.usesExposures(), doubts);
    }

    List<String> columns() {
        return alarmRows.names();
    }

    long alarms() {
        return alarms;
    }

    /** Says what is watched. */
    void announce() {
        console.note(String.format(
                Locale.ROOT,
                "watching for %s at z = %s%s%s%s%s; a false alarm in about %.3g samples, or fewer",
                settings.windows().describe(),
                rounded(trigger.threshold()),
                samples.describe(),
                gaps == null || times.columns().isEmpty()
                        ? ""
                        : ", times from " + bins.quoted(times.columns().get(0)),
                settings.span() == 0 ? "" : ", the mean from a baseline",
                settings.follow() == 0
                        ? ""
                        : ", the mean followed for bursts of up to " + settings.follow() + " sample(s)",
                1 / trigger.falseAlarmRate()));
        String name = bins.rows().names().get(bins.column());
        if (Field.isRate(name) || Field.isTime(name)) {
            warnOfCounts("it is named as a " + (Field.isRate(name) ? "rate" : "time"));
        }
    }

    /** Reads to the end, a signal or a bad row. Rows are gathered only while more are at hand, so no alarm waits. */
    void watch(Sheet sheet, TextRows.Waiting waiting) throws IOException {
        if (bins.rows() instanceof TextRows text) {
            text.waitThrough(read -> {
                test(sheet);
                return waiting.await(read);
            });
        }
        try {
            samples.forEach((row, count, mean, exposure) -> take(sheet, row, count, mean, exposure));
        } catch (CancellationException signal) {
            console.note("stopped by a signal after " + frame.samples() + " sample(s)");
        } catch (IllegalArgumentException e) {
            badRow = e;
        }
        test(sheet);
        // The alarms so far are kept. With none, there is no output, which could pass for a quiet stream.
        if (badRow != null && alarms == 0) {
            throw badRow;
        }
        if (trigger.testedSamples() == 0) {
            samples.reportPassedOver();
            throw new IllegalArgumentException("nothing was tested: the stream has " + frame.samples() + " sample(s)"
                    + (settings.span() > 0 ? ", and its baseline and gap take the first " + settings.span() : "")
                    + (settings.follow() > 0 ? ", too few in a row to learn the background from" : ""));
        }
    }

    private void take(Sheet sheet, long row, long count, double mean, double exposure) throws IOException {
        String gap = gaps == null ? null : gaps.before(row, exposure);
        if (gap != null) {
            test(sheet);
            trigger.restart();
            if (++gapsFound <= TOLD_GAPS || trigger.testedSamples() > testedAtGap) {
                console.note(bins.rows().place() + ": " + gap + ", so it starts afresh");
            }
            testedAtGap = trigger.testedSamples();
        }
        boolean due = frame.add(count, samples.hasMean() ? mean : exposure, alarmRows.mark(row));
        HistogramPlot plot = settings.plot();
        if (due || plot != null) {
            test(sheet);
        }
        if (plot != null) {
            double n = (double) count;
            plot.add(PlottedRows.inRow(samples.places(), row), new Bin(n, n, n, 0, trigger.lastMean(), Double.NaN));
        }
    }

    private void test(Sheet sheet) throws IOException {
        frame.test((window, first, last) -> {
            alarms++;
            alarmRows.write(sheet, window, first, last);
            if (settings.plot() != null) {
                settings.plot().shade(window.start(), window.end());
            }
        });
        doubts.ofCounts().ifPresent(this::warnOfCounts);
        if (settings.follow() == 0 && doubts.ofPromise().filter(warnings::add).isPresent()) {
            console.note("warning: " + doubts.ofPromise().orElseThrow() + ", so the stated false-alarm rate does not"
                    + " hold; for a background that moves, or is not Poisson, use --follow W");
        }
    }

    private void warnOfCounts(String cause) {
        if (warnings.add(cause)) {
            console.note("warning: " + bins.quoted(bins.column()) + " may not hold counts: " + cause
                    + "; z and the false-alarm rate need the raw count of each sample");
        }
    }

    /** Prints the summary, or throws the fault of a row that came after some alarms. */
    void summarise() {
        if (badRow != null) {
            throw badRow;
        }
        samples.reportPassedOver();
        if (settings.follow() > 0) {
            console.note(String.format(
                    Locale.ROOT,
                    "learned a dispersion of %.3g, where Poisson counts have 1; %d restart(s), %d of them after a gap;"
                            + " %d of %d samples were not tested",
                    trigger.dispersion(),
                    trigger.restarts(),
                    gapsFound,
                    frame.samples() - trigger.testedSamples(),
                    frame.samples()));
        }
        console.note(String.format(
                Locale.ROOT,
                "%d alarm(s) in %d tested samples, where chance alone is expected to give at most about %.2g%s",
                alarms,
                trigger.testedSamples(),
                trigger.falseAlarmRate() * (double) trigger.testedSamples(),
                warnings.isEmpty() && !samples.isUnevenlyExposed() ? "" : ", were it not for the warning above"));
    }
}
