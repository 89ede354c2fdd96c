package org.poissontables.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.poissontables.monitor.TriggerTest.alarms;
import static org.poissontables.monitor.TriggerTest.at;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.poissontables.InvalidValueException;

class BaselineTest {
    @Test
    void aBaselineGivesEachSideItsCautiousMean() {
        UniformRandomProvider random = BruteForce.random(2);
        double tail = new NormalDistribution().cumulativeProbability(-2);
        int alarms = 0;
        for (int trial = 0; trial < 30; trial++) {
            int length = 1 + random.nextInt(80);
            int gap = trial % 3 == 0 ? 0 : random.nextInt(20);
            double[] truth = new double[300];
            Arrays.fill(truth, Math.pow(10, random.nextDouble(-1, 3)));
            long[] counts = BruteForce.bumpy(random, truth);
            double[] high = new double[counts.length];
            double[] low = new double[counts.length];
            List<Window> wanted = new ArrayList<>();
            for (int t = length + gap, earliest = t; t < counts.length; t++) {
                long sum = Arrays.stream(counts, t - gap - length, t - gap).sum();
                high[t] = halfChiSquared(sum + 1, 1 - tail) / length;
                low[t] = sum == 0 ? 0 : halfChiSquared(sum, tail) / length;
                Window best = BruteForce.better(
                        BruteForce.endingAt(counts, high, earliest, t, Side.EXCESS, 0),
                        BruteForce.endingAt(counts, low, earliest, t, Side.DEFICIT, 0));
                if (Math.abs(best.z()) > 2.5) {
                    wanted.add(best);
                    earliest = t + 4;
                }
            }
            Trigger trigger =
                    at(2.5).side(Side.BOTH).baseline(length, gap).holdOff(3).build();
            BruteForce.assertSame(alarms(trigger, counts, null), wanted);
            assertThat(trigger.lastMean()).isCloseTo(high[counts.length - 1], within(1e-9));
            alarms += wanted.size();
        }
        assertThat(alarms).isGreaterThan(30);
    }

    private static double halfChiSquared(long shape, double probability) {
        return new ChiSquaredDistribution(2.0 * shape, 1e-14).inverseCumulativeProbability(probability) / 2;
    }

    @Test
    void aBaselineIsCountsOverExposure() {
        UniformRandomProvider random = BruteForce.random(9);
        double tail = new NormalDistribution().cumulativeProbability(-2);
        Trigger trigger = at(5).side(Side.BOTH).baseline(40, 3).build();
        List<double[]> exposed = new ArrayList<>();
        for (int t = 0; t < 600; t++) {
            // One huge exposure must leave no rounding behind.
            double exposure = t < 60 ? 1 : t == 200 ? 1e7 : t % 7 == 0 ? 0 : random.nextDouble(0.1, 4);
            long count = BruteForce.draw(random, 50 * exposure);
            assertThat(trigger.updateWithExposure(exposure == 0 ? 999 : count, exposure))
                    .isFalse();
            if (exposure == 0 || exposed.size() < 43) {
                assertThat(trigger.lastMean()).isNaN();
            } else if (t < 200 || t > 260) {
                List<double[]> base = exposed.subList(exposed.size() - 43, exposed.size() - 3);
                double sum = base.stream().mapToDouble(sample -> sample[0]).sum();
                double time = base.stream().mapToDouble(sample -> sample[1]).sum();
                assertThat(trigger.lastMean())
                        .isCloseTo(exposure * halfChiSquared((long) sum + 1, 1 - tail) / time, within(1e-9));
            }
            if (exposure > 0) {
                exposed.add(new double[] {(double) count, exposure});
            }
        }
        assertThat(trigger.testedSamples()).isEqualTo(exposed.size() - 43);
        assertThatThrownBy(() -> trigger.updateWithExposure(1, -1)).isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> trigger.updateWithExposure(1, Double.NaN)).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void aWindowSpansSamplesWithNoExposureButDoesNotStartAtOne() {
        Trigger trigger = at(5).baseline(1000, 200).build();
        for (int t = 0; t < 1300; t++) {
            trigger.updateWithExposure(100, t < 1200 ? 1 : 0);
        }
        assertThat(trigger.update(145)).isFalse();
        for (int t = 0; t < 100; t++) {
            trigger.updateWithExposure(0, 0);
        }
        assertThat(trigger.possibleStarts()).contains(1300);
        assertThat(trigger.update(145)).isTrue();
        assertThat(trigger.window())
                .extracting(Window::start, Window::end, Window::count)
                .containsExactly(1300L, 1401L, 290L);
    }
}
