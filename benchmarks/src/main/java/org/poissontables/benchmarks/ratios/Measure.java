package org.poissontables.benchmarks.ratios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.openjdk.jmh.runner.RunnerException;

/** Runs every benchmark that a ratio names, and prints a name and a figure on each line. */
public final class Measure {
    private static final int ROUNDS = 4;

    private Measure() {}

    /**
     * Takes the file of ratios. Rounds go through the whole list, so that a slow minute hits no one benchmark's all.
     */
    public static void main(String[] args) throws IOException, RunnerException {
        Set<String> names = new LinkedHashSet<>();
        Ratio.read(Path.of(args[0])).forEach(ratio -> ratio.pairs().forEach(names::addAll));
        names.removeIf(name -> !Jmh.isBenchmark(name));
        for (int round = 0; round < ROUNDS; round++) {
            for (String name : names) {
                // Those that run for every method are far from their bounds, and take most of the time.
                if (round == 0 || !(name.startsWith("Generation") && name.contains(":"))) {
                    Jmh.Fork fork = Jmh.run(name);
                    System.out.println(name + " " + fork.nanos());
                    System.out.println(name + ".bytes " + fork.bytes());
                }
            }
        }
    }
}
