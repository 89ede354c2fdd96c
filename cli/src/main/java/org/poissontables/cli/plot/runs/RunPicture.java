package org.poissontables.cli.plot.runs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.poissontables.Significance;
import org.poissontables.cli.input.Place;
import org.poissontables.cli.plot.Figure;
import org.poissontables.cli.plot.HistogramPlot;
import org.poissontables.cli.plot.HistogramPlot.Panel;
import org.poissontables.cli.plot.SignificanceMap;
import org.poissontables.tables.BundledTable;

/** One histogram of a run: a spectrum with its regions shaded, or a map with them outlined. Outliers are ringed. */
public final class RunPicture {
    /** More rings would hide the data. */
    private static final int MOST_RINGS = 40;

    /**
     * An axis, with any flow bins.
     *
     * @param title what it measures
     * @param size its number of bins
     * @param place where each is
     */
    public record Axis(String title, int size, IntFunction<Place> place) {}

    /** The bins by index, with the last axis running fastest. */
    public interface Bins {
        long count(int bin);

        /** Returns NaN for a bin that was not tested. */
        double expected(int bin);

        /** Returns NaN where bins are not tested one by one. */
        default double z(int bin) {
            return Double.NaN;
        }

        /** Returns the lowest ratio to the expected count that is normal, or NaN. */
        default double bandLow(int bin) {
            return Double.NaN;
        }

        /** Returns the highest such ratio, or NaN. */
        default double bandHigh(int bin) {
            return Double.NaN;
        }
    }

    private final String name;
    private final List<Axis> axes;
    private final Bins bins;
    private final int size;
    private final BitSet outliers = new BitSet();
    private final List<Span> regions = new ArrayList<>();

    /** Takes one axis or two. */
    public RunPicture(String name, List<Axis> axes, Bins bins) {
        this.name = name;
        this.axes = axes;
        this.bins = bins;
        size = axes.stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact);
    }

    /** Returns whether a histogram with these axes is small enough to draw. */
    public static boolean fits(List<Axis> axes) {
        return axes.size() == 1 || (long) axes.get(0).size() * axes.get(1).size() <= SignificanceMap.MAX_BINS;
    }

    /** Marks an outlier. A picture has outliers or regions, and not both. */
    public RunPicture ring(int bin) {
        outliers.set(bin);
        return this;
    }

    /** Marks a region by the bins at its first and last corner. */
    public RunPicture region(int firstBin, int lastBin) {
        regions.add(new Span(firstBin, lastBin));
        return this;
    }

    /** Returns whether a linear axis would flatten most of the bins that have counts. */
    public boolean spansDecades() {
        long[] sorted = tested().mapToLong(bins::count)
                .filter(count -> count > 0)
                .sorted()
                .toArray();
        return sorted.length > 0 && sorted[sorted.length - 1] > 30 * sorted[sorted.length / 2];
    }

    private IntStream tested() {
        return IntStream.range(0, size).filter(bin -> !Double.isNaN(bins.expected(bin)));
    }

    /** Draws it. A map has no logarithmic form. */
    public Figure figure(boolean logarithmic) {
        return axes.size() == 2 ? map() : spectrum(logarithmic);
    }

    private BitSet worstOutliers() {
        return outliers.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(bin -> -Math.abs(bins.z(bin))))
                .limit(MOST_RINGS)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private String marks() {
        return !regions.isEmpty()
                ? "regions"
                : outliers.cardinality() > MOST_RINGS ? MOST_RINGS + " worst outliers" : "outliers";
    }

    private Figure spectrum(boolean logarithmic) {
        BitSet ringed = worstOutliers();
        JoinedBins joined = new JoinedBins(axes.get(0), bins, ringed, regions);
        boolean hasZ = joined.areSingle() && tested().anyMatch(bin -> !Double.isNaN(bins.z(bin)));
        HistogramPlot plot = new HistogramPlot(logarithmic, hasZ ? Panel.Z : Panel.CLOSE_RATIO).markedAs(marks());
        for (Span span : joined.spans()) {
            plot.add(joined.place(span), joined.mean(span));
            if (ringed.get(span.first())) {
                plot.ringLast();
            }
        }
        regions.stream()
                .sorted(Comparator.comparingInt(Span::first))
                .forEach(region -> plot.shade(joined.indexOf(region.first()), joined.indexOf(region.last())));
        return plot.figure(joined.legend(), axes.get(0).title(), joined.areSingle() ? "count" : "mean count in a bin");
    }

    private Figure map() {
        List<Place> xs = places(axes.get(0));
        List<Place> ys = places(axes.get(1));
        IntFunction<Place> x = bin -> xs.get(bin / ys.size());
        IntFunction<Place> y = bin -> ys.get(bin % ys.size());
        Significance exact = BundledTable.open().significance();
        SignificanceMap map = new SignificanceMap().markedAs(marks());
        for (int bin = 0; bin < size; bin++) {
            map.add(x.apply(bin), y.apply(bin), colourOf(bin, exact));
        }
        worstOutliers().stream().forEach(bin -> map.ring(x.apply(bin), y.apply(bin)));
        for (Span region : regions) {
            map.outline(
                    x.apply(region.first()), y.apply(region.first()), x.apply(region.last()), y.apply(region.last()));
        }
        return map.figure(name, axes.get(0).title(), axes.get(1).title());
    }

    /** Returns the bin's z, or failing that its distance from what is expected, which allows for no drift. */
    private double colourOf(int bin, Significance exact) {
        double expected = bins.expected(bin);
        if (Double.isNaN(expected) || !Double.isNaN(bins.z(bin))) {
            return Double.isNaN(expected) ? Double.NaN : bins.z(bin);
        }
        // That the good runs saw nothing in a bin does not make one count there infinitely significant.
        return expected > 0 ? exact.z(bins.count(bin), expected) : Math.max(0, exact.z(bins.count(bin), 1));
    }

    private static List<Place> places(Axis axis) {
        return IntStream.range(0, axis.size()).mapToObj(axis.place()).toList();
    }

    /** The bins from one index to another, both included. */
    record Span(int first, int last) {
        int width() {
            return last - first + 1;
        }
    }
}
