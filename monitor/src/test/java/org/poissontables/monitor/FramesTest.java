package org.poissontables.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.poissontables.monitor.TriggerTest.alarms;
import static org.poissontables.monitor.TriggerTest.at;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.poissontables.Counts;
import org.poissontables.InvalidValueException;

class FramesTest {
    @Test
    void anyMixOfFramesAndUpdatesGivesTheAlarmsOfUpdates() {
        UniformRandomProvider random = BruteForce.random(1);
        int alarms = 0;
        for (int trial = 0; trial < 600; trial++) {
            double scale = Math.pow(10, random.nextDouble(-3, 8));
            // A constant, means that vary a little, means that vary much, and a learned one.
            int kind = trial % 4;
            double spread = kind == 1 ? 0.1 : kind == 2 ? 1 : 0;
            double[] means = random.doubles(3000)
                    .map(u -> scale * (1 + spread * (2 * u - 1)))
                    .toArray();
            long[] counts = BruteForce.bumpy(random, means);
            Trigger.Builder builder = at(random.nextDouble(3, 6))
                    .side(Side.values()[trial % 3])
                    .tolerance(random.nextBoolean() ? 0 : 0.02 / Math.sqrt(1 + scale))
                    .holdOff(random.nextBoolean() ? 0 : random.nextInt(100));
            if (kind == 3) {
                builder = random.nextBoolean() ? builder.baseline(100, 5) : builder.follow(4);
            }
            Trigger single = builder.build();
            List<Window> wanted = alarms(single, counts, kind == 3 ? null : means);
            Trigger mixed = builder.build();
            BruteForce.assertSame(mix(mixed, counts, means, kind, random), wanted);
            assertThat(mixed.testedSamples()).isEqualTo(single.testedSamples());
            assertThat(new double[] {mixed.lastMean()}).containsExactly(single.lastMean());
            alarms += wanted.size();
        }
        assertThat(alarms).isGreaterThan(1000);
    }

    private static List<Window> mix(
            Trigger trigger, long[] counts, double[] means, int kind, UniformRandomProvider random) {
        List<Window> alarms = new ArrayList<>();
        for (int t = 0; t < counts.length; ) {
            int end = t + 1;
            int fired;
            if (random.nextInt(3) == 0) {
                fired = (kind == 3 ? trigger.update(counts[t]) : trigger.update(counts[t], means[t])) ? t : -1;
            } else {
                end = Math.min(counts.length, t + random.nextInt(900));
                Counts frame = Counts.of(counts).slice(t / 2, end - t / 2);
                fired = switch (kind) {
                    case 0 -> trigger.firstAlarm(frame, t, means[0]);
                    case 3 -> trigger.firstAlarm(frame, t);
                    default -> trigger.firstAlarm(frame, t, means);
                };
            }
            if (fired >= 0) {
                assertThat(trigger.window().end()).isEqualTo(fired);
                alarms.add(trigger.window());
            }
            t = fired >= 0 ? fired + 1 : end;
        }
        return alarms;
    }

    /** With no noise, only a screen's own bounds can stop it in time. */
    @Test
    void aFrameFiresOnTimeForAShiftOfAnyStrength() {
        UniformRandomProvider random = BruteForce.random(2);
        for (int trial = 0; trial < 600; trial++) {
            double mean = Math.pow(10, trial % 10 == 0 ? random.nextDouble(12, 15.9) : random.nextDouble(-2, 7));
            double shift = 5 * Math.sqrt(mean / Math.pow(2000, random.nextDouble()));
            Side side = trial % 2 == 0 || shift > mean ? Side.EXCESS : Side.DEFICIT;
            double step = side == Side.EXCESS ? shift : -shift;
            int onset = random.nextInt(700);
            long[] counts = new long[6000];
            double owed = 0;
            for (int t = 0; t < counts.length; t++) {
                owed += mean + (t < onset ? 0 : step);
                counts[t] = (long) owed;
                owed -= (double) counts[t];
            }
            Trigger single = at(5).side(side).build();
            int wanted = 0;
            while (wanted < counts.length && !single.update(counts[wanted], mean)) {
                wanted++;
            }
            assertThat(at(5).side(side).build().firstAlarm(Counts.of(counts), 0, mean))
                    .isEqualTo(wanted < counts.length ? wanted : -1);
        }
    }

    @Test
    void aHugeCountOrMeanIsNotCleared() {
        long[] counts = new long[200];
        double[] means = new double[200];
        for (int power = 10; power <= 53; power++) {
            Arrays.fill(counts, 100);
            Arrays.fill(means, 100);
            counts[150] = 1L << power;
            means[70] = Math.scalb(1.0, 2 * power);
            assertThat(at(5).build().firstAlarm(Counts.of(counts), 0, means)).isEqualTo(150);
            assertThat(at(5).side(Side.DEFICIT).build().firstAlarm(Counts.of(counts), 0, means))
                    .isEqualTo(70);
        }
    }

    @Test
    void takesTheSamplesBeforeABadOneAndRefusesThat() {
        Trigger trigger = at(5).build();
        Counts frame = Counts.of(new int[] {5, 6, -1, 5, 5});
        assertThatThrownBy(() -> trigger.firstAlarm(frame, 0, 5.0)).isInstanceOf(InvalidValueException.class);
        assertThat(trigger.testedSamples()).isEqualTo(2);
        assertThatThrownBy(() -> trigger.firstAlarm(frame, 3, new double[] {5, 5, 5, 5, Double.NaN}))
                .hasMessageContaining("NaN in sample 3");
        assertThat(trigger.firstAlarm(frame, 5, 5.0)).isEqualTo(-1);
        assertThatThrownBy(() -> trigger.firstAlarm(frame, 6, 5.0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> trigger.firstAlarm(frame, 0, -1.0)).isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> trigger.firstAlarm(frame, 0, new double[4])).hasMessageContaining("4 expected");
        assertThatIllegalStateException().isThrownBy(() -> trigger.firstAlarm(frame, 0));
        assertThat(trigger.testedSamples()).isEqualTo(3);
    }
}
