package org.poissontables.benchmarks.ratios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.poissontables.Method;

/**
 * One line of ratios.txt: a subject's time beside a baseline's.
 *
 * @param title what the performance page calls it
 * @param subject our benchmark, as {@code Class.method} or {@code Class.method:parameter}
 * @param baseline the benchmark or peer that it is set against
 * @param target the bound to reach: {@code <=} on subject/baseline, or {@code >=} on baseline/subject
 * @param guard the looser bound that the guard enforces, or NaN if it does not run this one
 * @param allocationFree whether the subject must not allocate
 */
record Ratio(String title, String subject, String baseline, String target, double guard, boolean allocationFree) {
    /** JMH's own bookkeeping stays below this, and one object in a call of 1024 bins goes above it. */
    static final double NO_BYTES = 0.01;

    static List<Ratio> read(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\\s*\\|\\s*", -1))
                .map(c -> new Ratio(
                        c[0],
                        c[1],
                        c[2],
                        c[3],
                        c[4].isEmpty() ? Double.NaN : Double.parseDouble(c[4]),
                        !c[5].isBlank()))
                .toList();
    }

    boolean isSpeedUp() {
        return target.startsWith(">=");
    }

    double bound() {
        return Double.parseDouble(target.substring(2));
    }

    double of(double subjectTime, double baselineTime) {
        return isSpeedUp() ? baselineTime / subjectTime : subjectTime / baselineTime;
    }

    boolean meets(double ratio, double bound) {
        return isSpeedUp() ? ratio >= bound : ratio <= bound;
    }

    /** Returns the subject and baseline pairs: one, or one for each method where the parameter is {@code *}. */
    List<List<String>> pairs() {
        if (!subject.endsWith("*")) {
            return List.of(List.of(subject, baseline));
        }
        return Stream.of(Method.values())
                .filter(method -> method != Method.CUT_LIKELIHOOD_RATIO)
                .map(method -> List.of(subject.replace("*", method.id()), baseline.replace("*", method.id())))
                .toList();
    }
}
