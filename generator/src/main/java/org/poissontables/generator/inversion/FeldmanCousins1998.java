package org.poissontables.generator.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.apache.commons.numbers.core.DD;
import org.poissontables.Interval;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.construction.Segment;
import org.poissontables.generator.construction.Shape;
import org.poissontables.generator.numerics.CountWindow;
import org.poissontables.generator.numerics.Elementary;
import org.poissontables.generator.numerics.Factorials;
import org.poissontables.generator.numerics.Local;
import org.poissontables.generator.numerics.Roots;

/**
 * Feldman–Cousins with the upper end raised to its supremum over all larger backgrounds.
 *
 * <p>As the background grows past n, the tie point of n and m moves up. When it reaches the fall of the window from n +
 * 1 to m − 1 it is accepted, and the upper end jumps to it: that is tooth m of a sawtooth. Teeth shrink as m grows, so
 * the first one ahead decides.
 */
public final class FeldmanCousins1998 implements Construction {
    private final double alpha;
    private final double b;
    private final TestInversion plain;

    /** Creates the intervals at one level and background. */
    public FeldmanCousins1998(double alpha, double b) {
        this.alpha = alpha;
        this.b = b;
        plain = new TestInversion(new LikelihoodRanking(b), alpha, b);
    }

    @Override
    public Interval interval(long n) {
        long firstRejected = plain.firstRejectedTie(n);
        double upper = plain.upper(n, firstRejected);
        return new Interval(
                plain.lower(n),
                Math.max(upper, highestTooth(n, firstRejected, upper).hi()));
    }

    /**
     * Returns a count's ends as functions of the background. The plain upper end falls on each of its segments, and
     * the same teeth lie ahead of all of it, so it is flat from where it meets the highest of them.
     */
    public static Shape shape(double alpha, long n, double reach) {
        Shape plain = FeldmanCousinsShape.of(alpha, n, reach);
        List<Segment> upper = new ArrayList<>();
        double height = Double.NaN;
        for (int i = 0; i < plain.upper().size(); i++) {
            Segment segment = plain.upper().get(i);
            double last = Segment.last(plain.upper(), i, reach);
            FeldmanCousins1998 atLast = new FeldmanCousins1998(alpha, last);
            DD tooth = atLast.highestTooth(
                    n, atLast.plain.firstRejectedTie(n), segment.at(last).hi());
            DoublePredicate raised = background -> Elementary.less(segment.at(background), tooth);
            if (!raised.test(segment.start())) {
                upper.add(segment);
                height = Double.NaN;
            }
            if (raised.test(last) && tooth.hi() != height) {
                double from = segment.start();
                upper.add(Segment.flat(
                        raised.test(from) ? from : Roots.firstPassingDouble(raised, last, from, last), tooth));
                height = tooth.hi();
            }
        }
        return new Shape(plain.lower(), upper);
    }

    /** Returns the highest tooth ahead, or something lower if none is above the plain upper end. */
    private DD highestTooth(long n, long firstRejected, double plainUpper) {
        DD highest = DD.ZERO;
        // Up to a background of n the tie points stand still, so no tooth starts before it.
        double from = Math.max(b, (double) n);
        LikelihoodRanking ranking = new LikelihoodRanking(from);
        // An accepted tie point that is below its window's peak will be rejected and then accepted again.
        for (long m = firstRejected; m > n + 1 && (double) m > from; m--) {
            double tie = ranking.estimateTie(n, m);
            CountWindow window = new CountWindow(n + 1, m - 1);
            boolean ahead = m == firstRejected || tie < window.peak().hi();
            // The tie point gains less than the background does, so tie − from bounds the tooth.
            if (!ahead || tie - from < Math.max(plainUpper, highest.hi()) - 1e-12 * tie || !window.reaches(alpha)) {
                break;
            }
            DD tooth = tooth(n, m, window.fall(alpha), from);
            highest = Elementary.less(highest, tooth) ? tooth : highest;
        }
        return highest;
    }

    /** Returns the signal at the background where the tie point of n and m is {@code fall}, or 0 if there is none. */
    private static DD tooth(long n, long m, DD fall, double from) {
        if (fall.hi() >= (double) m) {
            return DD.ZERO;
        }
        double count = (double) n;
        // At that background b′, deviance(n, b′) = deviance(n, fall) − deviance(m, fall).
        DD target = Factorials.deviance(count, fall).subtract(Factorials.deviance((double) m, fall));
        if (target.hi() <= 0) {
            return DD.ZERO;
        }
        if (n == 0) {
            return fall.subtract(target);
        }
        double estimate = Roots.estimate(
                x -> x - count - count * Math.log1p((x - count) / count) - target.hi(), from, 1, from, fall.hi());
        DD background = Roots.polish(
                x -> new Local(
                        Factorials.deviance(count, x).subtract(target), 1 - count / x.hi(), count / (x.hi() * x.hi())),
                estimate);
        return fall.subtract(background);
    }
}
