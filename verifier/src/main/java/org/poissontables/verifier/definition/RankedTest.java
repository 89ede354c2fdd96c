package org.poissontables.verifier.definition;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpMath;

/**
 * Accepts a count if those that rank no better have a probability above α. It ranks counts, and knows no tie points.
 */
final class RankedTest implements Definition {
    /** Gives each count a merit at one mean. Merit rises with the count and then falls. */
    interface Merit {
        LongFunction<Dfp> at(Dfp mean, Distribution distribution);
    }

    static final Merit PROBABILITY = (mean, distribution) -> distribution::exactly;
    static final Merit NEARNESS =
            (mean, distribution) -> k -> mean.subtract(Digits.whole(k)).abs().negate();
    static final Merit SMALLER_TAIL = (mean, distribution) -> k -> Digits.max(
                    distribution.atMost(k).negate(), distribution.atLeast(k).negate())
            .negate();

    private final Merit merit;
    private final Dfp alpha;
    private final Dfp lowestMean;

    RankedTest(Merit merit, Dfp alpha, Dfp lowestMean) {
        this.merit = merit;
        this.alpha = alpha;
        this.lowestMean = lowestMean;
    }

    /** Returns the merit ln(f(k; μ) / f(k; max(k, b))). */
    static Merit likelihoodRatio(Dfp b) {
        Map<Long, Dfp> best = new HashMap<>();
        return (mean, distribution) -> {
            Dfp logMean = DfpMath.log(mean);
            return k -> logMean.multiply(Digits.whole(k))
                    .subtract(mean)
                    .subtract(best.computeIfAbsent(k, j -> bestFit(j, b)));
        };
    }

    /** Returns k ln μ − μ at the best allowed mean. */
    static Dfp bestFit(long k, Dfp b) {
        Dfp mean = Digits.max(Digits.whole(k), b);
        return k == 0
                ? mean.negate()
                : DfpMath.log(mean).multiply(Digits.whole(k)).subtract(mean);
    }

    @Override
    public boolean inside(long n, boolean upperEnd, Dfp mean) {
        if (!mean.greaterThan(lowestMean)) {
            return upperEnd;
        }
        if (!upperEnd && !Digits.whole(n).greaterThan(lowestMean)) {
            // Such a count ranks first at the lowest mean.
            return true;
        }
        Distribution distribution = new Distribution(mean);
        long from = lastOutranking(n, -1, mean, distribution);
        long to = lastOutranking(n, 1, mean, distribution);
        if (from == n && to == n) {
            return true;
        }
        return (to > n ? distribution.outside(n + 1, to) : distribution.outside(from, n - 1)).greaterThan(alpha);
    }

    /** Returns the farthest count in one direction that outranks n, or n if none does. */
    long lastOutranking(long n, int direction, Dfp mean, Distribution distribution) {
        LongFunction<Dfp> merits = merit.at(mean, distribution);
        Dfp own = merits.apply(n);
        long better = n;
        long worse = direction < 0 ? -1 : Math.max(n, distribution.last()) + 1;
        while (Math.abs(worse - better) > 1) {
            long middle = (better + worse) / 2;
            if (merits.apply(middle).greaterThan(own)) {
                better = middle;
            } else {
                worse = middle;
            }
        }
        return better;
    }
}
