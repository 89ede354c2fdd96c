package org.poissontables.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.poissontables.monitor.BruteForce.TABLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.poissontables.Counts;

class ScanTest {
    @Test
    void findsWhatBruteForceOverEveryWindowFinds() {
        UniformRandomProvider random = BruteForce.random(1);
        for (int trial = 0; trial < 600; trial++) {
            Side side = Side.values()[trial % 3];
            double scale = Math.pow(10, random.nextDouble(-1.5, 8));
            double tolerance = random.nextBoolean() ? 0 : random.nextDouble() * 0.2 / Math.sqrt(1 + scale);
            double[] means = random.doubles(2 + random.nextInt(200), 0.3 * scale, 1.7 * scale)
                    .toArray();
            int maxWidth = random.nextBoolean() ? Integer.MAX_VALUE : (int) Math.pow(200, random.nextDouble());
            long[] counts = BruteForce.bumpy(random, means);
            List<Window> wanted = new ArrayList<>();
            boolean[] taken = new boolean[counts.length];
            for (int rank = 0; rank < 4; rank++) {
                Window best = BruteForce.NONE;
                for (int end = 0, free = 0; end < counts.length; end++) {
                    free = taken[end] ? end + 1 : free;
                    int earliest = Math.max(free, end - maxWidth + 1);
                    best = BruteForce.better(best, BruteForce.endingAt(counts, means, earliest, end, side, tolerance));
                }
                if (best.z() != 0) {
                    wanted.add(best);
                    Arrays.fill(taken, (int) best.start(), (int) best.end() + 1, true);
                }
            }
            Scan scan = Scan.builder(TABLE)
                    .side(side)
                    .tolerance(tolerance)
                    .maxWidth(maxWidth)
                    .build();
            BruteForce.assertSame(scan.top(Counts.of(counts), means, 4), wanted);
        }
    }

    @Test
    void laterWindowsOfManyBinsAreTheBestOfWhatIsLeft() {
        UniformRandomProvider random = BruteForce.random(2);
        for (int trial = 0; trial < 6; trial++) {
            double[] means =
                    random.doubles(9000 + random.nextInt(30_000), 50, 150).toArray();
            long[] counts = BruteForce.bumpy(random, means);
            // Bumps at and beside the places where the bins are halved.
            for (int bump = 0; bump < 30; bump++) {
                counts[counts.length / 8 * (1 + bump % 7) + random.nextInt(-8, 8)] += 40;
            }
            Scan scan = Scan.builder(TABLE)
                    .side(Side.values()[trial % 3])
                    .maxWidth(trial < 3 ? Integer.MAX_VALUE : 30)
                    .build();
            // For each stretch of free bins, its first, the bin after its last, and its best window.
            record Free(int from, int to, Window best) {}
            BiFunction<Integer, Integer, Free> search = (from, to) -> {
                List<Window> best = scan.top(Counts.of(counts).slice(from, to - from), means, 1);
                return new Free(from, to, best.isEmpty() ? BruteForce.NONE : best.get(0));
            };
            List<Free> free = new ArrayList<>(List.of(search.apply(0, counts.length)));
            List<Window> wanted = new ArrayList<>();
            while (wanted.size() < 40) {
                Free next = Collections.max(
                        free, Comparator.comparing(part -> Math.abs(part.best().z())));
                free.remove(next);
                free.add(search.apply(next.from(), (int) next.best().start()));
                free.add(search.apply((int) next.best().end() + 1, next.to()));
                wanted.add(next.best());
            }
            BruteForce.assertSame(scan.top(Counts.of(counts), means, 40), wanted);
        }
    }

    @Test
    void aSmoothExcessOverManyBinsHasItsWindowWhereCalculusPutsIt() {
        // For a small excess that rises in a straight line, z is highest over the last two thirds.
        long[] counts = new long[300_000];
        double[] means = new double[counts.length];
        Arrays.fill(means, 1e10);
        Arrays.setAll(counts, bin -> 10_000_000_000L + bin);
        Window best =
                Scan.builder(TABLE).build().top(Counts.of(counts), means, 1).get(0);
        assertThat(best.start()).isCloseTo(100_000, within(10L));
        assertThat(best.end()).isEqualTo(299_999);
    }

    @Test
    void aSliceKeepsItsNumbersAndEmptyBinsAreLeftOffTheEdges() {
        int[] counts = new int[100];
        double[] means = new double[100];
        counts[3] = 50;
        counts[60] = 9;
        means[3] = 1;
        means[60] = 1;
        assertThat(Scan.builder(TABLE).build().top(Counts.of(counts).slice(10, 80), means, 5))
                .containsExactly(new Window(60, 60, 9, 1, TABLE.significance().z(9, 1)));
    }

    @Test
    void refusesWhatItCannotScan() {
        Scan scan = Scan.builder(TABLE).build();
        Counts two = Counts.of(new int[] {1, 2});
        assertThatThrownBy(() -> scan.top(two, new double[3], 1)).hasMessage("2 counts have 3 expected means");
        assertThatThrownBy(() -> scan.top(two, new double[] {1, -1}, 1)).hasMessageContaining("in bin 1");
        assertThatThrownBy(() -> scan.top(Counts.of(new double[] {0.5}), new double[1], 1))
                .hasMessageContaining("in bin 0");
        assertThatThrownBy(() -> Scan.builder(TABLE).maxWidth(0)).hasMessageContaining("width");
    }

    @Test
    void toysGiveTheExactChanceForSingleBinsTiesIncluded() throws InterruptedException {
        double[] means = new double[20];
        Arrays.fill(means, 3);
        int[] counts = new int[20];
        counts[4] = 8;
        counts[9] = 7;
        Scan scan = Scan.builder(TABLE).maxWidth(1).build();
        List<Window> top = scan.top(Counts.of(counts), means, 2);
        List<Double> progress = new ArrayList<>();
        double[] chances = scan.globalP(top, means, 100_000, 5, progress::add);
        for (int rank = 0; rank < 2; rank++) {
            double below = new PoissonDistribution(3).cumulativeProbability(7 - rank);
            assertThat(chances[rank]).isCloseTo(1 - Math.pow(below, 20), within(0.006));
        }
        assertThat(progress).isSorted().hasSizeGreaterThan(2).endsWith(1.0);
        assertThat(scan.globalP(top, means, 100_000, 5, done -> {})).isEqualTo(chances);
    }

    @Test
    void theEstimateErrsHigh() throws InterruptedException {
        double[] means = new double[200];
        Arrays.fill(means, 500);
        Window window = new Window(0, 0, 0, 0, -4);
        Scan scan = Scan.builder(TABLE).side(Side.BOTH).build();
        double estimate = scan.globalP(window, 200);
        assertThat(estimate).isCloseTo(400 * new NormalDistribution().cumulativeProbability(-4) * 7.88, within(1e-12));
        assertThat(scan.globalP(List.of(window), means, 10_000, 1, done -> {})[0])
                .isBetween(0.4 * estimate, estimate);
        assertThat(scan.globalP(new Window(0, 0, 1, 0, Double.POSITIVE_INFINITY), 200))
                .isZero();
    }
}
