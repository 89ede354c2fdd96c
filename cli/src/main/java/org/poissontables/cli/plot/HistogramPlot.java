package org.poissontables.cli.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** Points with asymmetric error bars. Bins stand between their edges, else at their numeric labels, else in a row. */
public final class HistogramPlot {
    private static final int MAX_BINS = 10_000;
    private static final int MAX_LABEL = 24;
    private static final int WIDTH = 900;

    /**
     * One bin.
     *
     * @param label its label
     * @param low its low edge, or NaN
     * @param high its high edge, or NaN
     * @param estimate its point
     * @param lower the bottom of its bar
     * @param upper the top of its bar
     */
    public record Bin(String label, double low, double high, double estimate, double lower, double upper) {}

    private final List<Bin> bins = new ArrayList<>();

    /** Adds a bin. */
    public void add(Bin bin) {
        if (bins.size() == MAX_BINS) {
            throw new IllegalArgumentException(
                    "a plot takes at most " + MAX_BINS + " bins; merge some, or drop --plot");
        }
        bins.add(bin);
    }

    /** Returns the number that a cell holds, or NaN. */
    public static double numberOrNaN(String cell) {
        return cell.matches("(?i)[-+]?((\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?|inf|infinity)")
                ? Double.parseDouble(cell.replaceFirst("(?i)inf.*", "Infinity"))
                : Double.NaN;
    }

    /** Writes the plot as PNG or SVG. */
    public void save(Path file, String legend, String xTitle, String yTitle, boolean logarithmic) throws IOException {
        boolean edged = bins.stream().noneMatch(bin -> Double.isNaN(bin.low()) || Double.isNaN(bin.high()))
                && bins.stream().anyMatch(HistogramPlot::isBounded);
        boolean numeric = bins.stream().allMatch(bin -> Double.isFinite(numberOrNaN(bin.label())));
        DoubleSummaryStatistics range = bins.stream()
                .flatMapToDouble(bin -> DoubleStream.of(bin.estimate(), bin.lower(), bin.upper()))
                .filter(y -> Double.isFinite(y) && (!logarithmic || y > 0))
                .summaryStatistics();
        if (range.getCount() == 0) {
            throw new IllegalArgumentException("no bin reaches above 0, so --log has nothing to show");
        }
        // A bar that has no end on this scale runs to the frame.
        double bottom = logarithmic ? Math.pow(10, Math.floor(Math.log10(range.getMin() / 1.5))) : range.getMin();
        double top = logarithmic ? range.getMax() * 2 : range.getMax() + 0.2 * (range.getMax() - range.getMin() + 1);
        Chart chart = new Chart(WIDTH, 520, "", xTitle, yTitle).legendBelow();
        Curve points = new Curve();
        Curve bars = new Curve();
        Curve flow = new Curve();
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        for (int i = 0; i < bins.size(); i++) {
            Bin bin = edged ? bounded(bins.get(i)) : bins.get(i);
            double x = edged ? (bin.low() + bin.high()) / 2 : numeric ? numberOrNaN(bin.label()) : i;
            double y = bin.estimate() < bottom ? Double.NaN : bin.estimate();
            (edged && !isBounded(bins.get(i)) ? flow : points).add(x, y);
            bars.stroke(x, Math.max(bottom, bin.lower()), x, Math.max(bottom, Math.min(top, bin.upper())));
            if (edged) {
                bars.stroke(bin.low(), y, bin.high(), y);
            }
            xs.accept(edged ? bin.low() : x);
            xs.accept(edged ? bin.high() : x);
        }
        if (logarithmic) {
            chart.logScale(bottom, top);
        } else if (bottom < 0) {
            chart.guide("", xs.getMin(), xs.getMax(), 0);
        }
        if (!edged && !numeric) {
            chart.xTickSpacing(Math.max(25, WIDTH / (2 * bins.size())));
            chart.xLabels(this::labelAt, bins.size() > 8);
        }
        bars.drawLine(chart, bins.stream().anyMatch(bin -> bin.estimate() >= bottom) ? "" : legend, 0);
        points.drawPoints(chart, legend, 0);
        flow.drawPoints(chart, "underflow and overflow", 1);
        chart.save(file);
    }

    private static boolean isBounded(Bin bin) {
        return Double.isFinite(bin.low()) && Double.isFinite(bin.high());
    }

    /** Gives a flow bin the width of an ordinary one. */
    private Bin bounded(Bin bin) {
        Bin ordinary =
                bins.stream().filter(HistogramPlot::isBounded).findFirst().orElseThrow();
        double width = ordinary.high() - ordinary.low();
        double low = Double.isFinite(bin.low()) ? bin.low() : Math.min(bin.high(), ordinary.high()) - width;
        return new Bin(
                bin.label(),
                low,
                Double.isFinite(bin.high()) ? bin.high() : low + width,
                bin.estimate(),
                bin.lower(),
                bin.upper());
    }

    private String labelAt(double x) {
        int index = (int) Math.rint(x);
        if (Math.abs(x - index) > 1e-6 || index < 0 || index >= bins.size()) {
            // The library thins its ticks out until their labels differ.
            return "\u200b".repeat(1 + Math.floorMod((int) Math.rint(x * 100), 997));
        }
        String label = bins.get(index).label().replaceAll("\\p{Cntrl}", " ");
        return label.isEmpty() ? " " : label.length() > MAX_LABEL ? label.substring(0, MAX_LABEL) + "…" : label;
    }
}
