package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.BinPlaces;
import org.poissontables.cli.input.ColumnOptions;
import org.poissontables.cli.input.Place;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.NumberText;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.text.TextRows;

/** A stream's rows as samples, each with a count and a mean or exposure. Flow, masked and total rows are left out. */
final class Samples {
    /** Exposures that are this close differ by little more than their rounding. */
    private static final double STEADY = 1e-3;

    private final BinCounts bins;
    private final Rows rows;
    private final BinPlaces places;
    private final double constant;
    private final boolean keepsMissing;
    private final Console console;
    private final int exposures;
    /** A known mean is a rate only if the user says so, by naming the exposures. */
    private final boolean usesExposures;

    private final Map<String, Long> passedOver = new TreeMap<>();
    private long row = -1;
    private double firstExposure = Double.NaN;
    private boolean unevenlyExposed;

    /** What to do with the current row, counted from 0. Its mean is NaN unless it is known. */
    interface Action {
        void take(long row, long count, double mean, double exposure) throws IOException;
    }

    /** Takes the mean of every row, or NaN. */
    Samples(BinCounts bins, double constant, boolean keepsMissing, Console console) {
        this.bins = bins;
        this.constant = constant;
        this.keepsMissing = keepsMissing;
        this.console = console;
        rows = bins.rows();
        places = bins.places(column -> false);
        places.requireOneAxis();
        int named = bins.hasExpectation() ? bins.roles().column(ColumnOptions.EXPOSURE) : bins.exposureColumn();
        // A column of means that is named as a rate has been multiplied already.
        exposures = bins.uses(named) ? Rows.ABSENT : named;
        usesExposures = exposures != Rows.ABSENT && (!hasMean() || bins.roles().isGiven(ColumnOptions.EXPOSURE));
        if (keepsMissing && rows instanceof TextRows text) {
            text.keepEmptyRows();
        }
    }

    BinCounts bins() {
        return bins;
    }

    BinPlaces places() {
        return places;
    }

    boolean hasMean() {
        return bins.hasExpectation() || !Double.isNaN(constant);
    }

    boolean usesExposures() {
        return usesExposures;
    }

    /** Returns whether one known mean was held against exposures that vary. */
    boolean isUnevenlyExposed() {
        return unevenlyExposed;
    }

    /** Says which columns are read, since a guess should not be silent. */
    String describe() {
        String unit = usesExposures ? "" : " a row";
        return bins.describe()
                + (Double.isNaN(constant)
                        ? bins.describeExpectation()
                        : ", z against " + NumberText.rounded(constant) + unit + ", taken as exact")
                + (usesExposures ? ", per unit of " + bins.quoted(exposures) : "");
    }

    void forEach(Action action) throws IOException {
        rows.forEach(() -> {
            row++;
            if (!bins.takesPart() || places.isFlow()) {
                return;
            }
            if (keepsMissing && lacksValue()) {
                passOver("a missing value");
                return;
            }
            try {
                read(action);
            } catch (IllegalArgumentException e) {
                throw lacksValue()
                        ? new IllegalArgumentException(e.getMessage() + "; --keep-missing passes over such rows", e)
                        : e;
            }
        });
    }

    private boolean lacksValue() {
        return IntStream.range(0, rows.names().size()).anyMatch(i -> bins.uses(i) && Cells.isMissing(rows.text(i)));
    }

    private void read(Action action) throws IOException {
        if (usesExposures && isUnexposed()) {
            passOver("no exposure");
            return;
        }
        if (exposures != Rows.ABSENT && !usesExposures && !unevenlyExposed) {
            compareExposure();
        }
        double exposure = usesExposures ? rows.positive(exposures, "exposure") : 1;
        action.take(
                row, bins.count("window"), (bins.hasExpectation() ? bins.expected() : constant) * exposure, exposure);
    }

    /** A correction for dead time can leave an empty sample with less than no exposure. */
    private boolean isUnexposed() {
        double exposure = Cells.isMissing(rows.text(exposures)) ? 0 : rows.number(exposures, "exposure");
        return exposure == 0 || (exposure < 0 && bins.count("window") == 0);
    }

    private void compareExposure() {
        double exposure = Place.numberOrNaN(rows.text(exposures));
        firstExposure = Double.isNaN(firstExposure) ? exposure : firstExposure;
        unevenlyExposed = Math.abs(exposure - firstExposure) > STEADY * firstExposure;
        if (unevenlyExposed) {
            console.note("warning: " + rows.place() + ": the exposures vary, but --expected is one mean for every row;"
                    + " if it is a rate, give " + ColumnOptions.EXPOSURE + " " + bins.quoted(exposures));
        }
    }

    private void passOver(String reason) {
        if (passedOver.merge(reason, 1L, Long::sum) == 1) {
            console.note(rows.place() + " has " + reason + "; such rows are passed over");
        }
    }

    void reportPassedOver() {
        passedOver.forEach((reason, number) -> console.note("passed over " + number + " row(s) with " + reason));
    }
}
