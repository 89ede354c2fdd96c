package org.poissontables.cli.plot;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points with asymmetric error bars, over any expectation as a step line, and a panel that compares the two. */
public final class HistogramPlot {
    private static final int MAX_BINS = 10_000;
    private static final int WIDTH = 900;

    /** The share of the heights' range that is left free above them, for the legend and for bars with no end. */
    private static final double HEADROOM = 0.14;

    private static final int DATA = 0;
    private static final int EXPECTED = 1;
    private static final int FLOW = 2;
    private static final Color EXCESS = new Color(0xd6604d);
    private static final Color DEFICIT = new Color(0x4393c3);

    /** What is drawn below the bins. */
    public enum Panel {
        NONE,
        RATIO,
        Z
    }

    private final boolean logarithmic;
    private final Panel panel;
    private final List<Place> places = new ArrayList<>();
    private final List<Bin> bins = new ArrayList<>();

    /** Starts an empty plot. */
    public HistogramPlot(boolean logarithmic, Panel panel) {
        this.logarithmic = logarithmic;
        this.panel = panel;
    }

    /** Adds a bin. */
    public void add(Place place, Bin bin) {
        if (bins.size() == MAX_BINS) {
            throw new IllegalArgumentException(
                    "a plot takes at most " + MAX_BINS + " bins; merge some, or drop --plot");
        }
        places.add(place);
        bins.add(bin);
    }

    /** Writes the plot as PNG or SVG. */
    public void save(Path file, String legend, String xTitle, String yTitle) throws IOException {
        BinAxis axis = new BinAxis(places);
        Chart main = mainChart(axis, legend, xTitle, yTitle);
        if (panel == Panel.NONE) {
            main.legendBelow().save(file);
            return;
        }
        Chart lower = new Chart(WIDTH, 220, "", axis.title(xTitle), panel == Panel.Z ? "z" : "data / expected");
        axis.applyAsX(lower);
        if (panel == Panel.Z) {
            drawSignificances(lower, axis);
        } else {
            drawRatios(lower, axis);
        }
        main.above(lower).save(file);
    }

    private Chart mainChart(BinAxis axis, String legend, String xTitle, String yTitle) {
        Unit unit = logarithmic ? new Unit(0) : Unit.of(heights(bins));
        DoubleSummaryStatistics range = heights(bins)
                .map(unit::measure)
                .filter(y -> !logarithmic || y > 0)
                .summaryStatistics();
        if (range.getCount() == 0) {
            throw new IllegalArgumentException(
                    logarithmic ? "no bin reaches above 0, so --log has nothing to show" : "no bin is finite");
        }
        double span = range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
        double bottom = logarithmic ? bottomOfLog(range) : range.getMin();
        double top = logarithmic
                ? range.getMax() * Math.max(2, Math.pow(range.getMax() / bottom, HEADROOM))
                : range.getMax() + HEADROOM * span;
        Chart chart = new Chart(WIDTH, panel == Panel.NONE ? 520 : 430, "", axis.title(xTitle), unit.title(yTitle));
        axis.applyAsX(chart);
        if (logarithmic) {
            chart.logScale(bottom, top);
        } else {
            chart.yRange(bottom, top);
        }
        if (bottom < 0) {
            chart.guide("", axis.min(), axis.max(), 0);
        }
        Frame frame = new Frame(unit, bottom, top);
        if (panel != Panel.NONE) {
            steps(axis, frame).drawLine(chart, "expected", EXPECTED);
        }
        drawBins(chart, axis, bins, frame, legend);
        return chart;
    }

    /** The library labels only powers of ten, so the axis starts at one. */
    private static double bottomOfLog(DoubleSummaryStatistics range) {
        return Math.pow(10, Math.floor(Math.log10(range.getMin() / 1.1)));
    }

    private static DoubleStream heights(List<Bin> bins) {
        return bins.stream()
                .flatMapToDouble(
                        bin -> DoubleStream.of(bin.estimate(), bin.lower(), bin.upper(), bin.expectedEstimate()))
                .filter(Double::isFinite);
    }

    /** The heights that a chart shows. A bar that has no end among them runs to the frame. */
    private record Frame(Unit unit, double bottom, double top) {
        double clamped(double value) {
            return Math.max(bottom, Math.min(top, unit.measure(value)));
        }

        double orNaN(double value) {
            return clamped(value) == unit.measure(value) ? unit.measure(value) : Double.NaN;
        }
    }

    private Curve steps(BinAxis axis, Frame frame) {
        Curve steps = new Curve();
        double end = Double.NaN;
        for (int i : inOrder(axis)) {
            if (Math.abs(axis.low(i) - end) > 1e-3 * (axis.high(i) - axis.low(i))) {
                steps.add(end, Double.NaN);
            }
            double height = frame.clamped(bins.get(i).expectedEstimate());
            end = axis.high(i);
            steps.add(axis.low(i), height).add(end, height);
        }
        return steps;
    }

    private List<Integer> inOrder(BinAxis axis) {
        return IntStream.range(0, bins.size())
                .boxed()
                .sorted(Comparator.comparingDouble(axis::centre))
                .toList();
    }

    /** An empty legend keeps all of it out of the legend. */
    private static void drawBins(Chart chart, BinAxis axis, List<Bin> bins, Frame frame, String legend) {
        Curve points = new Curve();
        Curve bars = new Curve();
        Curve flow = new Curve();
        boolean anyPoint = false;
        for (int i = 0; i < bins.size(); i++) {
            Bin bin = bins.get(i);
            double x = axis.centre(i);
            double y = frame.orNaN(bin.estimate());
            anyPoint |= !Double.isNaN(y) && !axis.isUnbounded(i);
            (axis.isUnbounded(i) ? flow : points).add(x, y);
            bars.stroke(x, frame.clamped(bin.lower()), x, frame.clamped(bin.upper()));
            if (axis.hasEdges()) {
                bars.stroke(axis.low(i), y, axis.high(i), y);
            }
        }
        bars.drawLine(chart, anyPoint ? "" : legend, DATA);
        points.drawPoints(chart, legend, DATA);
        flow.drawPoints(chart, legend.isEmpty() ? "" : "open-ended bins", FLOW);
    }

    /** The frame holds every point, and bars up to a little beyond them: a near-empty bin's would flatten the rest. */
    private void drawRatios(Chart chart, BinAxis axis) {
        List<Bin> ratios = bins.stream().map(Bin::overExpected).toList();
        DoubleSummaryStatistics all = heights(ratios).summaryStatistics();
        double highest = ratios.stream()
                .mapToDouble(Bin::estimate)
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        double top = Math.max(1 + 1e-6, Math.min(all.getMax(), Math.max(2, 1.3 * highest)));
        double bottom = Math.max(0, Math.min(all.getMin(), 1 - 1e-6));
        chart.yRange(bottom, top);
        new Curve().add(axis.min(), 1).add(axis.max(), 1).drawLine(chart, "", EXPECTED);
        drawBins(chart, axis, ratios, new Frame(new Unit(0), bottom, top), "");
    }

    private void drawSignificances(Chart chart, BinAxis axis) {
        double reach = Math.ceil(bins.stream()
                .mapToDouble(bin -> Math.abs(bin.z()))
                .filter(Double::isFinite)
                .reduce(3, Math::max));
        chart.yRange(-reach, reach);
        for (int sign : new int[] {1, -1}) {
            Curve outline = new Curve();
            for (int i : inOrder(axis)) {
                double z = sign * Math.max(0, Math.min(reach, sign * bins.get(i).z()));
                outline.add(axis.low(i), 0)
                        .add(axis.low(i), z)
                        .add(axis.high(i), z)
                        .add(axis.high(i), 0);
            }
            outline.fill(chart, sign > 0 ? EXCESS : DEFICIT);
        }
        chart.guide("", axis.min(), axis.max(), 0);
    }
}
