package org.poissontables.generator.inversion;

import org.apache.commons.numbers.core.DD;
import org.poissontables.Interval;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.numerics.Factorials;
import org.poissontables.generator.numerics.Local;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Window;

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
        // Up to a background of n the tie points stand still, so no tooth starts before it.
        double from = Math.max(b, (double) n);
        LikelihoodRanking ranking = new LikelihoodRanking(from);
        // An accepted tie point that is below its window's peak will be rejected and then accepted again.
        for (long m = firstRejected; m > n + 1 && (double) m > from; m--) {
            double tie = ranking.estimateTie(n, m);
            Window window = new Window(n + 1, m - 1);
            boolean ahead = m == firstRejected || tie < window.peak().hi();
            // The tie point gains less than the background does, so tie − from bounds the tooth.
            if (!ahead || tie - from < upper - 1e-12 * tie || !window.reaches(alpha)) {
                break;
            }
            upper = Math.max(upper, tooth(n, m, window.fall(alpha), from));
        }
        return new Interval(plain.lower(n), upper);
    }

    /** Returns the signal at the background where the tie point of n and m is {@code fall}, or 0 if there is none. */
    private static double tooth(long n, long m, DD fall, double from) {
        if (fall.hi() >= (double) m) {
            return 0;
        }
        double count = (double) n;
        // At that background b′, deviance(n, b′) = deviance(n, fall) − deviance(m, fall).
        DD target = Factorials.deviance(count, fall).subtract(Factorials.deviance((double) m, fall));
        if (target.hi() <= 0) {
            return 0;
        }
        if (n == 0) {
            return fall.subtract(target).hi();
        }
        double estimate = Roots.estimate(
                x -> x - count - count * Math.log1p((x - count) / count) - target.hi(), from, 1, from, fall.hi());
        DD background = Roots.polish(
                x -> new Local(
                        Factorials.deviance(count, x).subtract(target), 1 - count / x.hi(), count / (x.hi() * x.hi())),
                estimate);
        return fall.subtract(background).hi();
    }
}
