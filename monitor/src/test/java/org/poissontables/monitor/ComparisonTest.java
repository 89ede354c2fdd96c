package org.poissontables.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poissontables.monitor.BruteForce.TABLE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;

class ComparisonTest {
    private final UniformRandomProvider random = BruteForce.random(3);

    private static Reference.Builder builder() {
        return Reference.builder(TABLE, ConfidenceLevel.sigma(5));
    }

    private long[] draw(double[] means) {
        return Arrays.stream(means)
                .mapToLong(mean -> BruteForce.draw(random, mean))
                .toArray();
    }

    private static double[] flat(int bins, double mean) {
        double[] means = new double[bins];
        Arrays.fill(means, mean);
        return means;
    }

    @Test
    void itHoldsWhatTheSeparateCallsGiveAndOutlivesTheCounts() {
        double[] means = random.doubles(900, -2, 5).map(u -> Math.pow(10, u)).toArray();
        Reference reference = builder()
                .add(Counts.of(draw(means)), 1)
                .add(Counts.of(draw(means)), 1)
                .mask(3)
                .build();
        long[] run = draw(means);
        IntStream.range(0, 40).forEach(bin -> run[bin] = 2 * run[bin] + 40);
        int[] outliers = ReferenceTest.outliers(reference, run);
        double[] z = new double[run.length];
        reference.z(Counts.of(run), z);
        double scale = reference.scale(Counts.of(run));
        Comparison result = reference.compare(Counts.of(run));
        assertThat(reference.compare(Counts.of(run), 3).scale()).isEqualTo(1.5);
        Arrays.fill(run, 0);

        assertThat(result.scale()).isEqualTo(scale);
        assertThat(result.outliers()).hasSizeGreaterThan(30).isEqualTo(outliers);
        assertThat(IntStream.range(0, z.length).mapToDouble(result::z).toArray())
                .isEqualTo(z);
        assertThat(result.expected(7)).isEqualTo(scale * (double) reference.count(7));
        double[] sorted = Arrays.stream(z).map(Math::abs).sorted().toArray();
        assertThat(Arrays.stream(result.worst(2)).mapToDouble(result::z).toArray())
                .containsExactly(sorted[899], sorted[898]);
        assertThat(result.worstZ()).isEqualTo(sorted[899]);
    }

    @Test
    void theFaintBinsAreThoseWhoseDeathIsNoOutlier() {
        double[] means = random.doubles(2000, -2, 2.5).map(u -> Math.pow(10, u)).toArray();
        Reference.Builder builder = builder().mask(0, 1, 2);
        IntStream.range(0, 3).forEach(run -> builder.add(Counts.of(draw(means)), 1));
        Reference reference = builder.build();
        Comparison result = reference.compare(Counts.of(draw(means)), 1);
        long expecting =
                IntStream.range(3, 2000).filter(bin -> reference.count(bin) > 0).count();
        int shown = reference.outliers(Counts.of(new int[2000]), 1, new int[0]);
        assertThat(result.expectingBins()).isEqualTo(expecting);
        assertThat(result.faintBins()).isEqualTo(expecting - shown).isBetween(500, 1500);
        assertThat(result.driftingBins()).isLessThan(10);
    }

    @Test
    void countsOfEverySizeAreKeptExactly() {
        long[] counts = IntStream.range(0, 1500)
                .mapToLong(bin -> bin % 3 == 0 ? 0 : (1L << bin % 54) - bin % 2)
                .toArray();
        Reference reference = builder().add(Counts.of(counts), 1).build();
        assertThat(IntStream.range(0, 1500).mapToLong(reference::count).toArray())
                .isEqualTo(counts);
    }

    private Reference flawed(int goodRuns, List<Integer> flawed, Consumer<long[]> flaw) {
        Reference.Builder builder = builder();
        for (int run = 0; run < goodRuns; run++) {
            long[] counts = draw(flat(20, 2000));
            if (flawed.contains(run)) {
                flaw.accept(counts);
            }
            builder.add(Counts.of(counts));
        }
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource({"5, 1, 400000", "5, 2, 400000", "20, 3, 9000", "2, 1, 1000000000", "5, 1, 0", "20, 2, 300"})
    void aGoodRunsOddBinIsNamedAndInNoTotal(int goodRuns, int flawedRuns, long count) {
        List<Integer> flawed = IntStream.rangeClosed(1, flawedRuns).boxed().toList();
        Reference reference = flawed(goodRuns, flawed, counts -> counts[7] = count);
        assertThat(reference.suspects()).extracting(Suspect::run).isEqualTo(flawed);
        assertThat(reference.suspects().get(0).worst()).singleElement().satisfies(place -> {
            assertThat(place.first(0)).isEqualTo(7);
            assertThat(place.count()).isEqualTo(count);
            assertThat(place.z() > 0).isEqualTo(count > 2000);
        });
        long[] run = draw(flat(20, 2000));
        run[14] = 1500;
        Comparison result = reference.compare(Counts.of(run));
        assertThat(Arrays.stream(result.outliers()).filter(bin -> bin != 7)).containsExactly(14);
        assertThat(result.expected(0)).isCloseTo(2000, within(100.0));
    }

    @Test
    void neitherNoiseNorDriftMakesASuspect() {
        for (double drift : new double[] {0, 0.1, 0.3, 0.35}) {
            double[] means = random.doubles(2000, drift > 0.3 ? 2.5 : -1, drift > 0.3 ? 2.8 : 5)
                    .map(u -> Math.pow(10, u))
                    .toArray();
            Reference.Builder builder = builder();
            for (int run = 0; run < 20; run++) {
                builder.add(Counts.of(draw(Arrays.stream(means)
                        .map(mean -> mean * Math.exp(drift * random.nextDouble(-2, 2)))
                        .toArray())));
            }
            assertThat(builder.build().suspects()).isEmpty();
        }
    }

    @Test
    void otherHistogramsGiveExposuresThoughOneDiedWokeOrIsHot() {
        double[] exposures = Exposures.fromTotals(new long[][] {
            {1000, 2000, 90_000_000, 0, 900}, {2000, 4000, 8000, 5000, 0}, {4000, 8000, 16_000, 10_000, 0}
        });
        assertThat(exposures[1] / exposures[0]).isCloseTo(2, within(1e-9));
        assertThat(exposures[2] / exposures[0]).isCloseTo(4, within(1e-9));
        assertThat(Exposures.fromTotals(new long[][] {{5, 0}, {0, 5}})).isEmpty();
    }

    @Test
    void exposuresDisagreeOnlyBeyondNoise() {
        assertThat(Exposures.disagree(new long[] {30_000, 7500, 15_000}, new double[] {1, 2, 4}))
                .isTrue();
        assertThat(Exposures.disagree(new long[] {7500, 16_000, 29_000}, new double[] {1, 2, 4}))
                .isFalse();
        assertThat(Exposures.disagree(new long[] {0, 12, 3}, new double[] {1, 1, 1}))
                .isFalse();
        assertThat(Exposures.spread(new long[] {1L << 40, 1L << 40}, new double[] {1, 3}))
                .isCloseTo(3, within(1e-4));
    }
}
