package org.poissontables.benchmarks;

import java.util.Random;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.poissontables.Interval;
import org.poissontables.Method;
import org.poissontables.generator.IntervalSolver;

/** One Garwood interval at 1σ from the Java libraries that people use, and one direct Feldman–Cousins interval. */
@State(Scope.Thread)
public class Peers {
    private static final int INTERVALS = 64;

    private final double tail = Fixtures.ONE_SIGMA.alpha() / 2;
    private final int[] smallCounts = new Random(3).ints(INTERVALS, 1, 1001).toArray();
    private final int[] largeCounts = new Random(3).ints(INTERVALS, 1, 100_001).toArray();
    private long count = 10;
    private double background = 3;

    @Benchmark
    @OperationsPerInvocation(INTERVALS)
    public double statistics() {
        return byStatistics(smallCounts);
    }

    @Benchmark
    @OperationsPerInvocation(INTERVALS)
    public double statisticsLarge() {
        return byStatistics(largeCounts);
    }

    private double byStatistics(int[] counts) {
        double sum = 0;
        for (int n : counts) {
            sum += GammaDistribution.of(n, 1).inverseCumulativeProbability(tail);
            sum += GammaDistribution.of(n + 1, 1).inverseSurvivalProbability(tail);
        }
        return sum;
    }

    @Benchmark
    @OperationsPerInvocation(INTERVALS)
    public double math3() {
        double sum = 0;
        for (int n : smallCounts) {
            sum += math3Quantile(n, tail) + math3Quantile(n + 1, 1 - tail);
        }
        return sum;
    }

    /** With no random generator, which is costly to seed and is not used. */
    @SuppressWarnings("NullAway")
    private static double math3Quantile(int shape, double p) {
        return new org.apache.commons.math3.distribution.GammaDistribution(null, shape, 1)
                .inverseCumulativeProbability(p);
    }

    @Benchmark
    public Interval feldmanCousins() {
        return IntervalSolver.of(Method.FELDMAN_COUSINS, Fixtures.NINETY).interval(count, background);
    }
}
