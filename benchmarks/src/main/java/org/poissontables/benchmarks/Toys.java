package org.poissontables.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.poissontables.Method;
import org.poissontables.studies.IntervalRule;
import org.poissontables.studies.toys.Experiment;
import org.poissontables.studies.toys.Experiments;
import org.poissontables.studies.toys.Tally;
import org.poissontables.studies.toys.Toy;
import org.poissontables.studies.toys.ToyStudy;

/** Plain toys at a mean of 8, beside bare draws from Commons RNG's alias sampler on the same generator. */
@State(Scope.Thread)
@OperationsPerInvocation(Toys.TOYS)
public class Toys {
    static final int TOYS = 4096;

    private static final double MEAN = 8;
    private static final int STUDY_TOYS = 128 << 20;

    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(7L);
    private final Experiment experiment = Experiments.count(IntervalRule.of(Method.GARWOOD, Fixtures.ONE_SIGMA, 0), 0);
    private final Toy toy = experiment.start(MEAN, random);
    private final ToyStudy study = ToyStudy.of(experiment, new double[] {MEAN}, STUDY_TOYS, 1);
    /** Padded to 2048 slots, its fastest form. */
    private final DiscreteSampler alias = AliasMethodDiscreteSampler.of(
            random,
            IntStream.range(0, 64)
                    .mapToDouble(PoissonDistribution.of(MEAN)::probability)
                    .toArray(),
            5);

    private static int draw(DiscreteSampler sampler) {
        int sum = 0;
        for (int i = 0; i < TOYS; i++) {
            sum += sampler.sample();
        }
        return sum;
    }

    @Benchmark
    public int toy() {
        return toy.countCovering(TOYS);
    }

    @Benchmark
    public int alias() {
        return draw(alias);
    }

    @Benchmark
    @OperationsPerInvocation(STUDY_TOYS)
    public List<Tally> oneThread() throws InterruptedException {
        return study.run(1, done -> {});
    }

    @Benchmark
    @OperationsPerInvocation(STUDY_TOYS)
    public List<Tally> twoThreads() throws InterruptedException {
        return study.run(2, done -> {});
    }
}
