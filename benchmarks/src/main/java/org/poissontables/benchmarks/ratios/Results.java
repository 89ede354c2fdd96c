package org.poissontables.benchmarks.ratios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The figures of one JDK's run, with those of the peers. */
final class Results {
    /**
     * A ratio as measured.
     *
     * @param subject the benchmark that gave it: the worst one, where there is one for each method
     * @param value the ratio
     * @param subjectNanos the subject's time
     * @param baselineNanos the baseline's time
     */
    record Outcome(String subject, double value, double subjectNanos, double baselineNanos) {}

    private final Map<String, List<Double>> figures = new HashMap<>();

    Results(Path... files) throws IOException {
        for (Path file : files) {
            for (String line : Files.readAllLines(file)) {
                String[] parts = line.split(" ", -1);
                figures.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(Double.valueOf(parts[1]));
            }
        }
    }

    boolean has(String name) {
        return figures.containsKey(name);
    }

    private List<Double> all(String name) {
        return Objects.requireNonNull(figures.get(name), name);
    }

    /** Returns the best of the rounds. */
    double best(String name) {
        return all(name).stream().mapToDouble(Double::doubleValue).min().orElseThrow();
    }

    double mostBytes(String name) {
        return all(name + ".bytes").stream()
                .mapToDouble(Double::doubleValue)
                .max()
                .orElseThrow();
    }

    Outcome outcome(Ratio ratio) {
        return ratio.pairs().stream()
                .map(pair -> new Outcome(
                        pair.get(0),
                        ratio.of(best(pair.get(0)), best(pair.get(1))),
                        best(pair.get(0)),
                        best(pair.get(1))))
                .max(Comparator.comparingDouble(outcome -> ratio.isSpeedUp() ? -outcome.value() : outcome.value()))
                .orElseThrow();
    }
}
