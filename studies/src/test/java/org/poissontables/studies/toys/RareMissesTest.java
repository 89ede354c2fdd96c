package org.poissontables.studies.toys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.poissontables.Interval;

class RareMissesTest {
    @Test
    void aTinyDrawnBackgroundStillGivesTwoCounts() throws InterruptedException {
        Experiment experiment = Experiments.drawnBackground(n -> new Interval(n < 2 ? 0 : 1, 9), 0.00099, 1e-7);
        Tally tally =
                ToyStudy.of(experiment, new double[] {0}, 30_000_000, 1).run().get(0);
        // 14.7 are expected.
        assertThat(tally.toys() - tally.covered()).isBetween(3L, 30L);
    }

    @Test
    void noMissesGiveALimitAndNotAnErrorOfZero() {
        assertThat(new Tally(0, 1_000_000, 1_000_000).error()).isCloseTo(1.841e-6, within(1e-9));
        assertThat(new Tally(0, 1, 0).error()).isCloseTo(0.8413, within(1e-4));
    }
}
