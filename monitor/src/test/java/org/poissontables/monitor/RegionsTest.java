package org.poissontables.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.poissontables.monitor.BruteForce.TABLE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;

class RegionsTest {
    private final UniformRandomProvider random = BruteForce.random(5);

    private static Reference.Builder builder() {
        return Reference.builder(TABLE, ConfidenceLevel.sigma(5));
    }

    private long[] draw(int bins, IntToDoubleFunction mean) {
        return IntStream.range(0, bins)
                .mapToLong(bin -> BruteForce.draw(random, mean.applyAsDouble(bin)))
                .toArray();
    }

    private Counts counts(int bins, IntToDoubleFunction mean) {
        return Counts.of(draw(bins, mean));
    }

    private Reference.Builder good(int runs, int bins, IntToDoubleFunction mean) {
        Reference.Builder builder = builder();
        IntStream.range(0, runs).forEach(run -> builder.add(counts(bins, mean)));
        return builder;
    }

    /** Gives text such as {@code -3..5,0..1}, which starts with the sign of z. */
    private static List<String> places(List<Region> regions) {
        return regions.stream()
                .map(region -> (region.z() > 0 ? "+" : "-")
                        + String.join(
                                ",",
                                IntStream.range(0, region.axes())
                                        .mapToObj(axis -> region.first(axis) + ".." + region.last(axis))
                                        .toList()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"15, 50, 99, 0, -", "15, 20, 99, 0, -", "200, 60, 99, 0.5, -", "200, 13, 41, 2, +", "15, 7, 7, 1e6, +"})
    void theFaultyPartIsBlamedAndNotTheRest(double mean, int first, int last, double ratio, String sign) {
        long[] run = draw(100, bin -> bin >= first && bin <= last ? ratio * mean : mean);
        List<Region> found = good(5, 100, bin -> mean).regions(100).find(Counts.of(run));
        assertThat(places(found)).containsExactly(sign + first + ".." + last);
        assertThat(found.get(0).count())
                .isEqualTo(Arrays.stream(run, first, last + 1).sum());
        assertThat(found.get(0).expected() / (mean * (last - first + 1))).isCloseTo(1, within(0.3));
    }

    @Test
    void aDeadRectangleIsFoundExactlyInAnyShapeWithAnyFlowBins() {
        for (int trial = 0; trial < 150; trial++) {
            int[] shape = random.ints(2, 1, 20).toArray();
            int[] flows = random.ints(4, 0, 2).toArray();
            int[] first = {random.nextInt(shape[0]), random.nextInt(shape[1])};
            int[] last = {random.nextInt(first[0], shape[0]), random.nextInt(first[1], shape[1])};
            int columns = shape[1] + flows[2] + flows[3];
            long[] means = random.longs((long) columns * (shape[0] + flows[0] + flows[1]), 50, 500)
                    .toArray();
            long[] run = means.clone();
            long lost = 0;
            for (int row = first[0]; row <= last[0]; row++) {
                int start = (row + flows[0]) * columns + flows[2];
                lost += Arrays.stream(run, start + first[1], start + last[1] + 1)
                        .sum();
                Arrays.fill(run, start + first[1], start + last[1] + 1, 0);
            }
            List<Region> found = builder()
                    .add(Counts.of(means), 1)
                    .flowBins(0, flows[0] > 0, flows[1] > 0)
                    .flowBins(1, flows[2] > 0, flows[3] > 0)
                    .regions(shape)
                    .find(Counts.of(run), 1);
            assertThat(places(found))
                    .containsExactly("-" + first[0] + ".." + last[0] + "," + first[1] + ".." + last[1]);
            assertThat(found.get(0).expected()).isEqualTo((double) lost);
            // All of them fell to the good run, each with a chance of a half.
            assertThat(found.get(0).z()).isBetween(-Math.sqrt(2 * Math.log(2) * (double) lost), -5.0);
        }
    }

    @Test
    void aFaintPatchIsFoundHoweverItLiesOnTheBlocks() {
        double mean = 150.0 / 144;
        Regions regions = good(20, 128 * 128, bin -> mean).regions(128, 128);
        int found = 0;
        for (int top = 32; top < 40; top++) {
            for (int left = 64; left < 72; left++) {
                long[] run = draw(128 * 128, bin -> mean);
                assertThat(regions.find(Counts.of(run))).isEmpty();
                for (int row = top; row < top + 12; row++) {
                    Arrays.fill(run, 128 * row + left, 128 * row + left + 12, 0);
                }
                Region wanted = new Region(List.of(top, left), List.of(top + 11, left + 11), 0, 0, -1);
                found += places(regions.find(Counts.of(run))).equals(places(List.of(wanted))) ? 1 : 0;
            }
        }
        assertThat(found).isGreaterThanOrEqualTo(61);
    }

    @Test
    void aDeadRowAndColumnAreNotJoinedIntoTheWholeMap() {
        List<Region> found = good(5, 1600, bin -> 50)
                .regions(40, 40)
                .find(counts(1600, bin -> bin / 40 == 11 || bin % 40 == 30 ? 0 : 50));
        assertThat(found).hasSize(3).allMatch(region -> region.count() == 0);
    }

    @Test
    void flowBinsAndBinsInNoOrderAreTestedSingly() {
        Reference.Builder builder = good(5, 32, bin -> 500);
        Counts run = counts(32, bin -> bin < 3 || bin == 31 ? 0 : 500);
        assertThat(places(builder.singleBins().find(run)))
                .containsExactlyInAnyOrder("-0..0", "-1..1", "-2..2", "-31..31");
        assertThat(places(builder.flowBins(0, true, true).regions(30).find(run)))
                .containsExactlyInAnyOrder("--1..-1", "-0..1", "-30..30");
    }

    @Test
    void exposuresMasksAndAToleranceWorkAsForSingleBins() {
        Reference.Builder builder = builder().mask(9);
        IntStream.rangeClosed(1, 6).forEach(time -> builder.add(counts(64, bin -> 100.0 * time), time));
        Counts dim = counts(64, bin -> bin == 9 ? 1e7 : 160);
        Regions regions = builder.regions(64);
        assertThat(regions.find(dim)).isEmpty();
        assertThat(regions.find(dim, 1.6)).isEmpty();
        Comparison result = regions.compare(dim, 2);
        assertThat(places(result.regions())).containsExactly("-0..63");
        assertThat(result.scale()).isEqualTo(2.0 / 21);
        assertThat(result.worstZ()).isEqualTo(-result.regions().get(0).z());
        assertThat(result.z(9)).isZero();
        assertThat(builder.tolerance(0.25).regions(64).find(dim, 2)).isEmpty();
    }

    @Test
    void aHistogramMayDieOrWake() {
        Counts empty = Counts.of(new int[50]);
        Regions quiet = builder().add(empty, 1).add(empty, 1).add(empty, 1).regions(50);
        assertThat(quiet.find(counts(50, bin -> bin == 4 ? 1 : 0), 1)).isEmpty();
        assertThat(places(quiet.find(counts(50, bin -> bin == 4 ? 90 : 0), 1))).containsExactly("+4..4");
        assertThat(places(builder().add(counts(50, bin -> 9), 1).regions(50).find(empty, 1)))
                .containsExactly("-0..49");
    }

    @Test
    void aBadGoodRunIsNamedAndItsSpikeStillShows() {
        Reference.Builder builder = good(8, 200, bin -> 300)
                .add(counts(200, bin -> bin == 7 ? 40_000 : 300))
                .add(counts(200, bin -> bin >= 100 && bin < 130 ? 150 : 300))
                .add(counts(200, bin -> bin == 7 ? 50_000 : 300));
        Regions regions = builder.regions(200);
        assertThat(regions.suspects())
                .extracting(suspect -> suspect.run() + " " + places(suspect.worst()))
                .containsExactly("8 [+7..7]", "9 [-100..129]", "10 [+7..7]");
        assertThat(regions.find(counts(200, bin -> 300))).isEmpty();
        assertThat(places(regions.find(counts(200, bin -> bin == 7 ? 30_000 : bin == 14 ? 150 : 300))))
                .containsExactly("+7..7", "-14..14");
    }

    @Test
    void spikesInManyGoodRunsDoNotBlindTheRest() {
        Reference.Builder builder = good(2, 1024, bin -> 20);
        IntStream.range(0, 18).forEach(run -> builder.add(counts(1024, bin -> bin == 9 * run ? 150 : 20)));
        Regions regions = builder.regions(1024);
        assertThat(regions.find(counts(1024, bin -> 20))).isEmpty();
        assertThat(places(regions.find(counts(1024, bin -> bin >= 700 && bin < 710 ? 0 : 20))))
                .containsExactly("-700..709");
    }

    @Test
    void theThresholdRisesWithTheBlocks() {
        Regions few = good(4, 16, bin -> 9).regions(16);
        assertThat(few.threshold()).isEqualTo(5);
        Regions many = good(5, 4096, bin -> 1).regions(64, 64);
        assertThat(2 * 127 * 127 * new NormalDistribution().cumulativeProbability(-many.threshold()))
                .isCloseTo(0.001, within(1e-9));
    }

    @Test
    void threadsShareASearch() {
        Regions regions = good(5, 512, bin -> 40).regions(512);
        List<Counts> runs = IntStream.range(0, 200)
                .mapToObj(run -> counts(512, bin -> bin / 8 == run % 64 ? 0 : 40))
                .toList();
        assertThat(runs.parallelStream().map(regions::find).toList())
                .isEqualTo(runs.stream().map(regions::find).toList())
                .allMatch(found -> found.size() == 1);
    }

    @Test
    void refusesWhatItCannotJudge() {
        Reference.Builder builder = good(2, 8, bin -> 50);
        Regions regions = builder.regions(2, 4);
        assertThatThrownBy(() -> builder.regions(3, 3)).hasMessageContaining("has 9 bins");
        assertThatThrownBy(() -> builder.regions(2, 2, 2)).hasMessageContaining("one axis or two");
        assertThatThrownBy(() -> builder.regions(-2, -4)).hasMessageContaining("one axis or two");
        assertThatThrownBy(() -> regions.find(Counts.of(new int[8]))).hasMessageContaining("the run has no counts");
        assertThatThrownBy(() -> regions.find(counts(9, bin -> 50))).hasMessageContaining("the bins 0 to 7");
        assertThatIllegalStateException().isThrownBy(() -> regions.find(counts(8, bin -> 50), 1));
        assertThatThrownBy(() -> builder().add(counts(8, bin -> 50).slice(2, 6)).singleBins())
                .hasMessageContaining("slice");
    }
}
