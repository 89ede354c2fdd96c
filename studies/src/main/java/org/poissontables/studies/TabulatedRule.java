package org.poissontables.studies;

import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.generator.Intervals;
import org.poissontables.studies.counts.CountRange;

/** A method's intervals, solved a page of counts at a time: a study needs those near its means, not all from 0. */
@SuppressWarnings("serial") // Only its Key is ever written.
final class TabulatedRule implements IntervalRule {
    private static final int PAGE = 32;
    /** Some 16 MB, and more than the counts of any one mean. */
    private static final int MAX_PAGES = 1 << 15;

    /** Whole pages up to here are within the range of every method. */
    private static final long MAX_PAGED_COUNT = 1_000_000_000 - PAGE;

    private record Key(Method method, double alpha, double background) implements Serializable {
        private Object readResolve() {
            return new TabulatedRule(method, alpha, background);
        }
    }

    private final Intervals intervals;
    private final double background;
    private final Map<Long, double[]> pages = new ConcurrentHashMap<>();

    TabulatedRule(Method method, double alpha, double background) {
        intervals = Intervals.of(method, ConfidenceLevel.ofAlpha(alpha));
        this.background = CountRange.checked("background", background);
    }

    @Override
    public Interval interval(long count) {
        if (count < 0 || count > MAX_PAGED_COUNT) {
            return intervals.interval(count, background);
        }
        if (pages.size() > MAX_PAGES) {
            pages.clear();
        }
        double[] page = pages.computeIfAbsent(count / PAGE, this::solvePage);
        int at = 2 * (int) (count % PAGE);
        return new Interval(page[at], page[at + 1]);
    }

    private double[] solvePage(long index) {
        double[] page = new double[2 * PAGE];
        for (int i = 0; i < PAGE; i++) {
            Interval interval = intervals.interval(index * PAGE + i, background);
            page[2 * i] = interval.lower();
            page[2 * i + 1] = interval.upper();
        }
        return page;
    }

    private Object writeReplace() {
        return new Key(intervals.method(), intervals.level().alpha(), background);
    }
}
