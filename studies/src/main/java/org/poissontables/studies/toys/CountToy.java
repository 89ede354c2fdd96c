package org.poissontables.studies.toys;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.poissontables.studies.IntervalRule;
import org.poissontables.studies.counts.CountRange;

/** Draws one count, and looks up whether its interval covers. */
final class CountToy implements Toy {
    private final DiscreteSampler sampler;
    private final byte[] covering;

    private CountToy(DiscreteSampler sampler, byte[] covering) {
        this.sampler = sampler;
        this.covering = covering;
    }

    static Function<UniformRandomProvider, Toy> prepare(IntervalRule rule, double theta, double mean) {
        CountTable table = new CountTable(mean);
        byte[] covering = covering(rule, theta, table.counts());
        return random -> new CountToy(table.indexSampler(random), covering);
    }

    /** Returns 1 for each count whose interval holds θ, else 0: a tally then needs no branch. */
    static byte[] covering(IntervalRule rule, double theta, CountRange counts) {
        byte[] covering = new byte[counts.size()];
        for (int i = 0; i < covering.length; i++) {
            covering[i] = (byte) (rule.interval(counts.first() + i).contains(theta) ? 1 : 0);
        }
        return covering;
    }

    @Override
    public boolean covers() {
        return covering[sampler.sample()] == 1;
    }

    @Override
    public int countCovering(int toys) {
        DiscreteSampler draws = sampler;
        byte[] table = covering;
        int covered = 0;
        for (int i = 0; i < toys; i++) {
            covered += table[draws.sample()];
        }
        return covered;
    }
}
