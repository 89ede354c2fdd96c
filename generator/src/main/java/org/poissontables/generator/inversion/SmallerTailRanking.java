package org.poissontables.generator.inversion;

import org.apache.commons.numbers.core.DD;
import org.poissontables.generator.numerics.PreciseTails;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Tails;

/** Blaker's ranking: k and m tie where Prob(N ≥ m) = Prob(N ≤ k). */
public final class SmallerTailRanking implements Ranking {
    @Override
    public DD tie(long k, long m) {
        return Roots.polish(
                mean -> PreciseTails.of((double) m, mean)
                        .localAtLeast()
                        .plus(PreciseTails.of(k + 1.0, mean).localBelow().negate()),
                estimateTie(k, m));
    }

    @Override
    public double estimateTie(long k, long m) {
        // Each tail is about that of a likelihood ratio at the count moved by a continuity and a skewness term.
        double guess = LikelihoodRanking.unboundedTie(k + 2.0 / 3, m - 1.0 / 3);
        return Roots.estimate(
                mean -> Tails.logRatio(Tails.atLeast((double) m, mean), Tails.below(k + 1.0, mean)),
                guess,
                0.05 / guess,
                0,
                (double) m);
    }

    @Override
    public double compare(long k, long m, DD mean) {
        return PreciseTails.of((double) m, mean)
                .logAtLeast()
                .subtract(PreciseTails.of(k + 1.0, mean).logBelow())
                .hi();
    }
}
