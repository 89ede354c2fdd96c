package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.ColumnOptions;
import org.poissontables.cli.input.Place;
import org.poissontables.cli.output.Console;
import org.poissontables.histograms.model.Lines;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.text.TextRows;

/** What a trigger reads from each row: a count, its mean or exposure, and any gap in time before it. */
final class StreamRows {
    /** Exposures that are this close differ by little more than their rounding. */
    private static final double STEADY = 1e-3;

    private final Samples samples;
    private final BinCounts bins;
    private final Rows rows;
    private final Console console;
    private final boolean keepsMissing;
    private final int[] needed;
    private final int exposures;
    /** A known mean is a rate only if the user says so, by naming the exposures. */
    private final boolean usesExposures;

    private final Map<String, Long> passedOver = new TreeMap<>();
    private @Nullable Gaps gaps;
    private boolean doubted;
    private boolean watchesExposures;
    private double firstExposure = Double.NaN;
    private long count;
    private double exposure = 1;
    private double scale;
    private String lastTime = "";
    private double lastInstant = Double.NaN;
    private boolean anyOddTime;

    StreamRows(Samples samples, boolean keepsMissing, Console console) {
        this.samples = samples;
        this.keepsMissing = keepsMissing;
        this.console = console;
        bins = samples.bins();
        rows = bins.rows();
        needed = IntStream.range(0, rows.names().size()).filter(bins::uses).toArray();
        int named = bins.hasExpectation()
                ? bins.roles().column(ColumnOptions.EXPOSURE)
                : bins.roles().column(ColumnOptions.EXPOSURE, Field.EXPOSURE);
        // A column of means that is named as a rate has been multiplied already.
        exposures = bins.uses(named) ? Rows.ABSENT : named;
        usesExposures =
                exposures != Rows.ABSENT && (!samples.hasMean() || bins.roles().isGiven(ColumnOptions.EXPOSURE));
        watchesExposures = exposures != Rows.ABSENT && !usesExposures;
        if (keepsMissing && rows instanceof TextRows text) {
            text.keepEmptyRows();
        }
    }

    /** Looks for gaps from now on, if there are times. */
    void findGaps(int longestBurst) {
        gaps = samples.times().columns().isEmpty() ? null : new Gaps(longestBurst);
    }

    /** Says which columns are read, since a guess should not be silent. */
    String describe() {
        return samples.describe()
                + (usesExposures ? ", per unit of " + bins.quoted(exposures) : "")
                + (gaps == null
                        ? ""
                        : ", times from "
                                + bins.quoted(samples.times().columns().get(0)));
    }

    Samples samples() {
        return samples;
    }

    Frame.Scale kind() {
        return samples.hasMean() ? Frame.Scale.MEAN : usesExposures ? Frame.Scale.EXPOSURE : Frame.Scale.NONE;
    }

    void waitThrough(TextRows.Waiting waiting) {
        if (rows instanceof TextRows text) {
            text.waitThrough(waiting);
        }
    }

    /** Runs an action on each row that is a sample. */
    void forEach(Rows.RowAction action) throws IOException {
        String name = rows.names().get(bins.column());
        if (Field.isRate(name) || Field.isTime(name)) {
            warnOfCounts("it is named as a " + (Field.isRate(name) ? "rate" : "time"));
        }
        samples.forEach(() -> {
            if (keepsMissing && lacksValue()) {
                passOver("a missing value");
            } else if (usesExposures && isUnexposed()) {
                passOver("no exposure");
            } else {
                read();
                action.run();
            }
        });
    }

    private boolean lacksValue() {
        return IntStream.of(needed).anyMatch(column -> Cells.isMissing(rows.text(column)));
    }

    /** A correction for dead time can leave an empty sample with less than no exposure. */
    private boolean isUnexposed() {
        exposure = Cells.isMissing(rows.text(exposures)) ? 0 : rows.number(exposures, "exposure");
        return exposure == 0 || (exposure < 0 && samples.count() == 0);
    }

    private void passOver(String reason) {
        if (passedOver.merge(reason, 1L, Long::sum) == 1) {
            console.note(rows.place() + " has " + reason + "; such rows are passed over");
        }
    }

    private void read() {
        try {
            count = samples.count();
            scale = (samples.hasMean() ? samples.mean() : 1)
                    * (exposure > 0 ? exposure : rows.positive(exposures, "exposure"));
        } catch (IllegalArgumentException e) {
            throw lacksValue()
                    ? new IllegalArgumentException(e.getMessage() + "; --keep-missing passes over such rows", e)
                    : e;
        }
        if (watchesExposures) {
            double unused = Place.numberOrNaN(rows.text(exposures));
            firstExposure = Double.isNaN(firstExposure) ? unused : firstExposure;
            if (Math.abs(unused - firstExposure) > STEADY * firstExposure) {
                watchesExposures = false;
                doubted = true;
                console.note("warning: " + rows.place() + ": the exposures vary, but --expected is one mean for every"
                        + " row; if it is a rate, give " + ColumnOptions.EXPOSURE + " " + bins.quoted(exposures));
            }
        }
    }

    long count() {
        return count;
    }

    /** Returns the row's mean if it is known, else its exposure. */
    double scale() {
        return scale;
    }

    /** Returns where the gap before this row is, or null if there is none. */
    @Nullable
    String gapBefore() {
        if (gaps == null) {
            return null;
        }
        String time = samples.times().text();
        double instant = Times.parse(time);
        if (Double.isNaN(instant)) {
            if (!anyOddTime) {
                console.note(rows.place() + ": the time " + Lines.quoted(time)
                        + " is no number or ISO date; such times show no gaps");
            }
            anyOddTime = true;
            return null;
        }
        boolean isGap = gaps.isGap(Times.step(lastInstant, instant, time), exposure);
        String gap = isGap ? rows.place() + ": a gap in time, from " + lastTime + " to " + time : null;
        lastTime = time;
        lastInstant = instant;
        return gap;
    }

    void warnOfCounts(String cause) {
        doubted = true;
        console.note("warning: " + bins.quoted(bins.column()) + " may not hold counts: " + cause
                + "; z and the false-alarm rate need the raw count of each sample");
    }

    boolean isDoubted() {
        return doubted;
    }

    void reportPassedOver() {
        passedOver.forEach((reason, number) -> console.note("passed over " + number + " row(s) with " + reason));
    }
}
