package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.plot.Bin;
import org.poissontables.cli.plot.HistogramPlot;
import org.poissontables.histograms.text.TextRows;
import org.poissontables.monitor.Doubts;
import org.poissontables.monitor.Trigger;

/** One pass of a trigger over a stream: its alarms as they come, what casts doubt on them, and a summary. */
final class TriggerRun {
    /** Past this many, a gap is told only if something was tested since the last. */
    private static final int TOLD_GAPS = 10;

    private final Trigger trigger;
    private final Settings settings;
    private final StreamRows stream;
    private final Console console;
    private final Doubts doubts;
    private final Frame frame;
    private final Set<String> said = new HashSet<>();
    private long alarms;
    private long gaps;
    private long testedAtGap;
    private @Nullable IllegalArgumentException badRow;

    /**
     * @param follow the longest burst of a trigger that follows its background, or 0
     * @param span the samples of a baseline and its gap, or 0
     */
    record Settings(int follow, long span, @Nullable HistogramPlot plot) {}

    TriggerRun(Trigger trigger, Settings settings, StreamRows stream, Console console) {
        this.trigger = trigger;
        this.settings = settings;
        this.stream = stream;
        this.console = console;
        doubts = new Doubts(trigger.falseAlarmRate(), settings.span());
        frame = new Frame(trigger, stream.kind(), doubts);
    }

    long alarms() {
        return alarms;
    }

    /** Reads to the end, a signal or a bad row. Rows are gathered only while more are at hand, so no alarm waits. */
    void watch(Sheet sheet, TextRows.Waiting waiting) throws IOException {
        stream.waitThrough(read -> {
            test(sheet);
            return waiting.await(read);
        });
        try {
            stream.forEach(() -> take(sheet));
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
            stream.reportPassedOver();
            throw new IllegalArgumentException("nothing was tested: the stream has " + frame.samples() + " sample(s)"
                    + (settings.span() > 0 ? ", and its baseline and gap take the first " + settings.span() : "")
                    + (settings.follow() > 0 ? ", too few in a row to learn the background from" : ""));
        }
    }

    private void take(Sheet sheet) throws IOException {
        String gap = stream.gapBefore();
        if (gap != null) {
            test(sheet);
            trigger.restart();
            if (++gaps <= TOLD_GAPS || trigger.testedSamples() > testedAtGap) {
                console.note(gap + ", so it starts afresh");
            }
            testedAtGap = trigger.testedSamples();
        }
        Samples.Mark mark = stream.samples().mark();
        boolean due = frame.add(stream.count(), stream.scale(), mark);
        HistogramPlot plot = settings.plot();
        if (due || plot != null) {
            test(sheet);
        }
        if (plot != null) {
            double n = (double) stream.count();
            plot.add(stream.samples().places().inRow(mark.row()), new Bin(n, n, n, 0, trigger.lastMean(), Double.NaN));
        }
    }

    private void test(Sheet sheet) throws IOException {
        frame.test((window, first, last) -> {
            alarms++;
            stream.samples().write(sheet, window, first, last);
            sheet.send();
            if (settings.plot() != null) {
                settings.plot().shade(window.start(), window.end());
            }
        });
        doubts.ofCounts().filter(said::add).ifPresent(stream::warnOfCounts);
        if (settings.follow() == 0) {
            doubts.ofPromise()
                    .filter(said::add)
                    .ifPresent(seen -> console.note("warning: " + seen + ", so the stated false-alarm rate does not"
                            + " hold; for a background that moves, or is not Poisson, use --follow W"));
        }
    }

    /** Prints the summary, or throws the fault of a row that came after some alarms. */
    void summarise() {
        if (badRow != null) {
            throw badRow;
        }
        stream.reportPassedOver();
        if (settings.follow() > 0) {
            console.note(String.format(
                    Locale.ROOT,
                    "learned a dispersion of %.3g, where Poisson counts have 1; %d restart(s), %d of them after a gap;"
                            + " %d of %d samples were not tested",
                    trigger.dispersion(),
                    trigger.restarts(),
                    gaps,
                    frame.samples() - trigger.testedSamples(),
                    frame.samples()));
        }
        boolean doubted = settings.follow() == 0 && (doubts.ofPromise().isPresent() || stream.isDoubted());
        console.note(String.format(
                Locale.ROOT,
                "%d alarm(s) in %d tested samples, where chance alone is expected to give at most about %.2g%s",
                alarms,
                trigger.testedSamples(),
                trigger.falseAlarmRate() * (double) trigger.testedSamples(),
                doubted ? ", were it not for the warning above" : ""));
    }
}
