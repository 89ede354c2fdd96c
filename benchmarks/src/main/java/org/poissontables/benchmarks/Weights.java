package org.poissontables.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.poissontables.WeightedColumn;
import org.poissontables.generator.WeightedIntervals;
import org.poissontables.tables.BundledTable;

/** Weighted bins of 1 to 1000 events, spread evenly in the logarithm, whose weights run from 0.2 to 1.8. */
@State(Scope.Thread)
public class Weights {
    private static final int SOLVED = 256;

    private final double[] sumw = new double[Mixes.BINS];
    private final double[] sumw2 = new double[Mixes.BINS];
    private final double[] down = new double[Mixes.BINS];
    private final double[] up = new double[Mixes.BINS];
    private final WeightedColumn column = BundledTable.open().weighted(Fixtures.ONE_SIGMA);
    private final WeightedIntervals solver = WeightedIntervals.of(Fixtures.ONE_SIGMA, 1);

    /** Fills the histogram. */
    @Setup
    public void setUp() {
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(8L);
        for (int bin = 0; bin < Mixes.BINS; bin++) {
            for (int events = (int) Math.pow(1000, random.nextDouble()); events > 0; events--) {
                double weight = random.nextDouble(0.2, 1.8);
                sumw[bin] += weight;
                sumw2[bin] += weight * weight;
            }
        }
    }

    @Benchmark
    @OperationsPerInvocation(Mixes.BINS)
    public void column() {
        column.errorBars(sumw, sumw2, 1, down, up);
    }

    @Benchmark
    @OperationsPerInvocation(SOLVED)
    public void solved(Blackhole sink) {
        for (int i = 0; i < SOLVED; i++) {
            sink.consume(solver.interval(sumw[i], sumw2[i]));
        }
    }
}
