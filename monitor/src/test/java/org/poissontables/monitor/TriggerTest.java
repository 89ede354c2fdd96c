package org.poissontables.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.poissontables.monitor.BruteForce.TABLE;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.generator.Grid;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.generator.TableGenerator;

class TriggerTest {
    static Trigger.Builder at(double sigmas) {
        return Trigger.builder(TABLE, ConfidenceLevel.sigma(sigmas));
    }

    static List<Window> alarms(Trigger trigger, long[] counts, double[] means) {
        List<Window> alarms = new ArrayList<>();
        for (int t = 0; t < counts.length; t++) {
            if (means == null ? trigger.update(counts[t]) : trigger.update(counts[t], means[t])) {
                alarms.add(trigger.window());
            }
        }
        return alarms;
    }

    @Test
    void firesAsBruteForceOverEveryWindowDoes() {
        UniformRandomProvider random = BruteForce.random(1);
        int alarms = 0;
        for (int trial = 0; trial < 400; trial++) {
            double k = trial % 7 == 0 ? 1 : random.nextDouble(1, 7);
            Side side = Side.values()[trial % 3];
            double scale = Math.pow(10, random.nextDouble(-2.5, 8));
            double tolerance = random.nextBoolean() ? 0 : random.nextDouble() * 0.2 / Math.sqrt(1 + scale);
            int holdOff = random.nextBoolean() ? 0 : random.nextInt(20);
            double[] means = random.doubles(400, 0.3 * scale, 1.7 * scale).toArray();
            long[] counts = BruteForce.bumpy(random, means);
            List<Window> wanted = new ArrayList<>();
            for (int t = 0, earliest = 0; t < counts.length; t++) {
                Window best = BruteForce.endingAt(counts, means, earliest, t, side, tolerance);
                if (Math.abs(best.z()) > k) {
                    wanted.add(best);
                    earliest = t + 1 + holdOff;
                }
            }
            Trigger trigger =
                    at(k).side(side).tolerance(tolerance).holdOff(holdOff).build();
            BruteForce.assertSame(alarms(trigger, counts, means), wanted);
            alarms += wanted.size();
        }
        assertThat(alarms).isGreaterThan(2000);
    }

    /** With no noise, nothing but the trigger's own bound can make it look at its windows in time. */
    @Test
    void firesOnTimeWhenAFaintShiftCreepsUpToTheThreshold() {
        UniformRandomProvider random = BruteForce.random(7);
        for (int trial = 0; trial < 200; trial++) {
            double k = random.nextDouble(2, 7);
            Side side = trial % 2 == 0 ? Side.EXCESS : Side.DEFICIT;
            double shift = (side == Side.EXCESS ? k : -k) * 1e3 / Math.sqrt(random.nextDouble(2, 300));
            double[] means = new double[400];
            long[] counts = new long[means.length];
            // Light samples first leave a budget that the later ones overspend.
            int light = random.nextInt(70);
            for (int t = 0; t < means.length; t++) {
                means[t] = t < light ? 100 : 1e6;
                counts[t] = Math.round(means[t] + (t < light ? 0 : shift));
            }
            Trigger trigger = at(k).side(side).build();
            boolean fired = false;
            for (int t = 0; !fired; t++) {
                fired = trigger.update(counts[t], means[t]);
                Window best = BruteForce.endingAt(counts, means, 0, t, side, 0);
                assertThat(fired).isEqualTo(Math.abs(best.z()) > k);
            }
        }
    }

    @Test
    void firesJustWhereGarwoodExcludesTheMean() {
        for (double k : new double[] {1, 3.3, 5, 7}) {
            for (long count : new long[] {1, 7, 1000, 123_456_789}) {
                Interval ends = IntervalSolver.of(Method.GARWOOD, ConfidenceLevel.sigma(k))
                        .interval(count, 0);
                Trigger.Builder both = at(k).side(Side.BOTH);
                assertThat(both.build().update(count, ends.lower())).isFalse();
                assertThat(both.build().update(count, Math.nextDown(ends.lower())))
                        .isTrue();
                assertThat(both.build().update(count, ends.upper())).isFalse();
                assertThat(both.build().update(count, Math.nextUp(ends.upper())))
                        .isTrue();
            }
        }
    }

    @Test
    void aLongHistorySwallowsNoSmallMean() {
        Trigger trigger = at(5).side(Side.BOTH).build();
        // As many counts as 10^9 samples of 10^7, with a surplus that keeps the first start alive.
        for (int t = 0; t < 1000; t++) {
            assertThat(trigger.update(10_000_000_000_000L + 1000, 1e13)).isFalse();
        }
        for (int t = 0; t < 100; t++) {
            assertThat(trigger.update(0, 1e-4)).isFalse();
        }
        assertThat(trigger.update(1, 1e-4)).isFalse();
        assertThat(trigger.update(0, 1e-4)).isFalse();
        assertThat(trigger.update(1, 1e-4)).isTrue();
        double z = TABLE.significance().z(2, 3e-4);
        BruteForce.assertSame(List.of(trigger.window()), List.of(new Window(1100, 1102, 2, 3e-4, z)));
    }

    @Test
    void aSteadilyRisingRateLosesNoStart() {
        // Every sample is steeper than the last, so each stays on the hull.
        long[] counts = new long[4000];
        double[] means = new double[counts.length];
        Arrays.fill(means, 1e9);
        Arrays.setAll(counts, t -> 1_000_000_001L + 2 * t);
        Trigger trigger = at(7).build();
        int t = 0;
        while (!trigger.update(counts[t], means[t])) {
            t++;
        }
        assertThat(t).isGreaterThan(3000);
        assertThat(BruteForce.endingAt(counts, means, 0, t - 1, Side.EXCESS, 0).z())
                .isLessThan(7);
        BruteForce.assertSame(
                List.of(trigger.window()), List.of(BruteForce.endingAt(counts, means, 0, t, Side.EXCESS, 0)));
    }

    @Test
    void aLongHullHidesNoWindowOnEitherSide() {
        UniformRandomProvider random = BruteForce.random(8);
        for (int trial = 0; trial < 40; trial++) {
            Side side = trial % 2 == 0 ? Side.EXCESS : Side.DEFICIT;
            double slope = (side == Side.EXCESS ? -1 : 1) * Math.pow(10, random.nextDouble(-4, -2));
            long[] counts = new long[40_000];
            double[] means = new double[counts.length];
            Arrays.fill(counts, 1000);
            // A sample now and then takes part of the hull back.
            Arrays.setAll(means, t -> 1000 + slope * t * (random.nextInt(1000) == 0 ? -2 : 1));
            Trigger trigger = at(5).side(side).build();
            int t = 0;
            while (!trigger.update(counts[t], means[t])) {
                t++;
            }
            assertThat(BruteForce.endingAt(counts, means, 0, t - 1, side, 0).z())
                    .isBetween(-5.0, 5.0);
            BruteForce.assertSame(
                    List.of(trigger.window()), List.of(BruteForce.endingAt(counts, means, 0, t, side, 0)));
        }
    }

    @Test
    void aRestartForgetsWindowsHoldOffAndBaseline() {
        Trigger known = at(5).holdOff(10).build();
        assertThat(known.update(145, 100)).isFalse();
        known.restart();
        assertThat(known.update(145, 100)).isFalse();
        assertThat(known.update(145, 100)).isTrue();
        assertThat(known.update(300, 100)).isFalse();
        assertThat(known.testedSamples()).isEqualTo(3);
        known.restart();
        assertThat(known.update(300, 100)).isTrue();
        assertThat(known.window().start()).isEqualTo(4);
        assertThat(known.restarts()).isEqualTo(2);

        Trigger baseline = at(5).side(Side.BOTH).baseline(20, 2).build();
        for (int t = 0; t < 100; t++) {
            if (t == 33) {
                baseline.restart();
            }
            assertThat(baseline.update(t < 33 ? 10 : 1000)).isFalse();
        }
        assertThat(baseline.testedSamples()).isEqualTo(100 - 2 * 22);
    }

    @Test
    void aThresholdInSigmasIsThatNumber() {
        for (double k : new double[] {1, 2, 3, 3.3, 4.25, 5, 6, 7}) {
            assertThat(at(k).build().threshold()).isEqualTo(k);
        }
    }

    @Test
    void countsMayBeOfAnySize() {
        Trigger trigger = at(5).build();
        // Each is 1σ high, so 26 are the first past 5σ, and their sum is past 2^53.
        for (int t = 0; t < 24; t++) {
            assertThat(trigger.update(1_000_000_000_000_000L + 31_600_000, 1e15))
                    .isFalse();
        }
        trigger.update(1_000_000_000_000_000L + 31_600_000, 1e15);
        assertThat(trigger.update(1_000_000_000_000_000L + 31_600_000, 1e15)).isTrue();
        assertThat(trigger.window().z()).isCloseTo(31.6e6 * Math.sqrt(26 / 1e15), within(1e-6));

        Trigger following = at(5).side(Side.BOTH).baseline(3000, 0).build();
        for (int t = 0; t < 4000; t++) {
            assertThat(following.update(1L << 62)).isFalse();
        }
        assertThat(following.update((1L << 62) - (1L << 34))).isTrue();
        assertThat(following.window().z()).isCloseTo(-8 + 2 / Math.sqrt(3000), within(1e-4));

        Trigger huge = at(5).side(Side.BOTH).tolerance(0.5).build();
        assertThat(huge.update(3, Double.MAX_VALUE)).isTrue();
        assertThat(huge.window().z()).isNegative().isFinite();
        assertThat(huge.update(100, 1)).isTrue();
    }

    @Test
    void aMeanOfZeroAllowsNoCount() {
        Trigger trigger = at(5).side(Side.BOTH).build();
        assertThat(trigger.update(3, 2)).isFalse();
        assertThat(trigger.update(0, 0)).isFalse();
        assertThat(trigger.update(1, 0)).isTrue();
        assertThat(trigger.window()).isEqualTo(new Window(2, 2, 1, 0, Double.POSITIVE_INFINITY));
    }

    @Test
    void aBadSampleLeavesItAsItWas() {
        Trigger trigger = at(5).build();
        trigger.update(130, 100);
        assertThatThrownBy(() -> trigger.update(-1, 100))
                .isInstanceOf(InvalidValueException.class)
                .hasMessage("count -1 in sample 1 is negative");
        for (double mean : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> trigger.update(1000, mean)).isInstanceOf(InvalidValueException.class);
        }
        assertThatIllegalStateException().isThrownBy(() -> trigger.update(1000));
        assertThatIllegalStateException().isThrownBy(trigger::window);
        assertThat(trigger.update(149, 100)).isTrue();
        assertThat(trigger.window())
                .isEqualTo(new Window(0, 1, 279, 200, TABLE.significance().z(279, 200)));
    }

    @Test
    void refusesSettingsThatWouldBlindIt() {
        assertThatThrownBy(() -> at(0.9)).hasMessageContaining("1sigma to 7sigma");
        assertThatThrownBy(() -> at(5).tolerance(2).side(Side.BOTH).build()).hasMessageContaining("every deficit");
        assertThatThrownBy(() -> at(5).tolerance(Double.NaN)).hasMessageContaining("tolerance");
        assertThatThrownBy(() -> at(5).baseline(0, 0)).hasMessageContaining("baseline");
        assertThatThrownBy(() -> at(5).baseline(Integer.MAX_VALUE, 5)).hasMessageContaining("10^7");
        assertThatThrownBy(() -> at(5).holdOff(-1)).hasMessageContaining("hold-off");
        assertThatThrownBy(() -> Trigger.levelForOneIn(1e12, Side.EXCESS)).hasMessageContaining("7sigma");
    }

    @Test
    void anyTableWillDo() {
        IntervalTable bare = TableGenerator.of(
                        Grid.of(List.of(Method.SQRT_N), List.of(ConfidenceLevel.sigma(1)), List.of(), 1))
                .inMemory();
        long[] counts = {5, 4, 6, 5, 5, 4, 30, 5};
        List<Window> found = alarms(
                Trigger.builder(bare, ConfidenceLevel.sigma(5)).baseline(5, 1).build(), counts, null);
        assertThat(found).hasSize(1).isEqualTo(alarms(at(5).baseline(5, 1).build(), counts, null));
    }

    @Test
    void falseAlarmsStayBelowTheRateThatWasAskedFor() {
        UniformRandomProvider random = BruteForce.random(3);
        for (Side side : Side.values()) {
            Trigger trigger = Trigger.builder(TABLE, Trigger.levelForOneIn(500, side))
                    .side(side)
                    .build();
            double k = trigger.threshold();
            assertThat((side == Side.BOTH ? 2 : 1) * new NormalDistribution().cumulativeProbability(-k))
                    .isCloseTo(1 / (500 * (1 + 0.43 * k * k)), within(1e-12));
            int alarms = 0;
            for (int t = 0; t < 500_000; t++) {
                alarms += trigger.update(BruteForce.draw(random, 1000), 1000) ? 1 : 0;
            }
            assertThat(alarms).isBetween(400, 1000);
        }
    }

    @Test
    void updatesAllocateNothing() {
        UniformRandomProvider random = BruteForce.random(4);
        long[] counts = new long[200_000];
        Arrays.setAll(counts, t -> BruteForce.draw(random, 6));
        Trigger known = at(3.7).side(Side.BOTH).build();
        Trigger baseline = at(3).side(Side.BOTH).baseline(500, 10).build();
        Trigger following = at(3).side(Side.BOTH).follow(3).build();
        Counts frame = Counts.of(counts);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        int alarms = 0;
        for (int round = 0; round < 4; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (long count : counts) {
                alarms += known.update(count, 6) & baseline.update(count) ? 1 : 0;
                alarms += following.updateWithExposure(count, 0.5) ? 1 : 0;
            }
            for (int at = -1; (at = known.firstAlarm(frame, at + 1, 6)) >= 0; ) {
                alarms++;
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(alarms).isPositive();
        assertThat(least).isZero();
    }
}
