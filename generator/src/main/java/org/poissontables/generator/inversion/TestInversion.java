package org.poissontables.generator.inversion;

import org.apache.commons.numbers.core.DD;
import org.poissontables.Interval;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Tails;
import org.poissontables.generator.numerics.Window;

/**
 * The interval from the lowest to the highest mean at which a test accepts the count n.
 *
 * <p>Between two tie points the counts that outrank n form one {@link Window}, and the p-value is that window's miss: a
 * U-shaped curve, which steps down at the next tie point. So the accepted set can have gaps. But the p-values at the
 * tie points fall steadily away from n, since each step loses more than the piece after it regains. A search therefore
 * finds the last accepted tie point, and the end is either that point or a root on the piece just beyond it.
 */
public final class TestInversion implements Construction {
    private final Ranking ranking;
    private final double alpha;
    private final double b;
    private final double z;
    private final double oneSidedZ;

    /** Inverts a test over the means from {@code b}, and reports the ends less {@code b}. */
    public TestInversion(Ranking ranking, double alpha, double b) {
        this.ranking = ranking;
        this.alpha = alpha;
        this.b = b;
        z = Tails.normalQuantile(alpha / 2);
        oneSidedZ = Tails.normalQuantile(alpha);
    }

    @Override
    public Interval interval(long n) {
        return new Interval(lower(n), upper(n, firstRejectedTie(n)));
    }

    /** Returns the first m such that n is rejected at its tie point with m. */
    long firstRejectedTie(long n) {
        double twoSided = square(Math.sqrt((double) n) + z);
        double guess = Math.max(twoSided, b + oneSidedZ * Math.sqrt(b) + oneSidedZ * oneSidedZ / 2);
        return Roots.firstPassing(
                m -> !acceptedAtTie(new Window(n + 1, m - 1), n, m), (long) guess + 1, lastTiedAtBound(n) + 1);
    }

    /** All counts up to b rank first at the mean b, and those above n outrank it from there on. */
    private long lastTiedAtBound(long n) {
        return Math.max(n, (long) b);
    }

    double upper(long n, long firstRejectedTie) {
        long m = firstRejectedTie - 1;
        Window beyond = new Window(n + 1, m);
        if (!acceptedAtTie(beyond, n, m)) {
            return signal(ranking.tie(n, m));
        }
        double from = ranking.estimateTie(n, m);
        double to = ranking.estimateTie(n, m + 1);
        return signal(beyond.riseWithin(alpha, from, to - from, from, to));
    }

    double lower(long n) {
        if ((double) n <= b || (b > 0 && new Window(0, n - 1).missExceeds(alpha, b, () -> DD.of(b)))) {
            return 0;
        }
        double guess = square(Math.max(0, Math.sqrt((double) n) - z));
        long k = Roots.firstPassing(
                j -> j >= n - 1 || acceptedAtTie(new Window(j + 1, n - 1), j, n), Math.min((long) guess, n - 1), 0);
        Window beyond = new Window(k, n - 1);
        if (!acceptedAtTie(beyond, k, n)) {
            return signal(ranking.tie(k, n));
        }
        if (k == 0) {
            return signal(beyond.fall(alpha));
        }
        double from = ranking.estimateTie(k - 1, n);
        double to = ranking.estimateTie(k, n);
        return signal(beyond.fallWithin(alpha, from, to - from, from, to));
    }

    /** Returns whether n is accepted at the tie point of k and m, given the counts that outrank it there. */
    private boolean acceptedAtTie(Window outranking, long k, long m) {
        return outranking.last() < outranking.first()
                || outranking.missExceeds(alpha, ranking.estimateTie(k, m), () -> ranking.tie(k, m));
    }

    private double signal(DD mean) {
        return Math.max(0, mean.subtract(b).hi());
    }

    private static double square(double x) {
        return x * x;
    }

    /** Returns the probability of a count that ranks no better than n, at a mean above 0. */
    public static double pValue(Ranking ranking, long n, DD mean) {
        long mirror = Math.round(2 * mean.hi()) - n;
        Window outranking;
        if (ranking.compare(n, n + 1, mean) > 0) {
            outranking =
                    new Window(n + 1, Roots.firstPassing(m -> ranking.compare(n, m, mean) <= 0, mirror, n + 2) - 1);
        } else if (n > 0 && ranking.compare(n - 1, n, mean) < 0) {
            outranking =
                    new Window(Roots.firstPassing(k -> k >= n || ranking.compare(k, n, mean) < 0, mirror, 0), n - 1);
        } else {
            return 1;
        }
        return outranking.preciseMiss(mean).value().hi();
    }
}
