package org.poissontables.benchmarks;

import java.io.IOException;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.poissontables.ShiftColumn;

/** Scalar lookups in a mapped column, each beside the same read of a plain array of the same pairs. */
@State(Scope.Thread)
public class Lookups {
    /** Random counts in 16 kB of table, or in 512 MiB. */
    @Param("random")
    public String data = "random";

    private ShiftColumn column;
    private double[] pairs;
    private int[] counts;
    private int[] pastCounts;
    private double b = 2.5;
    private int position;

    /** Builds the data. */
    @Setup
    public void setUp(Blackhole sink) throws IOException {
        int last = data.equals("large") ? (1 << 25) - 1 : 1000;
        int bins = data.equals("large") ? 1 << 22 : Fixtures.BINS;
        sink.consume(Fixtures.useEveryKindOfColumn());
        column = Fixtures.mappedGarwood(last);
        pairs = Fixtures.pairs(column);
        Random random = new Random(2);
        counts = random.ints(bins, 0, last + 1).toArray();
        pastCounts = random.ints(bins, last + 1, Integer.MAX_VALUE).toArray();
    }

    @Benchmark
    public double single() {
        return column.upper(counts[position++ & (counts.length - 1)], b);
    }

    @Benchmark
    public double singleArray() {
        return pairs[2 * counts[position++ & (counts.length - 1)] + 1] - b;
    }

    @Benchmark
    public double singlePast() {
        return column.upper(pastCounts[position++ & (counts.length - 1)], b);
    }

    @Benchmark
    @OperationsPerInvocation(Fixtures.BINS)
    public void loop(Blackhole sink) {
        for (int i = 0; i < Fixtures.BINS; i++) {
            sink.consume(column.upper(counts[i], b));
        }
    }

    @Benchmark
    @OperationsPerInvocation(Fixtures.BINS)
    public void loopArray(Blackhole sink) {
        for (int i = 0; i < Fixtures.BINS; i++) {
            sink.consume(pairs[2 * counts[i] + 1] - b);
        }
    }
}
