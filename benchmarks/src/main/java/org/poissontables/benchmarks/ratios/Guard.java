package org.poissontables.benchmarks.ratios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Fails if a ratio or an allocation is past its limit. A regression fails every try, and noise does not. */
public final class Guard {
    private static final int TRIES = 3;

    private Guard() {}

    /** Takes the file of ratios, and exits with 1 on a regression. */
    public static void main(String[] args) throws IOException, RunnerException {
        Map<String, Jmh.Fork> latest = new HashMap<>();
        int passed = 0;
        int failed = 0;
        for (Ratio ratio : Ratio.read(Path.of(args[0]))) {
            if (!Double.isNaN(ratio.guard())) {
                if (passes(ratio, latest)) {
                    passed++;
                } else {
                    failed++;
                }
            }
        }
        System.out.println("guard: " + passed + " passed, " + failed + " failed");
        System.exit(failed == 0 && passed > 0 ? 0 : 1);
    }

    private static boolean passes(Ratio ratio, Map<String, Jmh.Fork> latest) throws RunnerException {
        for (int attempt = 0; attempt < TRIES; attempt++) {
            Jmh.Fork subject = measure(ratio.subject(), latest);
            double value =
                    ratio.of(subject.nanos(), measure(ratio.baseline(), latest).nanos());
            boolean passes = ratio.meets(value, ratio.guard()) && !ratio.allocates(subject.bytes());
            System.out.printf(
                    Locale.ROOT,
                    "%-5s %s: %.2f (limit %s %s), %.3f B/op%n",
                    passes ? "ok" : attempt + 1 < TRIES ? "again" : "FAIL",
                    ratio.title(),
                    value,
                    ratio.isSpeedUp() ? ">=" : "<=",
                    ratio.guard(),
                    subject.bytes());
            if (passes) {
                return true;
            }
            latest.remove(ratio.subject());
            latest.remove(ratio.baseline());
        }
        return false;
    }

    private static Jmh.Fork measure(String name, Map<String, Jmh.Fork> latest) throws RunnerException {
        Jmh.Fork fork = latest.containsKey(name) ? latest.get(name) : Jmh.run(name);
        latest.put(name, fork);
        return fork;
    }
}
