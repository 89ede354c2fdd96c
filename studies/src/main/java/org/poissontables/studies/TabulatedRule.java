package org.poissontables.studies;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.generator.Intervals;
import org.poissontables.studies.counts.CountRange;
import org.poissontables.text.Decimals;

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
            page[2 * i] = asTyped(interval.lower());
            page[2 * i + 1] = asTyped(interval.upper());
        }
        return page;
    }

    /**
     * Some ends for the mean are multiples of ½, such as score's. Less b in decimal, such an end is the very θ that a
     * user types for it, and the closed interval holds that θ: 5 − 3.2 is 1.8, not the double below.
     */
    private double asTyped(double end) {
        double mean = Math.rint(2 * (end + background)) / 2;
        boolean onTie = background > 0
                && end != 0
                && intervals.method().subtractsBackground()
                && Double.isFinite(end)
                && mean - background == end;
        return onTie ? Decimals.nearest(new BigDecimal(mean).subtract(Decimals.shortest(background))) : end;
    }

    private Object writeReplace() {
        return new Key(intervals.method(), intervals.level().alpha(), background);
    }
}
