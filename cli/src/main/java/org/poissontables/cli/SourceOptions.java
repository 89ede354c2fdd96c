package org.poissontables.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.cache.IntervalCache;
import org.poissontables.cli.output.Console;
import org.poissontables.generator.Intervals;
import org.poissontables.tables.BundledTable;
import picocli.CommandLine.Option;

/** The options that say where intervals come from. */
final class SourceOptions {
    private static final long CACHE_CAPACITY = 1_000_000;

    /** Answers queries. */
    interface Answers extends AutoCloseable {
        /** Puts the two ends in {@code ends}, and returns {@code table}, {@code cache} or {@code computed}. */
        String lookup(Method method, ConfidenceLevel level, long count, double background, double[] ends);

        @Override
        default void close() {}
    }

    @Option(
            names = "--table",
            paramLabel = "FILE",
            description =
                    "Answer from this table alone, and fail on a miss (default: the bundled table, else computed).")
    private @Nullable Path table;

    @Option(
            names = "--cache",
            paramLabel = "FILE",
            description = "Keep computed intervals in this file, which processes share; created if missing.")
    private @Nullable Path cache;

    boolean anyGiven() {
        return table != null || cache != null;
    }

    Answers open(Console console) throws IOException {
        if (cache != null) {
            if (table != null) {
                throw new IllegalArgumentException(
                        "--table answers from that table alone, so --cache would never be used; drop one");
            }
            return new Cached(IntervalCache.open(cache, BundledTable.open(), CACHE_CAPACITY, console::note));
        }
        ConfidenceLevel any = ConfidenceLevel.ofAlpha(0.1);
        return new Direct(
                table == null
                        ? Intervals.of(BundledTable.open(), Method.GARWOOD, any)
                        : Intervals.onlyFrom(IntervalTable.open(table), Method.GARWOOD, any));
    }

    private record Direct(Intervals intervals) implements Answers {
        @Override
        public String lookup(Method method, ConfidenceLevel level, long count, double background, double[] ends) {
            return intervals.with(method, level).lookup(count, background, ends) == Intervals.Source.TABLE
                    ? "table"
                    : "computed";
        }
    }

    private record Cached(IntervalCache cache) implements Answers {
        @Override
        public String lookup(Method method, ConfidenceLevel level, long count, double background, double[] ends) {
            return cache.lookup(method, level, count, background, ends).name().toLowerCase(Locale.ROOT);
        }

        @Override
        public void close() {
            cache.close();
        }
    }
}
