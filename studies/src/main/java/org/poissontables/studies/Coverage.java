package org.poissontables.studies;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.studies.counts.CountRange;

/**
 * The exact coverage of an interval rule, by summation over the counts. Means θ + b run from 0 to 10^8, and anything
 * else gives an {@link org.poissontables.InvalidValueException}.
 */
public final class Coverage {
    private static final int MAX_COUNTS_IN_RANGE = 2_000_000;

    /**
     * What a rule does at one true signal.
     *
     * @param theta the true signal
     * @param coverage the probability that the interval holds it
     * @param expectedLength the mean length of the interval
     * @param missBelow the probability that the whole interval lies below it
     * @param missAbove the probability that the whole interval lies above it
     */
    public record Point(double theta, double coverage, double expectedLength, double missBelow, double missAbove) {}

    /**
     * The infimum of the coverage over a range of signals.
     *
     * @param theta where it lies: usually just beside this end of an interval, since the end itself is covered
     * @param miss one less the infimum, which keeps its digits at high levels
     */
    public record WorstCase(double theta, double miss) {
        /** Returns the infimum. */
        public double coverage() {
            return 1 - miss;
        }
    }

    private final IntervalRule rule;
    private final double background;

    private Coverage(IntervalRule rule, double background) {
        this.rule = rule;
        this.background = CountRange.checked("background", background);
    }

    /** Returns the coverage of a method. */
    public static Coverage of(Method method, ConfidenceLevel level, double background) {
        return new Coverage(IntervalRule.of(method, level, background), background);
    }

    /** Returns the coverage of any rule, ordered or not, when the count has the mean θ + {@code trueBackground}. */
    public static Coverage of(IntervalRule rule, double trueBackground) {
        return new Coverage(rule, trueBackground);
    }

    /** Returns the coverage, length and misses at one signal. */
    public Point at(double theta) {
        double mean = CountRange.mean(theta, background);
        CountRange counts = CountRange.likely(mean, mean);
        double[] probabilities = counts.probabilities(mean);
        double covered = 0;
        double length = 0;
        double below = 0;
        double above = 0;
        for (int i = 0; i < probabilities.length; i++) {
            double p = probabilities[i];
            if (p > 0) {
                Interval interval = interval(counts.first() + i);
                length += p * interval.length();
                below += interval.upper() < theta ? p : 0;
                above += interval.lower() > theta ? p : 0;
                covered += interval.contains(theta) ? p : 0;
            }
        }
        // The smaller side has the smaller rounding error.
        return new Point(theta, covered < 0.5 ? covered : 1 - (below + above), length, below, above);
    }

    /**
     * Returns the worst case over all signals from {@code from} to {@code to}, not just over a grid of them.
     *
     * @throws IllegalArgumentException if the range is reversed or spans more than two million counts
     */
    public WorstCase worst(double from, double to) {
        CountRange counts = countsFor(from, to);
        return new CoverageSweep(counts, intervals(counts), background).worst(from, to);
    }

    /**
     * Returns the signals in a range at which the coverage jumps, in order: the ends of the intervals.
     *
     * @throws IllegalArgumentException if the range is reversed or spans more than two million counts
     */
    public double[] jumps(double from, double to) {
        return Arrays.stream(intervals(countsFor(from, to)))
                .flatMapToDouble(interval -> DoubleStream.of(interval.lower(), interval.upper()))
                .filter(end -> end >= from && end <= to)
                .sorted()
                .distinct()
                .toArray();
    }

    private CountRange countsFor(double from, double to) {
        CountRange counts = CountRange.likely(CountRange.mean(from, background), CountRange.mean(to, background));
        if (from > to || counts.size() > MAX_COUNTS_IN_RANGE) {
            throw new IllegalArgumentException("the range of theta from " + from + " to " + to
                    + " must run upward and span at most " + MAX_COUNTS_IN_RANGE + " counts");
        }
        return counts;
    }

    private Interval[] intervals(CountRange counts) {
        Interval[] intervals = new Interval[counts.size()];
        Arrays.setAll(intervals, i -> interval(counts.first() + i));
        return intervals;
    }

    private Interval interval(long count) {
        Interval interval = rule.interval(count);
        if (!(interval.lower() <= interval.upper())) {
            throw new IllegalArgumentException(
                    "the rule gives " + interval + " for count " + count + ", which is no interval");
        }
        return interval;
    }
}
