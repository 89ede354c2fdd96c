package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.RatioColumn;

class RateRatioTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/reference-ratio.csv", numLinesToSkip = 2)
    void matchesTheReference(String level, long n1, double t1, long n2, double t2, double lower, double upper) {
        Interval got = RateRatio.of(n1, t1, n2, t2).interval(ConfidenceLevel.parse(level));
        assertThat(got.lower()).isCloseTo(lower, within(1e-13 * lower));
        assertThat(1 / got.upper()).isCloseTo(1 / upper, within(1e-13 / upper));
    }

    @Test
    void aLevelIsFittedOnceForAllWhoAsk() {
        ConfidenceLevel level = ConfidenceLevel.of(0.8125);
        RatioColumn first = RateRatio.column(level);
        assertThat(RateRatio.column(ConfidenceLevel.of(0.875)).level()).isEqualTo(ConfidenceLevel.of(0.875));
        assertThat(RateRatio.column(level)).isSameAs(first);
    }

    @Test
    void eachEndLeavesHalfOfAlphaInASumOfBinomialTerms() {
        Random random = new Random(2);
        for (int i = 0; i < 200; i++) {
            long n1 = (long) Math.exp(20.8 * random.nextDouble());
            long n2 = (long) Math.exp(20.8 * random.nextDouble());
            ConfidenceLevel level = ConfidenceLevel.sigma(0.2 + 6.8 * random.nextDouble());
            Interval got = RateRatio.of(n1, 1, n2, 1).interval(level);
            double half = level.alpha() / 2;
            assertThat(atLeast(n1, n2, got.lower())).as("%s, %s", n1, n2).isCloseTo(half, withinPercentage(1e-7));
            assertThat(atLeast(n2, n1, 1 / got.upper())).as("%s, %s", n1, n2).isCloseTo(half, withinPercentage(1e-7));
            assertThat(RateRatio.of(n1, got.lower(), n2, 1).pValue()).isCloseTo(2 * half, withinPercentage(1e-7));
        }
    }

    /** Sums the binomial terms outward from n1, and normalises them by their total. */
    private static double atLeast(long n1, long n2, double odds) {
        double above = 0;
        double term = 1;
        for (long j = 0; term > 1e-20 * above; j++) {
            above += term;
            term *= odds * (double) (n2 - j) / (double) (n1 + j + 1);
        }
        double below = 0;
        term = 1;
        for (long j = 0; term > 1e-20 * below; j++) {
            term *= (double) (n1 - j) / (odds * (double) (n2 + j + 1));
            below += term;
        }
        return above / (above + below);
    }

    @Test
    void theLargestCountsGiveTheNormalInterval() {
        long n = 1_000_000_000_000_000L;
        Interval got = RateRatio.of(n, 1, n, 1).interval(ConfidenceLevel.sigma(5));
        assertThat(Math.log(got.upper())).isCloseTo(5 * Math.sqrt(2e-15), withinPercentage(1e-5));
    }

    @Test
    void countsThatDifferByAtMostOneHaveAPValueOfExactlyOne() {
        for (long n = 0; n < 1e15; n += 1 + n / 8) {
            for (double exposure : new double[] {1, 0.3}) {
                assertThat(RateRatio.of(n + 1, exposure, n, exposure).pValue()).isEqualTo(1);
                assertThat(RateRatio.of(n, exposure, n + 1, exposure).pValue()).isEqualTo(1);
                assertThat(RateRatio.of(n, exposure, n, exposure).pValue()).isEqualTo(1);
            }
        }
    }

    @Test
    void noCountsSayNothing() {
        RateRatio none = RateRatio.of(0, 1, 0, 2);
        assertThat(none.estimate()).isEmpty();
        assertThat(none.pValue()).isEqualTo(1);
        assertThat(RateRatio.of(3, 1, 0, 1).estimate()).hasValue(Double.POSITIVE_INFINITY);
        assertThat(RateRatio.of(3, 1, 0, 1).pValue()).isCloseTo(0.25, within(1e-15));
    }

    @Test
    void badValuesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RateRatio.of(1, 0, 1, 1))
                .withMessageContaining("exposure 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RateRatio.of(1, 1, -1, 1))
                .withMessageContaining("count -1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RateRatio.of(1, 1e-200, 1, 1e200))
                .withMessageContaining("1e100");
    }
}
