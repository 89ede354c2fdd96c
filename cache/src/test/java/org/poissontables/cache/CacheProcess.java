package org.poissontables.cache;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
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

    /** Exits while one thread looks up, and a shutdown hook does so after Chronicle's own hook has run. */
    private static void exitInFullFlow(Path file) throws IOException {
        IntervalCache cache = IntervalCache.open(file, DENSE, 1000, System.out::println);
        lookUp(cache, 0, 40);
        Thread busy = new Thread(() -> {
            while (lookUp(cache, 0, 40) == 0) {
                Thread.onSpinWait();
            }
            System.out.println("lost the cache");
        });
        busy.setDaemon(true);
        busy.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            LockSupport.parkNanos(300_000_000);
            System.out.println("computed " + lookUp(cache, 0, 45) + " then " + lookUp(cache, 0, 45));
        }));
    }

    public static void main(String[] args) throws Exception {
        if (args[0].equals("exit")) {
            exitInFullFlow(Path.of(args[1]));
            return;
        }
        try (IntervalCache cache = IntervalCache.open(Path.of(args[1]), DENSE, 200_000, System.out::println)) {
            if (args[0].equals("hold-locks")) {
                LockHolder.holdForever(Path.of(args[1]));
            }
            lookUp(cache, 0, 100);
            System.out.println("running");
            if (args[0].equals("wait-then-fill")) {
                System.in.read();
            }
            // On a busy machine the other writer can outlast the patience, and an entry is then left for the next pass.
            int computed = 1;
            for (int pass = 0; pass < 5 && computed > 0; pass++) {
                computed = lookUp(cache, 0, args[0].equals("write") ? 180_000 : 20_000);
            }
        }
    }
}
