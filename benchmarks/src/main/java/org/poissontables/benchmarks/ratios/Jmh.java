package org.poissontables.benchmarks.ratios;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one fork of one benchmark at a time, so that a caller can take turns between a subject and its baseline. */
final class Jmh {
    /**
     * What a fork measured.
     *
     * @param nanos the time of its best iteration, since other tenants of a machine only ever add time
     * @param bytes the least that an iteration allocated, for each operation
     */
    record Fork(double nanos, double bytes) {}

    private Jmh() {}

    /** Returns whether a name is that of a JMH benchmark, and not of a peer that a script times. */
    static boolean isBenchmark(String name) {
        return Character.isUpperCase(name.charAt(0));
    }

    static Fork run(String name) throws RunnerException {
        String[] parts = name.split(":", -1);
        boolean tight = name.startsWith("Lookups") || name.startsWith("Opening");
        // The JIT takes seconds over solvers, ours and the peers': until then Commons Statistics is 3 times slower.
        boolean solves = name.startsWith("Generation") || name.startsWith("Peers") || name.contains("computed");
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("\\." + Pattern.quote(parts[0]) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(solves ? 1200 : tight ? 300 : 400))
                .measurementIterations(name.contains("Thousand") ? 3 : 8)
                .measurementTime(TimeValue.milliseconds(tight ? 60 : 100))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (parts.length > 1) {
            options.param(name.startsWith("Lookups") ? "data" : "method", parts[1]);
        }
        BenchmarkResult result = new Runner(options.build()).runSingle().getAggregatedResult();
        return new Fork(
                result.getPrimaryResult().getStatistics().getMin(),
                result.getIterationResults().stream()
                        .mapToDouble(iteration -> Objects.requireNonNull(
                                        iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                                .getScore())
                        .min()
                        .orElseThrow());
    }
}
