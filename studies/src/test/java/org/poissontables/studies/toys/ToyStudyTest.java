package org.poissontables.studies.toys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.studies.Coverage;
import org.poissontables.studies.IntervalRule;
import org.poissontables.studies.toys.Experiments.Weights;

class ToyStudyTest {
    private static final ConfidenceLevel ONE_SIGMA = ConfidenceLevel.sigma(1);
    private static final IntervalRule FC = IntervalRule.of(Method.FELDMAN_COUSINS, ConfidenceLevel.of(0.9), 3);

    private static Tally run(Experiment experiment, double theta) throws InterruptedException {
        return ToyStudy.of(experiment, new double[] {theta}, 1_500_000, 7).run().get(0);
    }

    private static void assertAgrees(Tally tally, double exact) {
        assertThat(tally.coverage()).isCloseTo(exact, within(4 * tally.error()));
        assertThat(tally.error()).isCloseTo(Math.sqrt(exact * (1 - exact) / tally.toys()), withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7, 8, 300, 50_000})
    void plainToysAgreeWithTheExactCoverage(double theta) throws InterruptedException {
        assertAgrees(
                run(Experiments.count(FC, 3), theta),
                Coverage.of(FC, 3).at(theta).coverage());
    }

    @Test
    void aWrongBackgroundUndercoversAsTheSumSays() throws InterruptedException {
        double exact = Coverage.of(FC, 5).at(1).coverage();
        assertThat(exact).isLessThan(0.8);
        assertAgrees(run(Experiments.count(FC, 5), 1), exact);
    }

    @Test
    void aDrawnBackgroundAgreesWithIntegration() throws InterruptedException {
        // A mean of 3 and a spread of 1.5 give the gamma density of shape 4 and scale 0.75.
        double exact = IntStream.range(0, 3000)
                .mapToDouble(i -> 0.01 * (i + 0.5))
                .map(b -> 0.01
                        * b
                        * b
                        * b
                        * Math.exp(-b / 0.75)
                        / (6 * Math.pow(0.75, 4))
                        * Coverage.of(FC, b).at(2).coverage())
                .sum();
        assertAgrees(run(Experiments.drawnBackground(FC, 3, 1.5), 2), exact);
    }

    @Test
    void flipFloppingUndercovers() throws InterruptedException {
        ConfidenceLevel level = ConfidenceLevel.of(0.9);
        IntervalRule rule = IntervalRule.flipFlop(
                IntervalRule.of(Method.UPPER_LIMIT, level, 30), IntervalRule.of(Method.GARWOOD, level, 30), 30, 3);
        assertThat(rule.interval(47).lower()).isEqualTo(-30);
        assertThat(rule.interval(49).lower()).isPositive();
        assertThat(Coverage.of(rule, 30).at(15).coverage()).isLessThan(0.89);
        assertAgrees(
                run(Experiments.count(rule, 30), 15),
                Coverage.of(rule, 30).at(15).coverage());
    }

    /** Porter's study, with figures good to 0.001 from an independent simulation. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.848, 0.722, 0.812",
        "2, 0.895, 0.798, 0.602",
        "5, 0.860, 0.735, 0.451",
        "10, 0.769, 0.687, 0.279",
        "20, 0.615, 0.696, 0.103",
        "50, 0.285, 0.706, 0.004"
    })
    void reproducesTheAveragingStudy(int runs, double garwood, double trueVariance, double count)
            throws InterruptedException {
        Map<Weights, Double> wanted =
                Map.of(Weights.GARWOOD, garwood, Weights.TRUE_VARIANCE, trueVariance, Weights.COUNT, count);
        for (Weights weights : Weights.values()) {
            Tally tally = run(Experiments.average(weights, ONE_SIGMA, runs, 2, 0), 1);
            assertThat(tally.coverage())
                    .as("%s", weights)
                    .isCloseTo(wanted.get(weights), within(0.001 + 3 * tally.error()));
        }
        assertAgrees(
                run(Experiments.pooled(Method.GARWOOD, ONE_SIGMA, runs, 2, 0), 1),
                Coverage.of(Method.GARWOOD, ONE_SIGMA, 0).at(2 * runs).coverage());
    }

    @Test
    void talliesDependOnTheSeedAlone() throws Exception {
        ToyStudy study = ToyStudy.of(Experiments.count(FC, 3), new double[] {2, 2, 5}, 2_500_000, 11);
        List<Tally> tallies = study.run(1, done -> {});
        assertThat(study.run(5, done -> {})).isEqualTo(tallies);
        assertThat(tallies.get(0)).isNotEqualTo(tallies.get(1));
        assertThat(study.runBlock(0, 0)).isNotEqualTo(study.runBlock(0, 1));
        assertThat(ToyStudy.of(Experiments.count(FC, 3), new double[] {2}, 2_500_000, 12)
                        .run()
                        .get(0))
                .isNotEqualTo(tallies.get(0));

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(study);
        ToyStudy shipped = (ToyStudy) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(shipped.runBlock(2, 2).plus(shipped.runBlock(2, 0)).plus(shipped.runBlock(2, 1)))
                .isEqualTo(tallies.get(2));
    }

    @Test
    void countsPastThirtyTwoBits() throws InterruptedException {
        Experiment allCover = (theta, random) -> new Toy() {
            @Override
            public boolean covers() {
                return true;
            }

            @Override
            public int countCovering(int toys) {
                return toys;
            }
        };
        assertThat(ToyStudy.of(allCover, new double[] {1}, 10_000_000_001L, 1).run())
                .containsExactly(new Tally(1, 10_000_000_001L, 10_000_000_001L));
    }

    /** Works out the sampler's exact probabilities, by finding where each slot of its table changes its answer. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 8, 1000})
    void theSamplerCannotBiasAFiveSigmaTailInTenBillionToys(double mean) {
        int slots = 2048;
        long[] bits = new long[1];
        // A generator of longs hands out the low half and then the high half, from which the sampler rebuilds the long.
        int[] calls = new int[1];
        var sampler = Experiments.poisson(
                new UniformRandomProvider() {
                    @Override
                    public long nextLong() {
                        throw new UnsupportedOperationException();
                    }

                    @Override
                    public int nextInt() {
                        return (int) (bits[0] >>> (32 * calls[0]++));
                    }
                },
                mean);
        LongToIntFunction draw = value -> {
            bits[0] = value;
            calls[0] = 0;
            return sampler.sample();
        };
        double[] drawn = new double[2000];
        for (int slot = 0; slot < slots; slot++) {
            int first = draw.applyAsInt(slot);
            long low = 0;
            long high = 1L << 53;
            while (high - low > 1) {
                long middle = (low + high) / 2;
                boolean same = draw.applyAsInt(middle << 11 | slot) == first;
                low = same ? middle : low;
                high = same ? high : middle;
            }
            drawn[first] += high * 0x1p-53 / slots;
            drawn[draw.applyAsInt(-1L << 11 | slot)] += (1 - high * 0x1p-53) / slots;
        }
        PoissonDistribution exact = new PoissonDistribution(mean);
        double misplaced = IntStream.range(0, drawn.length)
                .mapToDouble(n -> Math.abs(drawn[n] - exact.probability(n)))
                .sum();
        assertThat(misplaced * 1e10).as("toys misplaced among 10^10").isLessThan(0.01);
    }
}
