package org.poissontables.benchmarks.ratios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Measured figures by name. A file has a name and a figure on each line, and a line for each fork. */
final class Results {
    private final Map<String, List<Double>> figures = new TreeMap<>();

    /** Reads the files that exist. A name in a later one replaces all that earlier ones have for it. */
    Results(Path... files) throws IOException {
        for (Path file : files) {
            Map<String, List<Double>> own = new HashMap<>();
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] parts = line.split(" ", -1);
                own.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(Double.valueOf(parts[1]));
            }
            figures.putAll(own);
        }
    }

    void write(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        figures.forEach((name, forks) ->
                forks.forEach(figure -> lines.add(String.format(Locale.ROOT, "%s %.4g", name, figure))));
        Files.write(file, lines);
    }

    boolean has(String name) {
        return figures.containsKey(name);
    }

    private double[] sorted(String name) {
        return Objects.requireNonNull(figures.get(name), name).stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
    }

    double median(String name) {
        double[] forks = sorted(name);
        return forks[forks.length / 2];
    }

    double worst(String name) {
        double[] forks = sorted(name);
        return forks[forks.length - 1];
    }
}
