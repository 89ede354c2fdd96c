package org.poissontables.studies.toys;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.poissontables.generator.Intervals;
import org.poissontables.generator.UncertainBackground;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.studies.counts.CountRange;

/**
 * Draws a count in the signal region and one in the control region. Both ends of the interval rise with the first, so
 * for each value of the second, the counts that cover are one range, which is tabulated.
 */
final class OnOffToy implements Toy {
    private final DiscreteSampler on;
    private final DiscreteSampler off;
    private final int[] firstCovering;
    private final int[] firstPast;

    private OnOffToy(DiscreteSampler on, DiscreteSampler off, int[] firstCovering, int[] firstPast) {
        this.on = on;
        this.off = off;
        this.firstCovering = firstCovering;
        this.firstPast = firstPast;
    }

    static Function<UniformRandomProvider, Toy> prepare(Intervals intervals, double theta, double b, double tau) {
        CountTable on = new CountTable(CountRange.mean(theta, b));
        CountTable off = new CountTable(b * tau);
        CountRange counts = on.counts();
        int[] firstCovering = new int[off.counts().size()];
        int[] firstPast = new int[firstCovering.length];
        for (int i = 0; i < firstCovering.length; i++) {
            UncertainBackground background =
                    UncertainBackground.onOff(off.counts().first() + i, tau);
            firstCovering[i] = (int) Roots.firstPassing(
                    n -> n >= counts.size()
                            || background
                                            .interval(intervals, counts.first() + n)
                                            .upper()
                                    >= theta,
                    firstCovering[Math.max(0, i - 1)],
                    0);
            firstPast[i] = (int) Roots.firstPassing(
                    n -> n >= counts.size()
                            || background
                                            .interval(intervals, counts.first() + n)
                                            .lower()
                                    > theta,
                    firstPast[Math.max(0, i - 1)],
                    0);
        }
        return random -> new OnOffToy(on.indexSampler(random), off.indexSampler(random), firstCovering, firstPast);
    }

    @Override
    public boolean covers() {
        int n = on.sample();
        int m = off.sample();
        return n >= firstCovering[m] && n < firstPast[m];
    }
}
