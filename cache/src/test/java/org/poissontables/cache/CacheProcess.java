package org.poissontables.cache;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.cache.IntervalCache.Source;
import org.poissontables.cache.store.LockHolder;
import org.poissontables.generator.Grid;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.generator.TableGenerator;

/** A second process on a cache. */
final class CacheProcess {
    static final ConfidenceLevel LEVEL = ConfidenceLevel.of(0.9);
    static final IntervalTable DENSE = TableGenerator.of(
                    Grid.of(List.of(Method.GARWOOD, Method.CLS), List.of(LEVEL), List.of(1.5), 10))
            .inMemory();

    private CacheProcess() {}

    static Process start(boolean withFlags, String task, Path file) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(System.getProperty("java.home") + "/bin/java", "-cp", System.getProperty("java.class.path")));
        if (withFlags) {
            command.add("@src/main/resources/org/poissontables/cache/jvm.options");
        }
        command.addAll(List.of(CacheProcess.class.getName(), task, file.toString()));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** Looks up queries that the dense table lacks, checks each answer, and returns how many were computed. */
    static int lookUp(IntervalCache cache, int from, int to) {
        IntervalSolver solver = IntervalSolver.of(Method.FELDMAN_COUSINS, LEVEL);
        double[] ends = new double[2];
        int computed = 0;
        for (int i = from; i < to; i++) {
            double b = 0.01 * (i / 20);
            computed += cache.lookup(Method.FELDMAN_COUSINS, LEVEL, i % 20, b, ends) == Source.COMPUTED ? 1 : 0;
            if (!new Interval(ends[0], ends[1]).equals(solver.interval(i % 20, b))) {
                throw new AssertionError("wrong answer to query " + i);
            }
        }
        return computed;
    }

    public static void main(String[] args) throws Exception {
        try (IntervalCache cache = IntervalCache.open(Path.of(args[1]), DENSE, 200_000, System.out::println)) {
            if (args[0].equals("hold-locks")) {
                LockHolder.holdForever(Path.of(args[1]));
            }
            lookUp(cache, 0, 100);
            System.out.println("running");
            if (args[0].equals("wait-then-fill")) {
                System.in.read();
            }
            lookUp(cache, 0, args[0].equals("write") ? 180_000 : 20_000);
        }
    }
}
