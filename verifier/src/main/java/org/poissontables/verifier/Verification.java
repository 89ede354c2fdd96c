package org.poissontables.verifier;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.poissontables.Column;
import org.poissontables.ColumnInfo;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.verifier.definition.EndpointError;

/** Checks every column of a table, and a seeded sample of its ends at 50 digits. */
public final class Verification {
    /** Sums at 50 digits take of the order of √n steps. */
    private static final long MAX_SAMPLED_COUNT = 100_000;

    private record Sample(Column column, long count, double error) {}

    private final List<String> failures = new ArrayList<>();
    private final Map<Method, List<ColumnInfo>> soundColumns = new EnumMap<>(Method.class);
    private int sampledEnds;
    private double worstError;

    private Verification() {}

    /** Runs all checks on every core, and passes each column's report to the listener in the table's order. */
    public static Verification run(
            IntervalTable table, long seed, int samplesPerMethod, Consumer<ColumnReport> listener)
            throws InterruptedException {
        Verification result = new Verification();
        List<Callable<ColumnReport>> checks = new ArrayList<>();
        table.columns().forEach(column -> checks.add(() -> ColumnReport.of(table, column)));
        runInOrder(checks, listener.andThen(result::add));
        if (result.soundColumns.isEmpty() && result.failures.isEmpty()) {
            result.failures.add(table + " has no column that this release can read");
        }
        Random random = new Random(seed);
        List<Callable<Sample>> samples = new ArrayList<>();
        for (List<ColumnInfo> columns : result.soundColumns.values()) {
            for (int i = 0; i < samplesPerMethod; i++) {
                ColumnInfo info = columns.get(random.nextInt(columns.size()));
                // Uniform in the logarithm, so that small counts and the series both get their turn.
                long count =
                        (long) StrictMath.pow(Math.min(info.maxCount(), MAX_SAMPLED_COUNT) + 2.0, random.nextDouble())
                                - 1;
                samples.add(() -> sample(table.column(info.method(), info.level(), info.background()), count));
            }
        }
        runInOrder(samples, result::add);
        return result;
    }

    private static <T> void runInOrder(List<Callable<T>> tasks, Consumer<T> receiver) throws InterruptedException {
        ExecutorService pool = new ForkJoinPool();
        try {
            for (Future<T> result : tasks.stream().map(pool::submit).toList()) {
                receiver.accept(result.get());
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private static Sample sample(Column column, long n) {
        double alpha = column.level().alpha();
        double lower = EndpointError.of(column.method(), alpha, column.background(), n, false, column.lower(n));
        double upper = EndpointError.of(column.method(), alpha, column.background(), n, true, column.upper(n));
        return new Sample(column, n, Math.max(lower, upper));
    }

    private void add(ColumnReport report) {
        failures.addAll(report.failures());
        if (report.failures().isEmpty()) {
            soundColumns
                    .computeIfAbsent(report.column().method(), method -> new ArrayList<>())
                    .add(report.column());
        }
    }

    private void add(Sample sample) {
        sampledEnds += 2;
        worstError = Math.max(worstError, sample.error());
        if (sample.error() > 1) {
            failures.add(sample.column() + ": count " + sample.count() + " has "
                    + sample.column().interval(sample.count()) + ", more than 1 ulp from its value at 50 digits");
        }
    }

    /** Returns one line for each check that failed. */
    public List<String> failures() {
        return List.copyOf(failures);
    }

    /** Returns how many ends were recomputed at 50 digits. */
    public int sampledEnds() {
        return sampledEnds;
    }

    /** Returns the largest error among them, in ulps. */
    public double worstError() {
        return worstError;
    }
}
