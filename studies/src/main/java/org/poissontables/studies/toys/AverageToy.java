package org.poissontables.studies.toys;

import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** Draws the counts of several equal runs, and averages them with the inverse squares of their error bars. */
final class AverageToy implements Toy {
    /**
     * With whole counts, an end often is the true mean exactly. The interval is closed, so rounding must not decide.
     */
    private static final double CLOSED = 1 + 1e-12;

    private final DiscreteSampler sampler;
    private final double[] weights;
    private final double[] weightedResiduals;
    private final int runs;

    private AverageToy(DiscreteSampler sampler, double[] weights, double[] weightedResiduals, int runs) {
        this.sampler = sampler;
        this.weights = weights;
        this.weightedResiduals = weightedResiduals;
        this.runs = runs;
    }

    /** Works in counts: the exposure and the background scale and shift the average and the truth alike. */
    static Function<UniformRandomProvider, Toy> prepare(LongToDoubleFunction errorBar, int runs, double mean) {
        CountTable table = new CountTable(mean);
        double[] weights = new double[table.counts().size()];
        double[] weightedResiduals = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            long count = table.counts().first() + i;
            double bar = errorBar.applyAsDouble(count);
            // Only the true variance can be 0, and then every count equals the mean.
            weights[i] = bar == 0 ? 1 : 1 / (bar * bar);
            weightedResiduals[i] = weights[i] * ((double) count - mean);
        }
        return random -> new AverageToy(table.indexSampler(random), weights, weightedResiduals, runs);
    }

    @Override
    public boolean covers() {
        double weight = 0;
        double residual = 0;
        for (int run = 0; run < runs; run++) {
            int index = sampler.sample();
            weight += weights[index];
            residual += weightedResiduals[index];
        }
        // |residual / weight| ≤ 1 / √weight.
        return residual * residual <= weight * CLOSED;
    }
}
