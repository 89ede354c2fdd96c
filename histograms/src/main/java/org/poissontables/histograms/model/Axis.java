package org.poissontables.histograms.model;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;

/**
 * An axis of a histogram. A bin is numbered from 0 without the flow bins, and an index from 0 with them.
 *
 * @param bins how many bins it has, flow aside
 * @param underflow whether an underflow bin comes first
 * @param overflow whether an overflow bin comes last
 * @param title what a picture should call it, or empty
 * @param labels names a bin, unless bins go by their numbers
 * @param starts gives the edge at which a bin starts, or NaN if it has none
 * @param ends gives the edge at which a bin ends, or NaN
 */
public record Axis(
        int bins,
        boolean underflow,
        boolean overflow,
        String title,
        @Nullable IntFunction<String> labels,
        IntToDoubleFunction starts,
        IntToDoubleFunction ends) {
    /** Edges are the same if they differ by this share of the bin's width, as after printing to 7 digits. */
    private static final double SAME_EDGE = 1e-3;

    /** Returns an axis of equal bins. */
    public static Axis regular(double bins, double lower, double upper, boolean underflow, boolean overflow) {
        if (!Double.isFinite(upper - lower)) {
            throw new IllegalArgumentException("an axis of equal bins runs from " + lower + " to " + upper);
        }
        IntToDoubleFunction edges = i -> i == bins ? upper : lower + (upper - lower) * i / bins;
        return new Axis(Limits.bins(bins), underflow, overflow, "", null, edges, i -> edges.applyAsDouble(i + 1));
    }

    /** Returns an axis with the given edges, which rise or fall. */
    public static Axis variable(double[] edges, boolean underflow, boolean overflow) {
        if (edges.length == 0) {
            throw new IllegalArgumentException("an axis has no edges");
        }
        int bins = Limits.bins(edges.length - 1);
        boolean falling = edges[bins] < edges[0];
        for (int i = 0; i < bins; i++) {
            if (!(falling ? edges[i + 1] <= edges[i] : edges[i + 1] >= edges[i])) {
                throw new IllegalArgumentException(
                        "the edges of an axis are out of order at " + edges[i] + ", " + edges[i + 1]);
            }
        }
        return new Axis(bins, underflow, overflow, "", null, i -> edges[i], i -> edges[i + 1]);
    }

    /** Returns an axis of named bins with no edges. */
    public static Axis categories(List<String> names, boolean underflow, boolean overflow) {
        return new Axis(names.size(), underflow, overflow, "", names::get, i -> Double.NaN, i -> Double.NaN);
    }

    /** Returns an axis of bins that have only their numbers. */
    public static Axis numbered(int bins) {
        return new Axis(bins, false, false, "", null, i -> Double.NaN, i -> Double.NaN);
    }

    public Axis labelled(IntFunction<String> names) {
        return new Axis(bins, underflow, overflow, title, names, starts, ends);
    }

    public Axis titled(String text) {
        return new Axis(bins, underflow, overflow, text, labels, starts, ends);
    }

    public Axis withFlow(boolean under, boolean over) {
        return new Axis(bins, under, over, title, labels, starts, ends);
    }

    /** Returns the number of bins, flow included. */
    public int size() {
        return bins + (underflow ? 1 : 0) + (overflow ? 1 : 0);
    }

    public boolean isFlow(int index) {
        return bin(index) < 0 || bin(index) == bins;
    }

    /** Returns whether a bin may be labelled as the sum of the others. */
    boolean mayHaveTotal() {
        return labels != null && bins > 1;
    }

    private int bin(int index) {
        return underflow ? index - 1 : index;
    }

    public String label(int index) {
        int bin = bin(index);
        if (isFlow(index)) {
            return bin < 0 ? "underflow" : "overflow";
        }
        return labels == null ? Integer.toString(bin) : labels.apply(bin);
    }

    /** Returns the edge towards the underflow, which on a falling axis is the greater one; NaN if there is none. */
    public double low(int index) {
        int bin = bin(index);
        return bin < 0 ? -farEnd() : bin == bins ? lastEdge() : starts.applyAsDouble(bin);
    }

    /** Returns the edge towards the overflow, or NaN. */
    public double high(int index) {
        int bin = bin(index);
        return bin < 0 ? starts.applyAsDouble(0) : bin == bins ? farEnd() : ends.applyAsDouble(bin);
    }

    private double lastEdge() {
        return bins == 0 ? starts.applyAsDouble(0) : ends.applyAsDouble(bins - 1);
    }

    private double farEnd() {
        double first = starts.applyAsDouble(0);
        if (Double.isNaN(first)) {
            return Double.NaN;
        }
        return lastEdge() < first ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** Returns how the bins of another axis differ from these, or null if they are the same. */
    @Nullable
    String difference(Axis other) {
        if (bins != other.bins) {
            return bins + " bins against " + other.bins;
        }
        if (underflow != other.underflow || overflow != other.overflow) {
            return "a flow bin in only one of them";
        }
        for (int i = 0; i < size(); i++) {
            if (!isFlow(i) && !isSameBin(other, i)) {
                return describe(i) + " against " + other.describe(i);
            }
        }
        return null;
    }

    private boolean isSameBin(Axis other, int index) {
        boolean byLabel = Double.isNaN(low(index)) || (labels != null && other.labels != null);
        if (byLabel && !label(index).equals(other.label(index))) {
            return false;
        }
        double width = Math.abs(high(index) - low(index));
        return isSameEdge(low(index), other.low(index), width) && isSameEdge(high(index), other.high(index), width);
    }

    private static boolean isSameEdge(double edge, double other, double width) {
        double slack = Double.isFinite(width) ? SAME_EDGE * width : 1e-6 * Math.abs(edge);
        return Double.compare(edge, other) == 0 || (Double.isFinite(edge) && Math.abs(edge - other) <= slack);
    }

    private String describe(int index) {
        String edges = Double.isNaN(low(index))
                ? ""
                : " from " + Cells.compact(low(index)) + " to " + Cells.compact(high(index));
        return "bin '" + label(index) + "'" + edges;
    }
}
