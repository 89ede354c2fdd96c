package org.poissontables.studies.toys;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.poissontables.studies.counts.CountRange;

/**
 * An alias table for the Poisson counts of one mean. Its probabilities have 53 bits. Those of Marsaglia's table have
 * 30, which rounds each by up to 5e-10 and would show in a 5σ tail.
 */
final class CountTable {
    /** Padding up to this size makes most draws a single read; it is the largest size of the library's fast form. */
    private static final int PADDED_BITS = 11;

    private final CountRange counts;
    private final SharedStateDiscreteSampler prototype;

    CountTable(double mean) {
        counts = CountRange.likely(mean, mean);
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(counts.size() - 1);
        prototype = AliasMethodDiscreteSampler.of(
                RandomSource.SPLIT_MIX_64.create(0L), counts.probabilities(mean), Math.max(0, PADDED_BITS - bits));
    }

    CountRange counts() {
        return counts;
    }

    /** Returns a sampler of the count less the first of the {@link #counts()}. */
    DiscreteSampler indexSampler(UniformRandomProvider random) {
        return prototype.withUniformRandomProvider(random);
    }
}
