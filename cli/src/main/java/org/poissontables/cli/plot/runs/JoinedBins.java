package org.poissontables.cli.plot.runs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.poissontables.cli.input.Place;
import org.poissontables.cli.plot.Bin;
import org.poissontables.cli.plot.DrawnBins;
import org.poissontables.cli.plot.runs.RunPicture.Span;

/**
 * Joins neighbours in a long spectrum, whose error bars would otherwise be one blot. A span grows until it holds
 * enough counts, so peaks stay sharp. It never crosses a region's edge, and a ringed outlier stays alone.
 */
final class JoinedBins {
    private static final int MOST_LEGIBLE = 256;

    /** Enough for bars of about a tenth of the height. */
    private static final double ENOUGH_COUNTS = 100;

    /** Even where nothing is counted, a span is at most this share of the axis. */
    private static final int FEWEST_SPANS = 48;

    private final RunPicture.Axis axis;
    private final RunPicture.Bins bins;
    private final DrawnBins bars = new DrawnBins();
    private final List<Span> spans;
    private final int widest;

    JoinedBins(RunPicture.Axis axis, RunPicture.Bins bins, BitSet outliers, List<Span> regions) {
        this.axis = axis;
        this.bins = bins;
        BitSet starts = new BitSet();
        outliers.stream().forEach(bin -> starts.set(bin, bin + 2));
        IntStream.of(0, axis.size() - 1)
                .filter(bin -> axis.place().apply(bin).isFlow())
                .forEach(bin -> starts.set(bin, bin + 2));
        for (Span region : regions) {
            starts.set(region.first());
            starts.set(region.last() + 1);
        }
        List<Span> joined = join(starts, axis.size() > MOST_LEGIBLE ? axis.size() / FEWEST_SPANS : 1);
        spans = rise(joined) ? joined : join(starts, 1);
        widest = spans.stream().mapToInt(Span::width).max().orElse(1);
    }

    private List<Span> join(BitSet starts, int maxWidth) {
        double total = sum(new Span(0, axis.size() - 1), bin -> isTested(bin) ? weight(bin) : 0);
        double enough = Math.max(ENOUGH_COUNTS, total / MOST_LEGIBLE);
        List<Span> joined = new ArrayList<>();
        int first = 0;
        double held = 0;
        for (int bin = 0; bin < axis.size(); bin++) {
            held += weight(bin);
            int next = bin + 1;
            boolean full = held >= enough || next - first == maxWidth;
            if (full || !isTested(bin) || next == axis.size() || starts.get(next) || !isTested(next)) {
                if (isTested(bin)) {
                    joined.add(new Span(first, bin));
                }
                first = next;
                held = 0;
            }
        }
        return joined;
    }

    /** A peak in the run or in the good runs ends a span soon. */
    private double weight(int bin) {
        return (bins.expected(bin) + (double) bins.count(bin)) / 2;
    }

    private boolean isTested(int bin) {
        return !Double.isNaN(bins.expected(bin));
    }

    /** Bins whose labels are words, or out of order, are not neighbours. */
    private boolean rise(List<Span> joined) {
        double before = Double.NEGATIVE_INFINITY;
        for (Span span : joined) {
            Place place = edged(span);
            if (!(place.low() < place.high() && place.low() >= before)) {
                return false;
            }
            before = place.low();
        }
        return true;
    }

    List<Span> spans() {
        return spans;
    }

    boolean areSingle() {
        return widest == 1;
    }

    String legend() {
        return areSingle() ? "run" : "run, up to " + widest + " bins joined";
    }

    /** Returns the index of the last span that starts at or before a bin, or of the very first. */
    int indexOf(int bin) {
        int found = Collections.binarySearch(spans, new Span(bin, bin), Comparator.comparingInt(Span::first));
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    Place place(Span span) {
        return areSingle() ? axis.place().apply(span.first()) : edged(span);
    }

    private Place edged(Span span) {
        Place first = axis.place().apply(span.first());
        Place last = axis.place().apply(span.last());
        return first.hasEdges()
                ? new Place(first.label(), first.low(), last.high())
                : new Place(first.label(), edgeBefore(span.first()), edgeBefore(span.last() + 1));
    }

    /** Numbered bins meet halfway, and the outermost stop at their own numbers. */
    private double edgeBefore(int bin) {
        return (number(Math.max(0, bin - 1)) + number(Math.min(axis.size() - 1, bin))) / 2;
    }

    private double number(int bin) {
        return Place.numberOrNaN(axis.place().apply(bin).label());
    }

    /** Returns what is drawn of a span: the mean of its bins, so that spans of any width lie on one curve. */
    Bin mean(Span span) {
        long count = Math.round(sum(span, bin -> (double) bins.count(bin)));
        double expected = sum(span, bins::expected);
        Bin whole = bars.against(count, expected);
        int width = span.width();
        return new Bin(
                whole.estimate() / width,
                whole.lower() / width,
                whole.upper() / width,
                0,
                expected / width,
                bins.z(span.first()),
                sum(span, bin -> bins.bandLow(bin) * bins.expected(bin)) / width,
                sum(span, bin -> bins.bandHigh(bin) * bins.expected(bin)) / width);
    }

    private static double sum(Span span, IntToDoubleFunction value) {
        return IntStream.rangeClosed(span.first(), span.last())
                .mapToDouble(value)
                .sum();
    }
}
