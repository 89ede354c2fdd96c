package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.WeightedColumn;

class WeightedIntervalsTest {
    private static final ConfidenceLevel LEVEL = ConfidenceLevel.sigma(1);

    private final WeightedIntervals intervals = WeightedIntervals.of(LEVEL, 0.25);

    @Test
    void equalWeightsScaleTheExactInterval() {
        assertThat(intervals.interval(3 * 0.5, 3 * 0.25))
                .isEqualTo(new Interval(0.5 * 1.367295313890433887609, 0.5 * 5.918185832883396822295));
    }

    @ParameterizedTest
    @CsvSource({"4.2, 3.1", "0.5, 0.2", "1234.5, 70.1", "0.002, 1e-7"})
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
    void weightsThatCancelGiveTheNormalBarsWhateverTheirRounding() {
        for (double sumw : new double[] {0.1 + 0.2 - 0.3, 0, 0.3 - 0.2 - 0.1, Double.MIN_VALUE}) {
            assertThat(intervals.interval(sumw, 0.14).upper()).isCloseTo(Math.sqrt(0.14), within(1e-15));
            assertThat(intervals.interval(sumw, 0.14).lower()).isCloseTo(-Math.sqrt(0.14), within(1e-15));
        }
        assertThat(intervals.interval(1, 1 + 1e-12).upper())
                .isCloseTo(intervals.interval(1, 1).upper(), within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(strings = {"10%", "77%", "7sigma"})
    void theCurvesAgreeAtAnyLevel(String name) {
        ConfidenceLevel level = ConfidenceLevel.parse(name);
        WeightedColumn column = Intervals.of(Method.GARWOOD, level).weighted();
        Random random = new Random(7);
        double[] sumw2 = random.doubles(2000).toArray();
        double[] sumw = random.doubles(2000, -2, 9)
                .map(x -> x < -1 ? x + 1 : Math.pow(10, x))
                .toArray();
        sumw[5] = 0;
        sumw2[5] = 0;
        double[] lower = new double[sumw.length];
        double[] upper = new double[sumw.length];
        column.endpoints(sumw, sumw2, 0.25, lower, upper);
        for (int i = 0; i < sumw.length; i++) {
            Interval solved = WeightedIntervals.of(level, 0.25).interval(sumw[i], sumw2[i]);
            double scale = Math.max(-solved.lower(), solved.upper());
            assertThat(lower[i]).isCloseTo(solved.lower(), within(1e-12 * scale));
            assertThat(upper[i]).isCloseTo(solved.upper(), within(1e-12 * scale));
            assertThat(column.interval(sumw[i], sumw2[i], 0.25)).isEqualTo(new Interval(lower[i], upper[i]));
        }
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
