package org.poissontables.studies;

import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.poissontables.Interval;
import org.poissontables.generator.numerics.Tails;
import org.poissontables.studies.Coverage.WorstCase;
import org.poissontables.studies.counts.CountRange;

/** Moves the signal across the ends of the intervals, and keeps the set of counts that cover it. Good for one use. */
final class CoverageSweep {
    private static final int SAMPLES_PER_SIGMA = 20;
    private static final int MAX_SAMPLES = 4000;
    private static final int NARROWINGS = 50;

    private final long firstCount;
    private final Interval[] intervals;
    private final double background;
    /** The counts at which runs of covering counts start and stop, by turns. */
    private final NavigableSet<Long> edges = new TreeSet<>();

    private WorstCase worst = new WorstCase(0, -1);

    CoverageSweep(CountRange counts, Interval[] intervals, double background) {
        firstCount = counts.first();
        this.intervals = intervals;
        this.background = background;
    }

    WorstCase worst(double from, double to) {
        int[] byLower = order(Comparator.comparingDouble(Interval::lower));
        int[] byUpper = order(Comparator.comparingDouble(Interval::upper));
        int entered = 0;
        int left = 0;
        for (double theta = from; ; ) {
            while (lowerAt(byLower, entered) <= theta) {
                toggle(byLower[entered++]);
            }
            while (upperAt(byUpper, left) < theta) {
                toggle(byUpper[left++]);
            }
            consider(theta);
            if (theta == to) {
                return worst;
            }
            while (upperAt(byUpper, left) == theta) {
                toggle(byUpper[left++]);
            }
            double next = Math.min(to, Math.min(lowerAt(byLower, entered), upperAt(byUpper, left)));
            consider(theta);
            consider(next);
            if (edges.size() > 2) {
                searchBetween(theta, next);
            }
            theta = next;
        }
    }

    private int[] order(Comparator<Interval> comparator) {
        return IntStream.range(0, intervals.length)
                .boxed()
                .sorted(Comparator.comparing(i -> intervals[i], comparator))
                .mapToInt(i -> i)
                .toArray();
    }

    private double lowerAt(int[] order, int position) {
        return position < order.length ? intervals[order[position]].lower() : Double.POSITIVE_INFINITY;
    }

    private double upperAt(int[] order, int position) {
        return position < order.length ? intervals[order[position]].upper() : Double.POSITIVE_INFINITY;
    }

    private void toggle(int index) {
        for (long edge = firstCount + index; edge <= firstCount + index + 1; edge++) {
            if (!edges.remove(edge)) {
                edges.add(edge);
            }
        }
    }

    /** One run of counts has a single peak, but between several runs the coverage can dip away from any end. */
    private void searchBetween(double from, double to) {
        double sigmas = (to - from) / Math.sqrt(Math.max(1, from + background));
        int samples = (int) Math.min(MAX_SAMPLES, 2 + SAMPLES_PER_SIGMA * sigmas);
        double step = (to - from) / samples;
        double best = from;
        for (int i = 1; i <= samples; i++) {
            double theta = Math.min(to, from + i * step);
            best = miss(theta) > miss(best) ? theta : best;
        }
        double low = Math.max(from, best - step);
        double high = Math.min(to, best + step);
        for (int i = 0; i < NARROWINGS; i++) {
            double third = (high - low) / 3;
            if (miss(low + third) < miss(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        consider(low);
    }

    private void consider(double theta) {
        double miss = miss(theta);
        if (miss > worst.miss()) {
            worst = new WorstCase(theta, miss);
        }
    }

    private double miss(double theta) {
        double mean = theta + background;
        double miss = 0;
        double gapStart = 0;
        for (Iterator<Long> edge = edges.iterator();
                edge.hasNext();
                gapStart = edge.next().doubleValue()) {
            double gapEnd = edge.next().doubleValue();
            miss += gapStart > mean
                    ? Tails.atLeast(gapStart, mean) - Tails.atLeast(gapEnd, mean)
                    : Tails.below(gapEnd, mean) - Tails.below(gapStart, mean);
        }
        return miss + Tails.atLeast(gapStart, mean);
    }
}
