package org.poissontables.benchmarks;

import java.io.IOException;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.poissontables.ShiftColumn;

/** Error bars for ten million bins, on one thread and split between two. */
@State(Scope.Thread)
@OperationsPerInvocation(Histograms.BINS)
public class Histograms {
    static final int BINS = 10_000_000;

    private final int[] counts = new Random(6).ints(BINS, 0, 1001).toArray();
    private final double[] down = new double[BINS];
    private final double[] up = new double[BINS];
    private ShiftColumn column;

    /** Maps the column. */
    @Setup
    public void setUp(Blackhole sink) throws IOException {
        sink.consume(Fixtures.useEveryKindOfColumn());
        column = Fixtures.mappedGarwood(1000);
    }

    @Benchmark
    public void oneThread() {
        column.errorBars(counts, down, up);
    }

    @Benchmark
    public void twoThreads() throws InterruptedException {
        Thread other = new Thread(() -> column.errorBars(counts, BINS / 2, BINS / 2, down, up));
        other.start();
        column.errorBars(counts, 0, BINS / 2, down, up);
        other.join();
    }
}
