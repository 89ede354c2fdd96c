package org.poissontables.monitor.doubts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.monitor.Side;
import org.poissontables.monitor.Trigger;
import org.poissontables.tables.BundledTable;

class DoubtsTest {
    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(7L);
    private long alarms;

    private long poisson(double mean) {
        return PoissonSampler.of(random, mean).sample();
    }

    private Doubts watch(double sigmas, int samples, IntToLongFunction counts, IntToDoubleFunction means) {
        Trigger trigger = Trigger.builder(BundledTable.open(), ConfidenceLevel.sigma(sigmas))
                .side(Side.BOTH)
                .build();
        Doubts doubts = new Doubts(trigger.falseAlarmRate(), 0);
        for (int t = 0; t < samples; t++) {
            long count = counts.applyAsLong(t);
            boolean fired = trigger.update(count, means.applyAsDouble(t));
            alarms += fired ? 1 : 0;
            doubts.add(count, means.applyAsDouble(t), fired);
        }
        return doubts;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 2, 30, 1e5})
    void poissonCountsRaiseNoDoubt(double mean) {
        // A doubt is easiest to raise at the start, so there are many short streams, with even and uneven means.
        for (int stream = 0; stream < 200; stream++) {
            double other = stream % 2 == 0 ? mean : 30 * mean;
            IntToDoubleFunction means = t -> t % 2 == 0 ? mean : other;
            Doubts doubts = watch(3 + stream % 3, 1000, t -> poisson(means.applyAsDouble(t)), means);
            assertThat(doubts.ofPromise()).isEmpty();
            assertThat(doubts.ofCounts()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 777, 5003})
    void oneRaggedBurstRaisesNoDoubt(int start) {
        Doubts doubts = watch(
                5, 7000, t -> poisson(t >= start && t < start + 500 ? random.nextDouble(100, 3000) : 50), t -> 50);
        assertThat(alarms).isGreaterThan(450);
        assertThat(doubts.ofPromise()).isEmpty();
    }

    @Test
    void alarmsThatRecurOrNeverEndAreNoBurst() {
        assertThat(watch(5, 2000, t -> poisson(300 + 60 * Math.pow(Math.sin(t / 230.0), 8)), t -> 300)
                        .ofPromise())
                .hasValueSatisfying(
                        seen -> assertThat(seen).contains("outnumber").doesNotContain("vary"));
        assertThat(watch(5, 1000, t -> poisson(t < 300 ? 50 : 150), t -> 50).ofPromise())
                .isPresent();
        assertThat(watch(5, 60, t -> poisson(150), t -> 100).ofPromise()).isPresent();
    }

    @Test
    void neighboursShowCountsThatAreNotPoisson() {
        assertThat(watch(7, 400, t -> 3 * poisson(100) + t % 2, t -> 300).ofPromise())
                .hasValueSatisfying(seen -> assertThat(seen).contains("vary far more"));
        long[] each = LongStream.generate(() -> poisson(1)).limit(420).toArray();
        IntToLongFunction rolling = t -> LongStream.of(each).skip(t).limit(20).sum();
        assertThat(watch(5, 400, rolling, t -> 20).ofPromise())
                .hasValueSatisfying(seen -> assertThat(seen).contains("vary far less"));
    }

    @Test
    void valuesShowThatTheyAreNoCounts() {
        assertThat(watch(5, 100, t -> 60 * poisson(0.5), t -> 30).ofCounts())
                .hasValueSatisfying(seen -> assertThat(seen).contains("factor 60"));
        long[] total = {0};
        assertThat(watch(5, 100, t -> total[0] += poisson(0.5), t -> 30).ofCounts())
                .hasValueSatisfying(seen -> assertThat(seen).contains("only rise"));
    }

    @Test
    void countsMayRiseWithTheirMeanOrStandStill() {
        IntToDoubleFunction rising = t -> 100.0 * (t + 1) * (t + 1);
        assertThat(watch(5, 100, t -> poisson(rising.applyAsDouble(t)), rising).ofCounts())
                .isEmpty();
        assertThat(watch(5, 100, t -> 1000, t -> 1000 - 1e-7 * t).ofCounts()).isEmpty();
    }
}
