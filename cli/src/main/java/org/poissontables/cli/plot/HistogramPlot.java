package org.poissontables.cli.plot;

import java.awt.Color;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poissontables.cli.input.Place;
import org.poissontables.cli.plot.PlacedBins.Frame;

/** Points with asymmetric error bars, over any expectation as a step line, and a panel that compares the two. */
public final class HistogramPlot implements BinPlot {
    private static final int WIDTH = 900;

    /** The share of the heights' range that is left free above them, for bars with no end. */
    private static final double HEADROOM = 0.06;

    private static final int EXPECTED = 1;
    private static final Color EXCESS = new Color(0xd6604d);
    private static final Color DEFICIT = new Color(0x4393c3);
    private static final Color BAND = new Color(0xf7d9c0);
    private static final Color SHADE = new Color(0xffe38f);
    /** Windows that are closer than this share of all bins are shaded as one, which bounds their number. */
    private static final int FINEST_SHADE = 4096;

    /** What is drawn below the bins. */
    public enum Panel {
        NONE,
        RATIO,
        /** The same near 1: an outlier, or a faint bin's lucky count, runs off the top. */
        CLOSE_RATIO,
        Z
    }

    private final boolean logarithmic;
    private final Panel panel;
    private final KeptBins kept = new KeptBins();
    /** The first and last bin of each window to shade, among all that were added. */
    private final NavigableMap<Long, Long> windows = new TreeMap<>();

    private final BitSet ringed = new BitSet();
    private String marks = "windows";
    private boolean asLine;

    /** Starts an empty plot. */
    public HistogramPlot(boolean logarithmic, Panel panel) {
        this.logarithmic = logarithmic;
        this.panel = panel;
    }

    /** Draws the bins as a step line with no bars, as suits samples in time. */
    public HistogramPlot asLine() {
        asLine = true;
        return this;
    }

    /** Names what is shaded or ringed, for the legend. */
    public HistogramPlot markedAs(String name) {
        marks = name;
        return this;
    }

    @Override
    public void add(Place place, Bin bin) {
        kept.add(place, bin);
    }

    /** Marks the bin that was added last as an outlier. */
    public void ringLast() {
        ringed.set(Math.toIntExact(kept.added() - 1));
    }

    /** Shades a window of the bins added so far, counted from 0. It overlaps no other. */
    public void shade(long first, long last) {
        Map.Entry<Long, Long> before = windows.lowerEntry(first);
        boolean joins = before != null && first - before.getValue() <= kept.added() / FINEST_SHADE;
        windows.put(before != null && joins ? before.getKey() : first, last);
    }

    @Override
    public Figure figure(String legend, String xTitle, String yTitle) {
        PlacedBins placed = kept.placed(asLine || !windows.isEmpty());
        String axisTitle = placed.axis.title(placed.numbered ? "row" : xTitle);
        Chart main = mainChart(placed, legend, axisTitle, yTitle);
        if (panel == Panel.NONE) {
            return main.legendBelow().figure();
        }
        Chart lower = new Chart(WIDTH, 260, "", axisTitle, panel == Panel.Z ? "z" : "data / expected");
        placed.axis.applyAsX(lower);
        if (panel == Panel.Z) {
            drawSignificances(lower, placed);
        } else {
            drawRatios(lower, placed);
        }
        return main.above(lower);
    }

    private Chart mainChart(PlacedBins placed, String legend, String xTitle, String yTitle) {
        Unit unit = logarithmic ? new Unit(0) : Unit.of(heights(placed.bins));
        DoubleSummaryStatistics range = heights(placed.bins)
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
        Chart chart = new Chart(WIDTH, panel == Panel.NONE ? 520 : 400, "", xTitle, unit.title(yTitle));
        placed.axis.applyAsX(chart);
        if (logarithmic) {
            chart.logScale(bottom, top);
        } else {
            chart.yRange(bottom, top);
        }
        Frame frame = new Frame(unit, bottom, top);
        drawAreas(chart, placed, frame);
        drawBins(chart, placed, frame, legend);
        return chart;
    }

    private Curve shaded(PlacedBins placed, Frame frame) {
        Curve shade = new Curve();
        windows.forEach((first, last) -> placed.addBox(shade, frame, first, last));
        return shade;
    }

    private void drawAreas(Chart chart, PlacedBins placed, Frame frame) {
        shaded(placed, frame).fill(chart, marks, SHADE);
        if (placed.bins.stream().anyMatch(bin -> bin.bandLow() < bin.bandHigh())) {
            placed.between(frame, Bin::bandLow, Bin::bandHigh).fill(chart, "band", BAND);
        }
    }

    /** The bars of more bins than there are pixels would be one blot, so those are a line too. */
    private void drawBins(Chart chart, PlacedBins placed, Frame frame, String legend) {
        if (frame.bottom() < 0) {
            chart.guide("", placed.axis.min(), placed.axis.max(), 0);
        }
        boolean line = asLine || placed.thinned;
        if (line) {
            placed.steps(frame, Bin::estimate).drawLine(chart, placed.named(legend), PlacedBins.DATA);
        }
        placed.steps(frame, Bin::expectedEstimate).drawLine(chart, "expected", EXPECTED);
        if (!line) {
            placed.drawPoints(chart, frame, bin -> bin, legend);
        }
        placed.points(frame, bin -> bin, ringed).drawRings(chart, marks);
    }

    /** The library labels only powers of ten, so the axis starts at one. */
    private static double bottomOfLog(DoubleSummaryStatistics range) {
        return Math.pow(10, Math.floor(Math.log10(range.getMin() / 1.1)));
    }

    private static DoubleStream heights(List<Bin> bins) {
        return bins.stream()
                .flatMapToDouble(bin -> DoubleStream.of(
                        bin.estimate(), bin.lower(), bin.upper(), bin.expectedEstimate(), shownOfBand(bin)))
                .filter(Double::isFinite);
    }

    /** A bin that was once very hot has a band that would flatten the rest. */
    private static double shownOfBand(Bin bin) {
        return Math.min(bin.bandHigh(), 2 * bin.expected());
    }

    /** The frame holds every point, and bars up to a little beyond them: a near-empty bin's would flatten the rest. */
    private void drawRatios(Chart chart, PlacedBins placed) {
        List<Bin> ratios = placed.bins.stream().map(Bin::overExpected).toList();
        DoubleSummaryStatistics all = heights(ratios).summaryStatistics();
        double highest = IntStream.range(0, ratios.size())
                .filter(i -> !placed.isAmong(i, ringed))
                .mapToDouble(i -> panel == Panel.RATIO ? ratios.get(i).estimate() : farBelow(ratios.get(i)))
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        double top = Math.max(1 + 1e-6, Math.min(all.getMax(), Math.max(2, 1.3 * highest)));
        double bottom = Math.max(0, Math.min(all.getMin(), 1 - 1e-6));
        chart.yRange(bottom, top);
        Frame frame = new Frame(new Unit(0), bottom, top);
        shaded(placed, frame).fill(chart, "", SHADE);
        new Curve().add(placed.axis.min(), 1).add(placed.axis.max(), 1).drawLine(chart, "", EXPECTED);
        placed.drawPoints(chart, frame, Bin::overExpected, "");
        placed.points(frame, Bin::overExpected, ringed).drawRings(chart, "");
    }

    private static double farBelow(Bin bin) {
        return bin.estimate() - 3 * (bin.estimate() - bin.lower());
    }

    private static void drawSignificances(Chart chart, PlacedBins placed) {
        double reach = Math.ceil(placed.bins.stream()
                .mapToDouble(bin -> Math.abs(bin.z()))
                .filter(Double::isFinite)
                .reduce(3, Math::max));
        chart.yRange(-reach, reach);
        for (int sign : new int[] {1, -1}) {
            placed.bars(bin -> sign * Math.max(0, Math.min(reach, sign * bin.z())))
                    .fill(chart, "", sign > 0 ? EXCESS : DEFICIT);
        }
        chart.guide("", placed.axis.min(), placed.axis.max(), 0);
    }
}
