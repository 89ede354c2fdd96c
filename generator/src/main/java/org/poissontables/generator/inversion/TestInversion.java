package org.poissontables.generator.inversion;

import org.apache.commons.numbers.core.DD;
import org.poissontables.Interval;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.numerics.CountWindow;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Tails;

/**
 * The interval from the lowest to the highest mean at which a test accepts the count n.
 *
 * <p>Between two tie points the counts that outrank n form one {@link CountWindow}, and the p-value is its miss: a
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
                m -> !acceptedAtTie(new CountWindow(n + 1, m - 1), n, m), (long) guess + 1, lastTiedAtBound(n) + 1);
    }

    /** All counts up to b rank first at the mean b, and those above n outrank it from there on. */
    private long lastTiedAtBound(long n) {
        return Math.max(n, (long) b);
    }

    double upper(long n, long firstRejectedTie) {
        return signal(upperPlace(n, firstRejectedTie));
    }

    double lower(long n) {
        return signal(lowerPlace(n));
    }

    Place upperPlace(long n, long firstRejectedTie) {
        long m = firstRejectedTie - 1;
        CountWindow beyond = new CountWindow(n + 1, m);
        return acceptedAtTie(beyond, n, m) ? new Place.Rise(beyond) : new Place.Tie(n, m);
    }

    Place lowerPlace(long n) {
        if ((double) n <= b || (b > 0 && new CountWindow(0, n - 1).missExceeds(alpha, b, () -> DD.of(b)))) {
            return Place.BOUND;
        }
        double guess = square(Math.max(0, Math.sqrt((double) n) - z));
        long k = Roots.firstPassing(
                j -> j >= n - 1 || acceptedAtTie(new CountWindow(j + 1, n - 1), j, n),
                Math.min((long) guess, n - 1),
                0);
        CountWindow beyond = new CountWindow(k, n - 1);
        return acceptedAtTie(beyond, k, n) ? new Place.Fall(beyond) : new Place.Tie(k, n);
    }

    /** Returns the mean at a place. A root lies between the two tie points at which its window outranks n. */
    DD mean(Place place) {
        if (place instanceof Place.Tie tie) {
            return ranking.tie(tie.k(), tie.m());
        }
        if (place instanceof Place.Rise rise) {
            CountWindow window = rise.window();
            double from = ranking.estimateTie(window.first() - 1, window.last());
            double to = ranking.estimateTie(window.first() - 1, window.last() + 1);
            return window.riseWithin(alpha, from, to - from, from, to);
        }
        if (place instanceof Place.Fall fall) {
            CountWindow window = fall.window();
            if (window.first() == 0) {
                return window.fall(alpha);
            }
            double from = ranking.estimateTie(window.first() - 1, window.last() + 1);
            double to = ranking.estimateTie(window.first(), window.last() + 1);
            return window.fallWithin(alpha, from, to - from, from, to);
        }
        return DD.of(b);
    }

    /** Returns whether n is accepted at the tie point of k and m, given the counts that outrank it there. */
    private boolean acceptedAtTie(CountWindow outranking, long k, long m) {
        return outranking.last() < outranking.first()
                || outranking.missExceeds(alpha, ranking.estimateTie(k, m), () -> ranking.tie(k, m));
    }

    private double signal(Place place) {
        return Math.max(0, mean(place).subtract(b).hi());
    }

    private static double square(double x) {
        return x * x;
    }
}
