package org.poissontables.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.Method;

class PooledRunsTest {
    @Test
    void theIntervalIsThatOfThePooledCount() {
        PooledRuns runs = new PooledRuns().add(1, 1.5, 0.5).add(2, 2.5, 0.5);
        assertThat(runs.estimate()).isEqualTo(0.25);
        assertThat(runs.interval(Method.GARWOOD, ConfidenceLevel.sigma(1)))
                .isEqualTo(new Interval((1.367295313890433887609 - 2) / 4, (5.918185832883396822295 - 2) / 4));
    }

    @Test
    void theEstimateSolvesTheLikelihoodEquationEvenBelowZero() {
        double rate = new PooledRuns().add(3, 2, 4).add(10, 5, 3).add(0, 1, 9).estimate();
        assertThat(rate).isNegative();
        assertThat(3 / (rate + 4) + 10 / (rate + 3)).isCloseTo(8, within(1e-11));
        assertThat(new PooledRuns().add(0, 2, 4).add(0, 1, 3).estimate()).isEqualTo(-3);
    }

    @Test
    void theEstimateGivesNoEmptyRunANegativeMean() {
        assertThat(new PooledRuns().add(0, 100, 0).add(1, 1, 5).estimate()).isEqualTo(0.0);
        assertThat(new PooledRuns().add(0, 100, 2).add(1, 1, 5).estimate()).isEqualTo(-2);
    }

    @Test
    void refusesBadRuns() {
        assertThatThrownBy(() -> new PooledRuns().add(1, 0, 0)).hasMessageContaining("exposure");
        assertThatThrownBy(() -> new PooledRuns().estimate()).hasMessageContaining("no runs");
    }
}
