package org.poissontables.cli.plot;

import java.util.List;
import org.poissontables.Interval;
import org.poissontables.cli.input.Place;
import org.poissontables.cli.plot.PlacedBins.Frame;

/** Points with their bars, for efficiencies on 0 to 1 or for ratios around a line at 1. */
public final class RatioPlot implements BinPlot {

    private final boolean isEfficiency;
    private final KeptBins kept = new KeptBins();
    private boolean anyCount;

    private RatioPlot(boolean isEfficiency) {
        this.isEfficiency = isEfficiency;
    }

    /** Starts an empty plot of ratios. */
    public static RatioPlot aroundOne() {
        return new RatioPlot(false);
    }

    /** Starts an empty plot of efficiencies. */
    public static RatioPlot zeroToOne() {
        return new RatioPlot(true);
    }

    /** Returns what is drawn of a result. With no estimate, the interval is everything, and nothing is drawn. */
    public static Bin bin(double estimate, Interval interval) {
        double none = Double.NaN;
        return Double.isNaN(estimate)
                ? new Bin(none, none, none, 0, none, none)
                : new Bin(estimate, interval.lower(), interval.upper(), 0, none, none);
    }

    @Override
    public void add(Place place, Bin bin) {
        anyCount |= !Double.isNaN(bin.estimate());
        if (!place.isFlow() || !Double.isNaN(bin.estimate())) {
            kept.add(place, bin);
        }
    }

    @Override
    public Figure figure(String legend, String xTitle, String yTitle) {
        if (!anyCount) {
            throw new IllegalArgumentException("no bin has a count, so there is nothing to plot");
        }
        PlacedBins placed = kept.placed(false);
        Frame frame = isEfficiency ? new Frame(new Unit(0), 0, 1) : frameAroundOne(placed.bins);
        Chart chart = new Chart(900, 520, "", placed.axis.title(xTitle), yTitle);
        placed.axis.applyAsX(chart);
        chart.yRange(frame.bottom(), frame.top());
        chart.guide("", placed.axis.min(), placed.axis.max(), 1);
        placed.drawPoints(chart, frame, bin -> bin, legend);
        return chart.legendBelow().figure();
    }

    /** It holds 1 and every point, and bars up to a little beyond them: a near-empty bin's would flatten the rest. */
    private static Frame frameAroundOne(List<Bin> bins) {
        double least = 1;
        double highest = 1;
        double reach = 1;
        for (Bin bin : bins) {
            if (!Double.isNaN(bin.estimate())) {
                least = Math.min(least, bin.lower());
                highest = Math.max(highest, Double.isFinite(bin.estimate()) ? bin.estimate() : bin.lower());
                reach = Math.max(reach, bin.upper());
            }
        }
        double top = Math.min(reach, Math.max(2, 1.3 * highest));
        double margin = (top - least) / 20;
        return new Frame(new Unit(0), Math.max(0, Math.min(least, 1 - margin)), Math.max(top, 1 + margin));
    }
}
