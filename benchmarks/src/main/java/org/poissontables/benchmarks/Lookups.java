package org.poissontables.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.poissontables.ShiftColumn;

/** Lookups in a mapped column, each beside the same loop over a plain array of the same pairs. */
@State(Scope.Thread)
@OperationsPerInvocation(Fixtures.BINS)
public class Lookups {
    /** Random counts in 16 kB of table, a falling spectrum in the same, or random counts in 512 MiB. */
    @Param({"random", "spectrum", "large"})
    public String data = "random";

    private ShiftColumn column;
    private double[] pairs;
    private int[] counts;
    private long[] longCounts;
    private double[] doubleCounts;
    private int[] pastCounts;
    private double[] backgrounds;
    private double[] low;
    private double[] high;
    private double b = 2.5;
    private int offset;

    /** Builds the data. */
    @Setup
    public void setUp(Blackhole sink) throws IOException {
        int last = data.equals("large") ? (1 << 25) - 1 : 1000;
        int bins = data.equals("large") ? 1 << 22 : Fixtures.BINS;
        sink.consume(Fixtures.useEveryKindOfColumn());
        column = Fixtures.mappedGarwood(last);
        pairs = new double[2 * (last + 1)];
        for (int n = 0; n <= last; n++) {
            pairs[2 * n] = column.lower(n);
            pairs[2 * n + 1] = column.upper(n);
        }
        Random random = new Random(2);
        counts = IntStream.range(0, bins)
                .map(i -> data.equals("spectrum") ? falling(i, random) : random.nextInt(last + 1))
                .toArray();
        longCounts = Arrays.stream(counts).asLongStream().toArray();
        doubleCounts = Arrays.stream(counts).asDoubleStream().toArray();
        pastCounts = random.ints(bins, last + 1, Integer.MAX_VALUE).toArray();
        backgrounds = random.doubles(bins, 0, 5).toArray();
        low = new double[bins];
        high = new double[bins];
    }

    private static int falling(int bin, Random random) {
        double mean = 800 * Math.exp(-8.0 * bin / Fixtures.BINS);
        return (int) Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian()));
    }

    /** Moves on through the bins, so that a large table's pairs are never in a cache. */
    private int next() {
        offset = (offset + Fixtures.BINS) & (counts.length - 1);
        return offset;
    }

    @Benchmark
    @OperationsPerInvocation(1)
    public double singleTable() {
        return column.upper(counts[offset++ & (counts.length - 1)], b);
    }

    @Benchmark
    @OperationsPerInvocation(1)
    public double singleArray() {
        return pairs[2 * counts[offset++ & (counts.length - 1)] + 1] - b;
    }

    @Benchmark
    @OperationsPerInvocation(1)
    public double singlePast() {
        return column.upper(pastCounts[offset++ & (counts.length - 1)], b);
    }

    @Benchmark
    public void scalarTable(Blackhole sink) {
        for (int i = next(), end = i + Fixtures.BINS; i < end; i++) {
            sink.consume(column.upper(counts[i], b));
        }
    }

    @Benchmark
    public void scalarArray(Blackhole sink) {
        for (int i = next(), end = i + Fixtures.BINS; i < end; i++) {
            sink.consume(pairs[2 * counts[i] + 1] - b);
        }
    }

    @Benchmark
    public void scalarPast(Blackhole sink) {
        for (int i = next(), end = i + Fixtures.BINS; i < end; i++) {
            sink.consume(column.upper(pastCounts[i], b));
        }
    }

    @Benchmark
    public void endpointsTable() {
        column.endpoints(counts, next(), Fixtures.BINS, b, low, high);
    }

    @Benchmark
    public void endpointsArray() {
        for (int i = next(), end = i + Fixtures.BINS; i < end; i++) {
            int n = counts[i];
            low[i] = pairs[2 * n] - b;
            high[i] = pairs[2 * n + 1] - b;
        }
    }

    @Benchmark
    public void endpointsPast() {
        column.endpoints(pastCounts, next(), Fixtures.BINS, b, low, high);
    }

    @Benchmark
    public void barsTable() {
        column.errorBars(counts, next(), Fixtures.BINS, low, high);
    }

    @Benchmark
    public void barsArray() {
        for (int i = next(), end = i + Fixtures.BINS; i < end; i++) {
            int n = counts[i];
            low[i] = n - pairs[2 * n];
            high[i] = pairs[2 * n + 1] - n;
        }
    }

    @Benchmark
    public void eachBackgroundTable() {
        column.endpoints(longCounts, next(), Fixtures.BINS, backgrounds, low, high);
    }

    @Benchmark
    public void eachBackgroundArray() {
        for (int i = next(), end = i + Fixtures.BINS; i < end; i++) {
            int n = (int) longCounts[i];
            double own = backgrounds[i];
            low[i] = pairs[2 * n] - own;
            high[i] = pairs[2 * n + 1] - own;
        }
    }

    @Benchmark
    public void doubleCountsTable() {
        column.errorBars(doubleCounts, next(), Fixtures.BINS, low, high);
    }

    @Benchmark
    public void doubleCountsArray() {
        for (int i = next(), end = i + Fixtures.BINS; i < end; i++) {
            double count = doubleCounts[i];
            int n = (int) count;
            low[i] = count - pairs[2 * n];
            high[i] = pairs[2 * n + 1] - count;
        }
    }
}
