package org.poissontables.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.Surface;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.studies.toys.Experiments;
import org.poissontables.tables.BundledTable;

/** A toy that estimates a background of 5 afresh from a sideband, and then takes Feldman–Cousins' interval at 90%. */
@State(Scope.Thread)
public class SidebandToys {
    private static final double SIGNAL = 2;
    private static final double BACKGROUND = 5;
    private static final double TAU = 3;

    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(9L);
    private final DiscreteSampler signalRegion = Experiments.poisson(random, SIGNAL + BACKGROUND);
    private final DiscreteSampler sideband = Experiments.poisson(random, TAU * BACKGROUND);
    private final Surface surface = BundledTable.open().surface(Method.FELDMAN_COUSINS, Fixtures.NINETY);
    private final IntervalSolver solver = IntervalSolver.of(Method.FELDMAN_COUSINS, Fixtures.NINETY);

    @Benchmark
    public boolean surface() {
        int n = signalRegion.sample();
        double b = sideband.sample() / TAU;
        return surface.lower(n, b) <= SIGNAL && SIGNAL <= surface.upper(n, b);
    }

    @Benchmark
    public boolean solved() {
        Interval interval = solver.interval(signalRegion.sample(), sideband.sample() / TAU);
        return interval.lower() <= SIGNAL && SIGNAL <= interval.upper();
    }
}
