package org.poissontables.cli.monitoring.check;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.monitoring.check.runs.Shape;
import org.poissontables.monitor.Comparison;

/**
 * What is kept of a histogram's check once its arrays are dropped.
 *
 * @param name its name, which is empty for text
 * @param shape where its bins are
 * @param basis which columns were read, and what its exposures were
 * @param tested how many of its bins are not masked
 * @param tally what kinds of bin they are
 * @param whole its total, if that shows it to have died or woken
 * @param worst its regions, or its worst outliers; the worst first
 * @param worstZ its largest |z|
 * @param threshold the sigmas at which its regions were tested, or 0 if it was tested bin by bin
 * @param suspects its good runs that stand out from the others
 */
record Outcome(
        String name,
        Shape shape,
        List<String> basis,
        int tested,
        Tally tally,
        @Nullable Finding whole,
        List<Finding> worst,
        double worstZ,
        double threshold,
        List<SuspectRun> suspects) {
    /** How many bins expect anything, are too faint for their death to show, drift, and are outliers or regions. */
    record Tally(long expecting, long faint, long drifting, long found) {
        static final Tally NONE = new Tally(0, 0, 0, 0);

        static Tally of(Comparison result) {
            int found = result.outliers().length + result.regions().size();
            return new Tally(result.expectingBins(), result.faintBins(), result.driftingBins(), found);
        }

        Tally plus(Tally other) {
            return new Tally(
                    expecting + other.expecting, faint + other.faint, drifting + other.drifting, found + other.found);
        }
    }

    /** A good run by its file, in how many places it stands out, and the worst of them. */
    record SuspectRun(int file, int places, String place, Finding worst) {
        SuspectRun plus(SuspectRun other) {
            SuspectRun worse = Finding.WORST_FIRST.compare(worst, other.worst) <= 0 ? this : other;
            return new SuspectRun(file, places + other.places, worse.place, worse.worst);
        }
    }

    boolean isAlarm() {
        return whole != null || !worst.isEmpty();
    }

    /** Returns what people are told of it. Its total comes first. */
    Stream<Finding> told() {
        return Stream.concat(Stream.ofNullable(whole), worst.stream());
    }
}
