package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.InvalidValueException;

class WeightedIntervalsTest {
    private static final ConfidenceLevel LEVEL = ConfidenceLevel.sigma(1);

    private final WeightedIntervals intervals = WeightedIntervals.of(LEVEL, 0.25);

    @Test
    void equalWeightsScaleTheExactInterval() {
        assertThat(intervals.interval(3 * 0.5, 3 * 0.25))
                .isEqualTo(new Interval(0.5 * 1.367295313890433887609, 0.5 * 5.918185832883396822295));
    }

    @ParameterizedTest
    @CsvSource({"4.2, 3.1", "0.3, 0.2", "1234.5, 70.1", "0.002, 1e-7"})
    void otherWeightsUseGammaQuantilesOfTheEffectiveCount(double sumw, double sumw2) {
        Interval interval = intervals.interval(sumw, sumw2);
        double count = sumw * sumw / sumw2;
        assertThat(new GammaDistribution(count, sumw2 / sumw).cumulativeProbability(interval.lower()))
                .isCloseTo(LEVEL.alpha() / 2, within(1e-9));
        assertThat(new GammaDistribution(count + 1, sumw2 / sumw).cumulativeProbability(interval.upper()))
                .isCloseTo(1 - LEVEL.alpha() / 2, within(1e-9));
    }

    @Test
    void emptyAndNegativeBinsFollowTheirRules() {
        assertThat(intervals.interval(0, 0)).isEqualTo(new Interval(0, 0.25 * 1.841021645009263536951));
        assertThat(intervals.interval(-1, 4).lower()).isCloseTo(-3, within(1e-14));
        assertThat(intervals.interval(0, 4).upper()).isCloseTo(2, within(1e-14));
        assertThatThrownBy(() -> intervals.interval(1, 0)).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void anyEffectiveCountGivesAnIntervalAroundTheSum() {
        Random random = new Random(6);
        for (int i = 0; i < 5000; i++) {
            double sumw = Math.pow(10, random.nextDouble(-12, 12));
            Interval interval = WeightedIntervals.of(ConfidenceLevel.sigma(random.nextDouble(1, 7)), 1)
                    .interval(sumw, 1);
            assertThat(sumw).isBetween(interval.lower(), interval.upper());
        }
    }
}
