package org.poissontables.benchmarks.ratios;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks of some sections of ratios.txt, and prints a name and a figure on each line. */
public final class Measure {
    private static final int ROUNDS = Jmh.SMOKE ? 1 : 3;

    private Measure() {}

    /** Takes the file of ratios and the sections. Each round goes through all, so a slow minute hits only one fork. */
    public static void main(String[] args) throws IOException, RunnerException {
        List<String> sections = List.of(args).subList(1, args.length);
        Set<String> names = new LinkedHashSet<>();
        for (Ratio ratio : Ratio.read(Path.of(args[0]))) {
            if (sections.contains(ratio.section())) {
                names.add(ratio.subject());
                names.add(ratio.baseline());
            }
        }
        names.removeIf(name -> !Jmh.isBenchmark(name));
        for (int round = 0; round < ROUNDS; round++) {
            for (String name : names) {
                if (round == 0 || !Jmh.isSlow(name)) {
                    Jmh.Fork fork = Jmh.run(name);
                    System.out.println(name + " " + fork.nanos());
                    System.out.println(name + ".bytes " + fork.bytes());
                }
            }
        }
    }
}
