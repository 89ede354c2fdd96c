package org.poissontables.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.poissontables.monitor.TriggerTest.at;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class FollowTest {
    private final UniformRandomProvider random = BruteForce.random(1);

    private long[] draw(int samples, IntToDoubleFunction mean) {
        return IntStream.range(0, samples)
                .mapToLong(t -> BruteForce.draw(random, mean.applyAsDouble(t)))
                .toArray();
    }

    private static Trigger bothSides(int width) {
        return at(5).side(Side.BOTH).follow(width).build();
    }

    private static List<Long> ends(Trigger trigger, long[] counts) {
        return TriggerTest.alarms(trigger, counts, null).stream()
                .map(Window::end)
                .toList();
    }

    /** Like a satellite's background: some 3,000 counts, which swing by a tenth in a few hundred samples. */
    private static double orbit(int t) {
        return 2900 + 250 * Math.sin(t / 55.0) + 80 * Math.sin(t / 19.0);
    }

    @Test
    void aMovingBackgroundIsQuietWhereABaselineIsNot() {
        long[] counts = draw(20_000, FollowTest::orbit);
        assertThat(ends(at(5).baseline(200, 40).build(), counts)).hasSizeGreaterThan(1000);
        assertThat(ends(at(5).follow(2).build(), counts)).isEmpty();
        assertThat(ends(at(5).follow(4).build(), counts)).hasSizeLessThan(2);
    }

    @Test
    void findsBurstsOnAMovingBackground() {
        for (int width : new int[] {2, 4}) {
            double sigmas = width == 2 ? 8 : 10;
            long[] counts = draw(60_200, t -> orbit(t) + (t % 301 > 298 ? sigmas * Math.sqrt(orbit(t) / 2) : 0));
            assertThat(ends(at(5).follow(width).build(), counts).stream().filter(end -> (end + 2) % 301 < 4))
                    .hasSizeGreaterThan(width == 2 ? 150 : 180);
        }
    }

    @Test
    void findsFaintBurstsAndIsNotBlindedByThoseItMisses() {
        long[] counts = draw(203 * 300, t -> t % 203 >= 193 ? 4.4 : 0.9);
        assertThat(ends(at(5).follow(10).build(), counts))
                .hasSizeBetween(285, 300)
                .allMatch(end -> (end + 10) % 203 < 15);
    }

    @Test
    void learnsTheDispersionOfScaledCountsAndReportsThemUndivided() {
        long[] counts = Arrays.stream(draw(5000, t -> t == 4000 ? 40 : 0.5))
                .map(n -> 60 * n)
                .toArray();
        Trigger trigger = bothSides(10);
        assertThat(ends(trigger, counts)).containsExactly(4000L);
        assertThat(trigger.dispersion()).isCloseTo(60, within(8.0));
        Window burst = trigger.window();
        assertThat(burst.count()).isEqualTo(counts[4000]);
        assertThat(burst.z()).isCloseTo(BruteForce.TABLE.significance().z(counts[4000] / 60, 0.55), within(1.5));
    }

    @Test
    void anEmptyStartDoesNotMakeAlarmsOfScaledCounts() {
        long[] counts = Arrays.stream(draw(1000, t -> t < 25 ? 0 : 0.3))
                .map(n -> 60 * n)
                .toArray();
        assertThat(ends(at(5).follow(2).build(), counts)).isEmpty();
        assertThat(ends(at(5).follow(2).build(), draw(200, t -> t == 100 ? 30 : 0)))
                .containsExactly(100L);
    }

    @Test
    void rollingSumsAreQuiet() {
        long[] counts = draw(25_020, t -> 0.4);
        long[] sums = new long[25_000];
        Arrays.setAll(sums, t -> Arrays.stream(counts, t, t + 20).sum());
        assertThat(ends(at(5).follow(10).build(), sums)).hasSizeLessThan(3);
    }

    @Test
    void aRampWithNoNoiseIsQuiet() {
        for (int width : new int[] {1, 2, 4, 16, 50}) {
            for (double slope : new double[] {0, 0.01, 0.37, 5, 1e4}) {
                long[] counts = new long[3000];
                Arrays.setAll(counts, t -> Math.round(10 + slope * t));
                assertThat(ends(bothSides(width), counts)).isEmpty();
                Arrays.setAll(counts, t -> Math.round(10 + slope * (3000 - t)));
                assertThat(ends(bothSides(width), counts)).isEmpty();
            }
        }
    }

    @Test
    void aStepIsOneAlarmAndThenItWatchesAgain() {
        for (int width : new int[] {1, 4, 16}) {
            Trigger trigger = bothSides(width);
            assertThat(ends(trigger, draw(2000, t -> t < 500 ? 50 : t == 1500 ? 300 : 150)))
                    .containsExactly(500L, 1500L);
            assertThat(trigger.restarts()).isOne();
            assertThat(trigger.lastMean()).isBetween(148.0, 165.0);
            assertThat(trigger.testedSamples()).isBetween(2000L - 54 - 40 * width, 2000L - 30 * width);
        }
    }

    @Test
    void aDetectorThatDiesIsOneAlarmHoweverFaint() {
        for (double mean : new double[] {0.3, 2, 50, 1e5}) {
            for (int width : new int[] {2, 4, 16}) {
                assertThat(ends(bothSides(width), draw(4000, t -> t < 2000 ? mean : 0)))
                        .singleElement()
                        .matches(end -> end >= 1990 && end < 2001 + 60 / mean);
            }
        }
    }

    @Test
    void aBrightBurstWithALongTailIsOneAlarmAndIsNotLearned() {
        Trigger trigger = bothSides(4);
        long[] counts = draw(1100, t -> t < 1000 ? 100 : t == 1090 ? 200 : 100 + 1e4 * Math.exp((1000 - t) / 5.0));
        assertThat(ends(trigger, counts)).containsExactly(1000L, 1090L);
        assertThat(trigger.restarts()).isZero();
        assertThat(trigger.lastMean()).isCloseTo(103, within(6.0));
    }

    @Test
    void whatItCouldNotAlarmOnDoesNotBlindIt() {
        // A burst before there is a mean, a dropout on the side that is not watched, and a burst in the hold-off.
        assertThat(ends(at(5).follow(4).build(), draw(600, t -> t == 5 ? 5000 : t == 400 ? 200 : 100)))
                .containsExactly(400L);
        assertThat(ends(at(5).follow(4).build(), draw(600, t -> t == 350 ? 0 : t == 400 ? 3600 : 3000)))
                .containsExactly(400L);
        long[] counts = draw(600, t -> t == 300 || t == 340 ? 5000 : t == 400 ? 200 : 100);
        assertThat(ends(at(5).follow(4).holdOff(50).build(), counts)).containsExactly(300L, 400L);
    }

    @Test
    void aToleranceHidesWhatIsWithinIt() {
        long[] counts = draw(900, t -> t == 300 ? 1.05e5 : t == 600 ? 1.2e5 : 1e5);
        assertThat(ends(at(5).follow(4).build(), counts)).containsExactly(300L, 600L);
        assertThat(ends(at(5).follow(4).tolerance(0.1).build(), counts)).containsExactly(600L);
    }

    @Test
    void followsCountsOverExposureAndStartsAfreshAfterALongTimeWithNone() {
        Trigger trigger = bothSides(4);
        for (int t = 0; t < 4000; t++) {
            double exposure = t % 11 == 0 || t / 200 == 10 ? 0 : random.nextDouble(0.5, 2) * (t < 1000 ? 1e-3 : 4e-3);
            double rate = t == 3001 ? 9e5 : t < 2100 ? 1e5 : 3e5;
            assertThat(trigger.updateWithExposure(BruteForce.draw(random, rate * exposure), exposure))
                    .isEqualTo(t == 3001);
        }
        assertThat(trigger.restarts()).isOne();
        assertThat(trigger.dispersion()).isLessThan(1.2);
    }

    @Test
    void aRestartLeavesNothingOfThePast() {
        Trigger used = bothSides(4);
        ends(
                used,
                Arrays.stream(draw(1001, t -> t < 998 ? 5 : 90))
                        .map(n -> 60 * n)
                        .toArray());
        used.restart();
        assertThat(used.dispersion()).isOne();
        Trigger fresh = bothSides(4);
        for (long count : draw(500, t -> t == 100 ? 200 : 100)) {
            assertThat(used.update(count)).isEqualTo(fresh.update(count));
            assertThat(new double[] {used.lastMean()}).containsExactly(fresh.lastMean());
        }
    }

    @Test
    void falseAlarmsStayBelowTheEstimate() {
        for (double mean : new double[] {0.01, 1, 1e5}) {
            long[] counts = draw(150_000, t -> mean);
            for (int k = 3; k <= 4; k++) {
                for (int width : new int[] {2, 16}) {
                    Trigger trigger = at(k).side(Side.BOTH).follow(width).build();
                    int alarms = ends(trigger, counts).size();
                    assertThat(trigger.testedSamples()).isGreaterThan(100_000);
                    assertThat((double) alarms)
                            .isLessThan(0.7 * trigger.falseAlarmRate() * (double) trigger.testedSamples());
                }
            }
        }
    }

    @Test
    void anySizeOfCountAndExposureLeavesAMean() {
        double[] exposures = {1e-50, 1, 1e50};
        long[] counts = {0, 1, Long.MAX_VALUE};
        for (int trial = 0; trial < 100; trial++) {
            Trigger trigger = bothSides(1 + trial % 3);
            for (int t = 0; t < 300; t++) {
                trigger.updateWithExposure(counts[random.nextInt(3)], exposures[random.nextInt(3)]);
            }
            assertThat(trigger.testedSamples()).isPositive();
            assertThat(trigger.dispersion()).isFinite();
        }
    }

    @Test
    void refusesASecondSourceOfItsMean() {
        assertThatThrownBy(() -> at(5).follow(0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> at(5).follow(4).baseline(10, 0).build()).hasMessageContaining("not both");
        assertThatIllegalStateException().isThrownBy(() -> bothSides(4).update(1, 1));
    }
}
