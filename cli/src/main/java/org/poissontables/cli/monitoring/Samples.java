package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.BinPlaces;
import org.poissontables.cli.output.NumberText;
import org.poissontables.cli.output.Sheet;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.monitor.Window;

/** A file's rows as the samples or bins that windows are cut from. Flow, masked and total rows are left out. */
final class Samples {
    private static final List<String> WINDOW = List.of("start", "end", "count", "expected", "z");

    private final BinCounts bins;
    private final BinPlaces places;
    private final double constant;
    private final Times times;
    /** Of a date and a time of day, those that are not the label. */
    private final List<Integer> otherTimes;

    private long row = -1;

    /** Where a row is: its number from 0, its time, label or edges, and the rest of its time. */
    record Mark(long row, String start, String end, List<String> times) {}

    /** Takes the mean of every row, or NaN. */
    Samples(BinCounts bins, double constant) {
        this.bins = bins;
        this.constant = constant;
        places = bins.places(column -> false);
        times = new Times(bins);
        otherTimes = times.columns().stream()
                .filter(column -> times.columns().size() > 1 && column != places.startColumn())
                .toList();
        if (bins.rows() instanceof BinRows rows) {
            if (rows.histograms().size() > 1) {
                throw new IllegalArgumentException("windows are cut from one histogram, and "
                        + rows.store().source() + " has " + rows.histograms().size()
                        + "; choose with --histogram NAME");
            }
            if (rows.histogram().axes().size() > 1) {
                throw new IllegalArgumentException(
                        "windows run along one axis, and '" + rows.histogram().name() + "' has "
                                + rows.histogram().axes().size());
            }
        }
    }

    BinCounts bins() {
        return bins;
    }

    Times times() {
        return times;
    }

    BinPlaces places() {
        return places;
    }

    void forEach(Rows.RowAction action) throws IOException {
        bins.rows().forEach(() -> {
            row++;
            if (bins.takesPart() && !places.isFlow()) {
                action.run();
            }
        });
    }

    long count() {
        return bins.count("window");
    }

    boolean hasMean() {
        return bins.hasExpectation() || !Double.isNaN(constant);
    }

    double mean() {
        return bins.hasExpectation() ? bins.expected() : constant;
    }

    Mark mark() {
        Rows rows = bins.rows();
        List<String> rest = otherTimes.isEmpty()
                ? List.of()
                : otherTimes.stream().map(rows::text).toList();
        return hasLabels()
                ? new Mark(row, rows.text(places.startColumn()), rows.text(places.endColumn()), rest)
                : new Mark(row, "", "", rest);
    }

    private boolean hasLabels() {
        return places.startColumn() != Rows.ABSENT && places.endColumn() != Rows.ABSENT;
    }

    /** Says which columns are read, since a guess should not be silent. */
    String describe() {
        return bins.describe()
                + (Double.isNaN(constant)
                        ? bins.describeExpectation()
                        : ", z against " + NumberText.rounded(constant) + " a row, taken as exact");
    }

    /** Returns the columns of a window, then those of some further numbers, and then those of its place. */
    List<String> columns(String... further) {
        List<String> columns = new ArrayList<>(WINDOW);
        columns.addAll(List.of(further));
        if (hasLabels()) {
            columns.addAll(List.of("start_" + places.title(), "end_" + places.title()));
        }
        for (int column : otherTimes) {
            String name = bins.rows().names().get(column);
            columns.addAll(List.of("start_" + name, "end_" + name));
        }
        return columns;
    }

    void write(Sheet sheet, Window window, Mark first, Mark last, double... pValues) throws IOException {
        sheet.whole(first.row()).whole(last.row()).whole(window.count());
        sheet.number(window.expected()).number(window.z());
        for (double p : pValues) {
            sheet.pValue(p);
        }
        if (hasLabels()) {
            sheet.passed(first.start()).passed(last.end());
        }
        for (int i = 0; i < otherTimes.size(); i++) {
            sheet.passed(first.times().get(i)).passed(last.times().get(i));
        }
        sheet.endRow();
    }
}
