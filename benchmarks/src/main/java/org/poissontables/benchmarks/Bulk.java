package org.poissontables.benchmarks;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.Method;
import org.poissontables.ShiftColumn;
import org.poissontables.SubtractedBars;
import org.poissontables.tables.BundledTable;

/** Bulk calls on the bundled Garwood column, and the same loops over a plain array of its stored pairs. */
@State(Scope.Thread)
@OperationsPerInvocation(Mixes.BINS)
public class Bulk {
    /** One of the {@link Mixes}, and after a hyphen the storage if that is not {@code int[]}. */
    @Param("stored")
    public String data = "stored";

    private final double[] low = new double[Mixes.BINS];
    private final double[] high = new double[Mixes.BINS];
    private final int[] bins = new int[Mixes.BINS];
    private final double[] backgrounds = new Random(4).doubles(Mixes.BINS, 0, 5).toArray();
    private final double[] errors = new Random(5).doubles(Mixes.BINS, 0, 2).toArray();
    private ShiftColumn garwood;
    private ShiftColumn alarm;
    private ShiftColumn cut;
    private SubtractedBars subtracted;
    private double[] pairs;
    private double[] means;
    private int[] ints;
    private Counts counts;
    private Counts control;
    private double b = 2.5;

    /** Builds the data. */
    @Setup
    public void setUp(Blackhole sink) throws IOException {
        sink.consume(Fixtures.useEveryKindOfColumn());
        garwood = BundledTable.open().column(Method.GARWOOD, Fixtures.ONE_SIGMA);
        alarm = BundledTable.open().column(Method.GARWOOD, ConfidenceLevel.sigma(4));
        cut = BundledTable.open().column(Method.CUT_LIKELIHOOD_RATIO, Fixtures.ONE_SIGMA);
        subtracted = SubtractedBars.of(garwood);
        pairs = Fixtures.pairs(garwood);
        String[] parts = (data + "-int").split("-", -1);
        means = Mixes.means(parts[0]);
        ints = Mixes.draw(means);
        counts = Mixes.view(ints, parts[1]);
        control = Mixes.view(
                IntStream.range(0, Mixes.BINS)
                        .map(i -> ints[Mixes.BINS - 1 - i])
                        .toArray(),
                parts[1]);
    }

    @Benchmark
    public void ends() {
        garwood.endpoints(counts, b, low, high);
    }

    @Benchmark
    public void endsArray() {
        endsByArray(pairs, ints, b, low, high);
    }

    @Benchmark
    public void bars() {
        garwood.errorBars(counts, low, high);
    }

    @Benchmark
    public void barsArray() {
        barsByArray(pairs, ints, low, high);
    }

    @Benchmark
    public void eachBackground() {
        garwood.endpoints(counts, backgrounds, low, high);
    }

    @Benchmark
    public void cutEnds() {
        cut.endpoints(counts, b, low, high);
    }

    @Benchmark
    public void cutBars() {
        cut.errorBars(counts, b, low, high);
    }

    @Benchmark
    public void sixteen() {
        inPieces(16);
    }

    @Benchmark
    public void hundred() {
        inPieces(100);
    }

    private void inPieces(int length) {
        for (int from = 0; from < Mixes.BINS; from += length) {
            garwood.errorBars(ints, from, Math.min(length, Mixes.BINS - from), low, high);
        }
    }

    @Benchmark
    public int outliers() {
        return alarm.outliers(counts, means, bins);
    }

    /** At 1σ a third of the bins are outliers. */
    @Benchmark
    public int manyOutliers() {
        return garwood.outliers(counts, means, bins);
    }

    @Benchmark
    public void backgroundError() {
        subtracted.errorBars(counts, backgrounds, errors, low, high);
    }

    @Benchmark
    public void onOff() {
        subtracted.errorBars(counts, control, b, low, high);
    }

    private static void endsByArray(double[] pairs, int[] counts, double b, double[] low, double[] high) {
        for (int i = 0; i < counts.length; i++) {
            int n = counts[i];
            low[i] = pairs[2 * n] - b;
            high[i] = pairs[2 * n + 1] - b;
        }
    }

    private static void barsByArray(double[] pairs, int[] counts, double[] low, double[] high) {
        for (int i = 0; i < counts.length; i++) {
            int n = counts[i];
            low[i] = n - pairs[2 * n];
            high[i] = pairs[2 * n + 1] - n;
        }
    }
}
