package org.poissontables.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.plot.HistogramPlot;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Rows;

/** Picks the columns that place a file's bins on a plot's axis, and collects the bins. */
final class PlottedRows {
    private final Rows rows;
    private final boolean uhi;
    private final List<Integer> labels;
    private final int low;
    private final int high;
    private final HistogramPlot plot = new HistogramPlot();
    private @Nullable String histogram;
    private int bins;

    /** Takes a test for the columns that hold a bin's content and so cannot be its label. */
    PlottedRows(Rows rows, IntPredicate isContent) {
        this.rows = rows;
        List<String> names = rows.names();
        uhi = names.get(0).equals("histogram") && names.contains("axis0");
        IntStream free = IntStream.range(0, names.size()).filter(isContent.negate());
        labels = (uhi ? free.filter(i -> names.get(i).matches("axis\\d+")) : free.limit(1))
                .boxed()
                .toList();
        low = rows.findFirst(Field.LOW_EDGE);
        high = rows.findFirst(Field.HIGH_EDGE);
    }

    void add(double estimate, double lower, double upper) {
        if (uhi && histogram != null && !histogram.equals(rows.text(0))) {
            throw new IllegalArgumentException("a plot shows one histogram; choose it with --histogram NAME");
        }
        histogram = rows.text(0);
        // The bins of several axes stand in a row, each under all its labels.
        List<String> parts = labels.stream()
                .map(rows::text)
                .filter(label -> !label.isEmpty())
                .toList();
        boolean edged = low != Rows.ABSENT && high != Rows.ABSENT && parts.size() <= 1;
        String label = labels.isEmpty() ? Integer.toString(bins) : String.join(", ", parts);
        plot.add(new HistogramPlot.Bin(label, edge(edged, low), edge(edged, high), estimate, lower, upper));
        bins++;
    }

    private double edge(boolean edged, int column) {
        return edged ? HistogramPlot.numberOrNaN(rows.text(column)) : Double.NaN;
    }

    void save(Path file, String legend, String quantity, boolean logarithmic) throws IOException {
        boolean unnamed = labels.isEmpty() || labels.contains(low) || labels.contains(high);
        String axis =
                uhi ? String.valueOf(histogram) : unnamed ? "bin" : rows.names().get(labels.get(0));
        plot.save(file, legend, axis.replaceAll("\\p{Cntrl}", " "), quantity, logarithmic);
    }
}
