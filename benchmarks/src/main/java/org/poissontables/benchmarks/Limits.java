package org.poissontables.benchmarks;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.poissontables.Counts;
import org.poissontables.Method;
import org.poissontables.Surface;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.tables.BundledTable;

/** Limits at 90%, with b uniform from 0 to 30 and a count drawn from it: a surface, beside the method's solver. */
@State(Scope.Thread)
public class Limits {
    private static final int SOLVED = 256;

    /** The method. */
    @Param("feldman-cousins")
    public String data = "feldman-cousins";

    private final double[] backgrounds =
            new Random(6).doubles(Mixes.BINS, 0, 30).toArray();
    private final int[] ints = Mixes.draw(backgrounds);
    private final Counts counts = Counts.of(ints);
    private final double[] lower = new double[Mixes.BINS];
    private final double[] upper = new double[Mixes.BINS];
    private Surface surface;
    private IntervalSolver solver;

    /** Resolves the method. */
    @Setup
    public void setUp() {
        surface = BundledTable.open().surface(Method.parse(data), Fixtures.NINETY);
        solver = IntervalSolver.of(Method.parse(data), Fixtures.NINETY);
    }

    @Benchmark
    @OperationsPerInvocation(Mixes.BINS)
    public void surface() {
        surface.endpoints(counts, backgrounds, lower, upper);
    }

    @Benchmark
    @OperationsPerInvocation(SOLVED)
    public void solved(Blackhole sink) {
        for (int i = 0; i < SOLVED; i++) {
            sink.consume(solver.interval(ints[i], backgrounds[i]));
        }
    }
}
