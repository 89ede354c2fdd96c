package org.poissontables.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;

class CoverageTest {
    private static final ConfidenceLevel ONE_SIGMA = ConfidenceLevel.sigma(1);

    @Test
    void reproducesThePapersCoverage() {
        IntervalRule garwood = IntervalRule.of(Method.GARWOOD, ONE_SIGMA, 0);
        IntervalRule symmetrised = n -> new Interval(
                2 * n - garwood.interval(n).upper(), garwood.interval(n).upper());
        assertThat(Coverage.of(garwood, 0).at(2).coverage()).isCloseTo(0.7218, within(5e-5));
        assertThat(Coverage.of(symmetrised, 0).at(2).coverage()).isCloseTo(0.848, within(5e-4));
    }

    /** The order is Porter's, and the values are from an independent implementation. */
    @ParameterizedTest
    @CsvSource({
        "garwood, 2.928",
        "sterne, 2.755",
        "blaker, 2.510",
        "score, 2.493",
        "likelihood-ratio, 2.342",
        "crow-gardner, 2.158"
    })
    void reproducesTheExpectedLengths(String method, double length) {
        assertThat(Coverage.of(Method.parse(method), ONE_SIGMA, 0).at(1).expectedLength())
                .isCloseTo(length, within(5e-4));
    }

    @Test
    void splitsTheMissBetweenTheSides() {
        // At a mean of 2, the counts 1 to 3 cover.
        Coverage.Point point = Coverage.of(Method.GARWOOD, ONE_SIGMA, 0.5).at(1.5);
        assertThat(point.missBelow()).isCloseTo(Math.exp(-2), within(1e-15));
        assertThat(point.missAbove()).isCloseTo(1 - 19 * Math.exp(-2) / 3, within(1e-15));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void theWorstCaseIsAttainedAndBelowEveryPoint(Method method) {
        Coverage coverage = Coverage.of(method, ConfidenceLevel.of(0.9), 2.5);
        Coverage.WorstCase worst = coverage.worst(0.1, 15);
        double beside = Math.min(
                coverage.at(Math.nextDown(worst.theta())).coverage(),
                coverage.at(Math.nextUp(worst.theta())).coverage());
        assertThat(beside).isCloseTo(worst.coverage(), within(1e-12));
        new Random(1)
                .doubles(500, 0.1, 15)
                .forEach(theta -> assertThat(coverage.at(theta).coverage()).isGreaterThan(worst.coverage() - 1e-12));
        assertThat(worst.coverage() > 0.9 - 1e-12).isEqualTo(method.neverUndercovers());
    }

    @Test
    void findsADipBetweenTwoRunsOfCoveringCounts() {
        IntervalRule gapped = n -> n == 5 ? new Interval(-2, -1) : new Interval(0, 100);
        Coverage.WorstCase worst = Coverage.of(gapped, 0).worst(0, 20);
        assertThat(worst.theta()).isCloseTo(5, within(1e-5));
        assertThat(worst.miss()).isCloseTo(new PoissonDistribution(5).probability(5), within(1e-12));
    }

    @Test
    void keepsTheDigitsOfAMissAtSevenSigma() {
        ConfidenceLevel level = ConfidenceLevel.sigma(7);
        assertThat(Coverage.of(Method.KABAILA_BYRNE, level, 0).worst(0, 50).miss())
                .isCloseTo(level.alpha(), withinPercentage(1e-9));
    }

    @Test
    void refusesWhatItCannotSum() {
        assertThatThrownBy(() -> Coverage.of(Method.GARWOOD, ONE_SIGMA, 1).at(-2))
                .isInstanceOf(InvalidValueException.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Coverage.of(Method.GARWOOD, ONE_SIGMA, 1).worst(0, 1e7));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Coverage.of(n -> new Interval(Double.NaN, 1), 0).at(1))
                .withMessageContaining("no interval");
    }
}
