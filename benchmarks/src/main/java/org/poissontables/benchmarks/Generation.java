package org.poissontables.benchmarks;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.generator.Grid;
import org.poissontables.generator.TableGenerator;

/** Generating one column at 1σ, with a background of 3 where that is part of the key. */
public class Generation {
    /** The method, where a benchmark takes one. */
    @State(Scope.Thread)
    public static class Each {
        @Param("sterne")
        public String data = "sterne";
    }

    private static TableGenerator generator(Method method, long lastCount, int threads) {
        return TableGenerator.of(Grid.of(List.of(method), List.of(Fixtures.ONE_SIGMA), List.of(3.0), lastCount))
                .withThreads(threads);
    }

    @Benchmark
    @OperationsPerInvocation(100_001)
    public IntervalTable garwood() {
        return generator(Method.GARWOOD, 100_000, 1).inMemory();
    }

    @Benchmark
    @OperationsPerInvocation(1001)
    public IntervalTable small(Each each) {
        return generator(Method.parse(each.data), 1000, 1).inMemory();
    }

    @Benchmark
    @Fork(jvmArgsPrepend = "-Xmx32m")
    public void tenThousand(Each each) throws IOException {
        generator(Method.parse(each.data), 10_000, 1).write(Fixtures.scratch("generated.ptab"));
    }

    @Benchmark
    @Fork(jvmArgsPrepend = "-Xmx32m")
    public void hundredThousand(Each each) throws IOException {
        generator(Method.parse(each.data), 100_000, 1).write(Fixtures.scratch("generated.ptab"));
    }

    @Benchmark
    @OperationsPerInvocation(50_001)
    public IntervalTable oneThread() {
        return generator(Method.BLAKER, 50_000, 1).inMemory();
    }

    @Benchmark
    @OperationsPerInvocation(50_001)
    public IntervalTable twoThreads() {
        return generator(Method.BLAKER, 50_000, 2).inMemory();
    }
}
