package org.poissontables.cli.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poissontables.cli.input.Place;

/** Lays bins out along an axis: between their edges, else at their numeric labels, else in a row. */
final class BinAxis {
    private static final int MAX_LABEL = 24;

    private enum Kind {
        EDGES,
        NUMBERS,
        ROW
    }

    private final List<Place> places;
    private final Kind kind;
    private final Unit unit;
    private final double[] lows;
    private final double[] highs;
    private final double[] centres;

    BinAxis(List<Place> places) {
        this.places = places;
        lows = new double[places.size()];
        highs = new double[places.size()];
        double[] numbers = places.stream()
                .mapToDouble(place -> Place.numberOrNaN(place.label()))
                .toArray();
        if (places.stream().allMatch(Place::hasEdges) && places.stream().anyMatch(Place::isBounded)) {
            kind = Kind.EDGES;
            unit = Unit.of(edges());
            placeBetweenEdges();
            centres = IntStream.range(0, lows.length)
                    .mapToDouble(i -> (lows[i] + highs[i]) / 2)
                    .toArray();
        } else {
            kind = Arrays.stream(numbers).allMatch(Double::isFinite) ? Kind.NUMBERS : Kind.ROW;
            unit = kind == Kind.NUMBERS ? Unit.of(Arrays.stream(numbers)) : new Unit(0);
            centres = IntStream.range(0, lows.length)
                    .mapToDouble(i -> kind == Kind.NUMBERS ? unit.measure(numbers[i]) : i)
                    .toArray();
            placeAroundCentres();
        }
    }

    private DoubleStream edges() {
        return places.stream()
                .flatMapToDouble(place -> DoubleStream.of(place.low(), place.high()))
                .filter(Double::isFinite);
    }

    /** An infinite edge is put one ordinary width outside the finite ones, and a bin wholly at infinity beyond that. */
    private void placeBetweenEdges() {
        DoubleSummaryStatistics finite = edges().map(unit::measure).summaryStatistics();
        double span = finite.getMax() - finite.getMin();
        double width = span > 0
                ? span / (double) places.stream().filter(Place::isBounded).count()
                : 1;
        for (int i = 0; i < lows.length; i++) {
            double one = unit.measure(places.get(i).low());
            double other = unit.measure(places.get(i).high());
            double low = Math.min(one, other);
            double high = Math.max(one, other);
            lows[i] = Math.max(finite.getMin() - width, Math.min(finite.getMax() + width, low));
            highs[i] = Math.max(finite.getMin() - width, Math.min(finite.getMax() + width, high));
            lows[i] -= high == Double.NEGATIVE_INFINITY ? width : 0;
            highs[i] += low == Double.POSITIVE_INFINITY ? width : 0;
        }
    }

    /** A bin reaches halfway to its nearer neighbour, so that a missing one leaves a gap. */
    private void placeAroundCentres() {
        double[] sorted = Arrays.stream(centres).sorted().distinct().toArray();
        for (int i = 0; i < centres.length; i++) {
            int rank = Arrays.binarySearch(sorted, centres[i]);
            double below = rank > 0 ? centres[i] - sorted[rank - 1] : Double.POSITIVE_INFINITY;
            double above = rank + 1 < sorted.length ? sorted[rank + 1] - centres[i] : Double.POSITIVE_INFINITY;
            double half = sorted.length == 1 ? 0.5 : Math.min(below, above) / 2;
            lows[i] = centres[i] - half;
            highs[i] = centres[i] + half;
        }
    }

    double low(int bin) {
        return lows[bin];
    }

    double high(int bin) {
        return highs[bin];
    }

    double centre(int bin) {
        return centres[bin];
    }

    double min() {
        return Arrays.stream(lows).min().orElseThrow();
    }

    double max() {
        return Math.max(Arrays.stream(highs).max().orElseThrow(), min() + 1e-9 * Math.max(1e-3, Math.abs(min())));
    }

    /** Returns the first pixel of each bin and the one after its last, on an axis so long. Each has at least one. */
    int[][] pixels(int length) {
        double min = min();
        double scale = length / (max() - min);
        int[][] ranges = new int[lows.length][];
        for (int i = 0; i < ranges.length; i++) {
            int first = Math.min(length - 1, (int) Math.round((lows[i] - min) * scale));
            ranges[i] = new int[] {first, Math.max(first + 1, (int) Math.round((highs[i] - min) * scale))};
        }
        return ranges;
    }

    boolean hasEdges() {
        return kind == Kind.EDGES;
    }

    /** Returns whether a bin is drawn with a width that it does not have. */
    boolean isUnbounded(int bin) {
        return hasEdges() && !places.get(bin).isBounded();
    }

    String title(String name) {
        return unit.title(printable(name));
    }

    void applyAsX(Chart chart) {
        chart.xRange(min(), max());
        if (kind == Kind.ROW) {
            chart.xTickSpacing(Math.max(25, chart.width() / (2 * places.size())));
            chart.xLabels(this::labelAt, places.size() > 8);
        }
    }

    void applyAsY(Chart chart) {
        chart.yRange(min(), max());
        if (kind == Kind.ROW) {
            chart.yLabels(this::labelAt, Math.max(20, chart.height() / (2 * places.size())));
        }
    }

    /**
     * The library thins its ticks out until their labels differ, and makes room for the one with the most characters.
     * So a tick between bins gets a few invisible characters of its own, and a bin's label gets more of them.
     */
    private String labelAt(double x) {
        int index = (int) Math.rint(x);
        if (Math.abs(x - index) > 1e-6 || index < 0 || index >= places.size()) {
            return Integer.toBinaryString(Math.floorMod((int) Math.rint(x * 100), 997))
                    .replace('0', '\u200b')
                    .replace('1', '\u200c');
        }
        String label = printable(places.get(index).label());
        return (label.length() > MAX_LABEL ? label.substring(0, MAX_LABEL) + "…" : label) + "\u200b".repeat(10);
    }

    static String printable(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }
}
