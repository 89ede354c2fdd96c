package org.poissontables.cli.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.poissontables.cli.input.Place;
import org.poissontables.cli.plot.KeptBins.Kept;

/** Bins along an axis, and the shapes that plots make of them. */
final class PlacedBins {
    static final int DATA = 0;
    private static final int FLOW = 2;

    final List<Bin> bins;
    final BinAxis axis;
    /** Whether the axis counts the rows, in place of what their labels say. */
    final boolean numbered;
    /** Whether they are only the extremes of more. */
    final boolean thinned;

    private final long[] indices;
    private final List<Integer> inOrder;

    /** The heights that a chart shows. A bar that has no end among them runs to the frame. */
    record Frame(Unit unit, double bottom, double top) {
        double clamped(double value) {
            return Math.max(bottom, Math.min(top, unit.measure(value)));
        }

        double orNaN(double value) {
            return clamped(value) == unit.measure(value) ? unit.measure(value) : Double.NaN;
        }
    }

    PlacedBins(List<Kept> kept, boolean thinned, boolean series) {
        this.thinned = thinned;
        bins = kept.stream().map(Kept::bin).toList();
        indices = kept.stream().mapToLong(Kept::index).toArray();
        BinAxis labelled = new BinAxis(kept.stream().map(Kept::place).toList());
        numbered =
                series && IntStream.range(1, bins.size()).anyMatch(i -> labelled.centre(i) <= labelled.centre(i - 1));
        axis = numbered
                ? new BinAxis(Arrays.stream(indices)
                        .mapToObj(index -> new Place(Long.toString(index), Double.NaN, Double.NaN))
                        .toList())
                : labelled;
        inOrder = IntStream.range(0, bins.size())
                .boxed()
                .sorted(Comparator.comparingDouble(axis::centre))
                .toList();
    }

    /** Returns a step line, which breaks where the file has no bin. */
    Curve steps(Frame frame, ToDoubleFunction<Bin> height) {
        Curve steps = new Curve();
        double end = Double.NaN;
        for (int i : inOrder) {
            if (!thinned && Math.abs(axis.low(i) - end) > 1e-3 * (axis.high(i) - axis.low(i))) {
                steps.add(end, Double.NaN);
            }
            double y = frame.clamped(height.applyAsDouble(bins.get(i)));
            end = axis.high(i);
            steps.add(axis.low(i), y).add(end, y);
        }
        return steps;
    }

    /** Returns the outline of the area between two heights of each bin. */
    Curve between(Frame frame, ToDoubleFunction<Bin> bottom, ToDoubleFunction<Bin> top) {
        Curve outline = new Curve();
        for (int i : inOrder) {
            double y = frame.clamped(top.applyAsDouble(bins.get(i)));
            outline.add(axis.low(i), y).add(axis.high(i), y);
        }
        for (int rank = inOrder.size() - 1; rank >= 0; rank--) {
            int i = inOrder.get(rank);
            double y = frame.clamped(bottom.applyAsDouble(bins.get(i)));
            outline.add(axis.high(i), y).add(axis.low(i), y);
        }
        return outline;
    }

    /** Returns the outline of bars from 0, which are apart where the file has no bin. */
    Curve bars(ToDoubleFunction<Bin> height) {
        Curve outline = new Curve();
        for (int i : inOrder) {
            double y = height.applyAsDouble(bins.get(i));
            outline.add(axis.low(i), 0).add(axis.low(i), y).add(axis.high(i), y).add(axis.high(i), 0);
        }
        return outline;
    }

    /** Adds to an outline a box of the frame's height, over some of the bins that were added. */
    void addBox(Curve outline, Frame frame, long first, long last) {
        int from = Arrays.binarySearch(indices, first);
        int to = Arrays.binarySearch(indices, last);
        double left = axis.low(from < 0 ? -from - 2 : from);
        double right = axis.high(to < 0 ? -to - 1 : to);
        outline.add(left, frame.bottom()).add(left, frame.top());
        outline.add(right, frame.top()).add(right, frame.bottom()).add(right, Double.NaN);
    }

    /** Draws what a function makes of each bin as a point with its bars. An empty legend keeps them out of that. */
    void drawPoints(Chart chart, Frame frame, UnaryOperator<Bin> shown, String legend) {
        Curve points = new Curve();
        Curve bars = new Curve();
        Curve flow = new Curve();
        boolean anyPoint = false;
        for (int i = 0; i < bins.size(); i++) {
            Bin bin = shown.apply(bins.get(i));
            double x = axis.centre(i);
            double y = frame.orNaN(bin.estimate());
            anyPoint |= !Double.isNaN(y) && !axis.isUnbounded(i);
            (axis.isUnbounded(i) ? flow : points).add(x, y);
            bars.stroke(x, frame.clamped(bin.lower()), x, frame.clamped(bin.upper()));
            if (axis.hasEdges()) {
                bars.stroke(axis.low(i), y, axis.high(i), y);
            }
        }
        bars.drawLine(chart, anyPoint ? "" : named(legend), DATA);
        points.drawPoints(chart, named(legend), DATA);
        flow.drawPoints(chart, legend.isEmpty() ? "" : "open-ended bins", FLOW);
    }

    /** Returns the points of some of the bins that were added. One beyond the frame is at its edge. */
    Curve points(Frame frame, UnaryOperator<Bin> shown, BitSet chosen) {
        Curve points = new Curve();
        for (int i = 0; i < bins.size(); i++) {
            if (isAmong(i, chosen)) {
                points.add(
                        axis.centre(i), frame.clamped(shown.apply(bins.get(i)).estimate()));
            }
        }
        return points;
    }

    boolean isAmong(int bin, BitSet added) {
        return indices[bin] < added.length() && added.get((int) indices[bin]);
    }

    /** Returns a legend that owns up to any thinning. */
    String named(String legend) {
        return thinned && !legend.isEmpty()
                ? legend + " (the extremes of " + (indices[indices.length - 1] + 1) + ")"
                : legend;
    }
}
