package org.poissontables.studies.properties;

import static org.poissontables.studies.properties.Subject.fail;
import static org.poissontables.studies.properties.Subject.pass;
import static org.poissontables.studies.properties.Subject.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.studies.properties.Property.Finding;

/** The checks across levels. They start from the top, so that a counterexample is at a level people use if one is. */
final class LevelChecks {
    private static final String LEVELS = "levels from 10% to 99% in steps of 0.5%";

    private LevelChecks() {}

    private static List<IntervalSolver> fallingLevels(Subject subject) {
        return IntStream.rangeClosed(2, 180)
                .mapToObj(i -> IntervalSolver.of(subject.method(), ConfidenceLevel.ofAlpha(i / 200.0)))
                .toList();
    }

    static Finding containsEstimate(Subject subject) {
        IntervalSolver chosen = IntervalSolver.of(subject.method(), subject.level());
        for (IntervalSolver solver : Stream.concat(Stream.of(chosen), fallingLevels(subject).stream())
                .toList()) {
            for (long n = 0; n <= subject.lastScannedCount(); n += subject.countStride()) {
                Interval interval = solver.interval(n, subject.b());
                double estimate = (double) n - subject.b();
                if (!interval.contains(estimate)) {
                    return fail("at " + solver.level() + ", n = " + n + " has " + text(interval) + " and the estimate "
                            + text(estimate));
                }
            }
        }
        return pass(subject.scannedCounts() + " at " + subject.level() + " and " + LEVELS);
    }

    static Finding nested(Subject subject) {
        List<IntervalSolver> solvers = fallingLevels(subject);
        for (int i = 1; i < solvers.size(); i++) {
            for (long n = 0; n <= subject.lastScannedCount(); n += subject.countStride()) {
                Interval higher = solvers.get(i - 1).interval(n, subject.b());
                Interval lower = solvers.get(i).interval(n, subject.b());
                if (lower.lower() < higher.lower() || lower.upper() > higher.upper()) {
                    return fail("n = " + n + " has " + text(lower) + " at "
                            + solvers.get(i).level() + " but " + text(higher) + " at "
                            + solvers.get(i - 1).level());
                }
            }
        }
        return pass(subject.scannedCounts() + ", " + LEVELS);
    }

    static Finding continuous(Subject subject) {
        for (int percent = 1; percent < 90; percent++) {
            for (long n = 0; n <= subject.lastScannedCount(); n += subject.countStride()) {
                for (boolean upper : new boolean[] {false, true}) {
                    long count = n;
                    Optional<Jump> jump = Jump.between(
                            alpha -> end(subject, alpha, count, upper), percent / 100.0, (percent + 1) / 100.0);
                    if (jump.isPresent()) {
                        return fail("the " + (upper ? "upper" : "lower") + " end of n = " + n + " jumps "
                                + jump.get().values() + " as the level falls through "
                                + text(100 * (1 - jump.get().from()), 8) + "%");
                    }
                }
            }
        }
        return pass(subject.scannedCounts() + "; bisecting each 1% from 10% to 99% finds no jump above "
                + text(Jump.SMALLEST));
    }

    private static double end(Subject subject, double alpha, long n, boolean upper) {
        Interval interval = IntervalSolver.of(subject.method(), ConfidenceLevel.ofAlpha(alpha))
                .interval(n, subject.b());
        return upper ? interval.upper() : interval.lower();
    }
}
