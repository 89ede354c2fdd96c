package org.poissontables.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.apache.spark.sql.api.java.UDF4;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.generator.Intervals;
import org.poissontables.tables.BundledTable;

/** One SQL function of an interval. */
final class Lookup<T> implements UDF4<Object, Object, Object, Object, T> {
    private static final long serialVersionUID = 1L;
    private static final int KEPT_QUERIES = 1024;

    /** Makes the function's result from the two ends. */
    interface Result<T> extends Serializable {
        T of(double[] ends);
    }

    private record Query(Object method, Object level) {}

    /** By path, and empty for the bundled table. Static, so that an executor opens each table once. */
    private static final Map<String, Intervals> TABLES = new ConcurrentHashMap<>();

    private final @Nullable String shippedFile;
    private final Result<T> result;
    private transient @Nullable Map<Query, Intervals> resolved;

    Lookup(@Nullable String shippedFile, Result<T> result) {
        this.shippedFile = shippedFile;
        this.result = result;
    }

    @Override
    @SuppressWarnings("NullAway") // Spark's interface has no null marks, and takes null for SQL's.
    public @Nullable T call(
            @Nullable Object count, @Nullable Object background, @Nullable Object method, @Nullable Object level) {
        if (count == null || background == null || method == null || level == null) {
            return null;
        }
        long n = Arguments.count(count);
        double b = Arguments.real("background", background);
        double[] ends = new double[2];
        intervals(method, level).lookup(n, b, ends);
        return result.of(ends);
    }

    private Intervals intervals(Object method, Object level) {
        Map<Query, Intervals> known = resolved;
        if (known == null || known.size() > KEPT_QUERIES) {
            known = new ConcurrentHashMap<>();
            resolved = known;
        }
        return known.computeIfAbsent(new Query(method, level), this::resolve);
    }

    private Intervals resolve(Query query) {
        Method method = Method.parse(query.method().toString());
        ConfidenceLevel level = ConfidenceLevel.parse(query.level().toString());
        return TABLES.computeIfAbsent(
                        shippedFile == null ? "" : SparkFiles.get(shippedFile), path -> open(path, method, level))
                .with(method, level);
    }

    private static Intervals open(String path, Method method, ConfidenceLevel level) {
        if (!path.isEmpty() && !Files.exists(Path.of(path))) {
            throw new IllegalArgumentException(
                    "the table " + Path.of(path).getFileName() + " did not reach this executor; ship it with --files");
        }
        try {
            return path.isEmpty()
                    ? Intervals.of(BundledTable.open(), method, level)
                    : Intervals.onlyFrom(IntervalTable.open(Path.of(path)), method, level);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
