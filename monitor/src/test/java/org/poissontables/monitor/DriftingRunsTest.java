package org.poissontables.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poissontables.monitor.BruteForce.TABLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;

/** Each simulated run against the 20 before it, at 5σ and with no exposures. docs/monitoring.md has the figures. */
class DriftingRunsTest {
    private static final int GOOD = 20;
    private static final int TRIED = 1000;
    private static final double DRIFT = 0.1;
    /** A bin that expects this many counts is busy. */
    private static final double BUSY = 100;

    /** Takes the bins, the share of a bin's drift that carries over to the next run, and the tolerance. */
    @ParameterizedTest
    @CsvSource({"20, 0, 0", "40, 0, 0", "40, 0.7, 0", "100, 0, 0.4", "1000, 0, 0.5"})
    void healthyRunsPassAndFaultsAreFound(int bins, double memory, double tolerance) {
        Figures figures = measure(bins, memory, tolerance);
        assertThat(figures.alarms()).isLessThanOrEqualTo(TRIED * 6 / 100);
        assertThat(figures.dead()).isGreaterThanOrEqualTo(TRIED * 95 / 100);
        assertThat(figures.alone()).isGreaterThanOrEqualTo(TRIED * 90 / 100);
    }

    @ParameterizedTest
    @CsvSource({"100, 105", "1000, 691"})
    void aLargeHistogramNeedsATolerance(int bins, int alarms) {
        assertThat(measure(bins, 0, 0).alarms()).isCloseTo(alarms, within(10));
    }

    /** Takes the bins, the drift's memory, and the most healthy runs in 100 that may alarm. */
    @ParameterizedTest
    @CsvSource({"16, 0, 3", "195, 0.7, 2", "1000, 0, 1"})
    void regionsNeedNoTolerance(int bins, double memory, int alarms) {
        UniformRandomProvider random = BruteForce.random(bins);
        List<long[]> runs = simulate(random, bins, memory);
        int[] counted = new int[3];
        for (int r = GOOD; r < runs.size(); r += 5) {
            Reference.Builder builder = Reference.builder(TABLE, ConfidenceLevel.sigma(5));
            runs.subList(r - GOOD, r).forEach(good -> builder.add(Counts.of(good)));
            Regions regions = builder.regions(bins);
            long[] run = runs.get(r);
            counted[0] += regions.find(Counts.of(run)).isEmpty() ? 0 : 1;

            int[] busy = IntStream.range(0, bins).filter(i -> run[i] >= BUSY).toArray();
            int victim = busy[random.nextInt(busy.length)];
            long[] faulty = run.clone();
            faulty[victim] = 0;
            counted[1] += regions.find(Counts.of(faulty)).stream().anyMatch(each -> each.first(0) == victim) ? 1 : 0;

            int hot = random.nextInt(bins);
            faulty = run.clone();
            faulty[hot] = Arrays.stream(run).sum() - run[hot];
            List<Region> found = regions.find(Counts.of(faulty));
            counted[2] += found.size() == 1 && found.get(0).first(0) == hot ? 1 : 0;
        }
        assertThat(counted[0]).isLessThanOrEqualTo(TRIED / 5 * alarms / 100);
        assertThat(counted[1]).isGreaterThanOrEqualTo(TRIED / 5 * 97 / 100);
        assertThat(counted[2]).isGreaterThanOrEqualTo(TRIED / 5 * 85 / 100);
    }

    private record Figures(int alarms, int dead, int alone) {}

    private static Figures measure(int bins, double memory, double tolerance) {
        UniformRandomProvider random = BruteForce.random(bins);
        List<long[]> runs = simulate(random, bins, memory);
        int alarms = 0;
        int dead = 0;
        int alone = 0;
        for (int r = GOOD; r < runs.size(); r++) {
            Reference.Builder builder =
                    Reference.builder(TABLE, ConfidenceLevel.sigma(5)).tolerance(tolerance);
            runs.subList(r - GOOD, r).forEach(good -> builder.add(Counts.of(good)));
            Reference reference = builder.build();
            long[] run = runs.get(r);
            alarms += ReferenceTest.outliers(reference, run).length > 0 ? 1 : 0;

            int[] busy = IntStream.range(0, bins).filter(i -> run[i] >= BUSY).toArray();
            int victim = busy[random.nextInt(busy.length)];
            long[] faulty = run.clone();
            faulty[victim] = 0;
            dead += Arrays.binarySearch(ReferenceTest.outliers(reference, faulty), victim) >= 0 ? 1 : 0;

            int hot = random.nextInt(bins);
            faulty = run.clone();
            faulty[hot] = Arrays.stream(run).sum() - run[hot];
            alone += Arrays.equals(ReferenceTest.outliers(reference, faulty), new int[] {hot}) ? 1 : 0;
        }
        return new Figures(alarms, dead, alone);
    }

    /** Bins hold from none to millions of counts, and runs differ in length by a factor of ten. */
    private static List<long[]> simulate(UniformRandomProvider random, int bins, double memory) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] drift = normal.samples(bins).toArray();
        List<long[]> runs = new ArrayList<>();
        while (runs.size() < GOOD + TRIED) {
            double length = Math.pow(10, random.nextDouble(-0.5, 0.5));
            long[] run = new long[bins];
            for (int bin = 1; bin < bins; bin++) {
                drift[bin] = memory * drift[bin] + Math.sqrt(1 - memory * memory) * normal.sample();
                double mean = Math.pow(10, -1 + 7.5 * bin / bins);
                run[bin] = BruteForce.draw(random, length * mean * Math.exp(DRIFT * drift[bin]));
            }
            runs.add(run);
        }
        return runs;
    }
}
