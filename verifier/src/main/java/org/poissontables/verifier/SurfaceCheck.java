package org.poissontables.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.Surface;
import org.poissontables.SurfaceInfo;
import org.poissontables.TableFormatException;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.verifier.definition.EndpointError;

/** Checks a surface against the solver, at seeded backgrounds and on both sides of its jumps, and its coverage. */
final class SurfaceCheck {
    /** Feldman–Cousins has about one piece in each unit of the background. */
    private static final int STEPS_PER_UNIT = 2;

    private static final int MIN_STEPS = 40;
    private static final int SMALL_BACKGROUNDS = 16;
    private static final int COVERAGE_BACKGROUNDS = 20;

    private final SurfaceInfo info;
    private final Surface surface;
    private final IntervalSolver solver;
    private final Random random;
    private final List<String> failures = new ArrayList<>();

    private SurfaceCheck(SurfaceInfo info, Surface surface, long seed) {
        this.info = info;
        this.surface = surface;
        solver = IntervalSolver.of(info.method(), info.level());
        random = new Random(seed);
    }

    static Report of(IntervalTable table, SurfaceInfo info, long seed) {
        try {
            return new SurfaceCheck(info, table.surface(info.method(), info.level()), seed).run();
        } catch (TableFormatException | InvalidValueException e) {
            return report(info, 0, null, List.of(String.valueOf(e.getMessage())));
        }
    }

    private static Report report(SurfaceInfo info, double b, @Nullable WorstCoverage coverage, List<String> failures) {
        return new Report("surface", info.method().id(), info.level().toString(), b, coverage, failures);
    }

    private Report run() {
        for (long n = 0; n <= info.maxCount() && failures.isEmpty(); n++) {
            checkCount(n);
        }
        if (!failures.isEmpty() || !info.method().neverUndercovers()) {
            return report(info, 0, null, failures);
        }
        WorstCoverage worst = null;
        double worstAt = 0;
        for (int i = 0; i < COVERAGE_BACKGROUNDS; i++) {
            double b = random.nextDouble() * Math.min(info.maxBackground(), info.maxCount() + 1.0);
            WorstCoverage here = WorstCoverage.of(surface, b, info.maxCount());
            if (!here.reaches(info.level().alpha(), b)) {
                failures.add(info + " with background " + b + ": the coverage falls to " + (1 - here.miss())
                        + " beside theta = " + here.theta());
            }
            if (worst == null || here.miss() > worst.miss()) {
                worst = here;
                worstAt = b;
            }
        }
        return report(info, worstAt, worst, failures);
    }

    private void checkCount(long n) {
        double reach = info.maxBackground();
        int steps = Math.max(MIN_STEPS, (int) (STEPS_PER_UNIT * reach));
        compare(n, 0);
        compare(n, reach);
        for (int i = 0; i < SMALL_BACKGROUNDS; i++) {
            compare(n, reach / steps * StrictMath.pow(10, -i - random.nextDouble()));
        }
        double before = 0;
        for (int i = 0; i < steps; i++) {
            double b = Math.min(reach, reach * (i + random.nextDouble()) / steps);
            compare(n, b);
            if (surface.upper(n, b) > surface.upper(n, before) + 1e-9) {
                compareBesideJump(n, before, b);
            }
            before = b;
        }
    }

    /** An upper end rises with the background only by a jump, so bisection closes in on one. */
    private void compareBesideJump(long n, double from, double to) {
        double below = from;
        double above = to;
        while (Math.nextUp(below) < above) {
            double middle = below + (above - below) / 2;
            if (2 * surface.upper(n, middle) > surface.upper(n, below) + surface.upper(n, above)) {
                above = middle;
            } else {
                below = middle;
            }
        }
        compare(n, below);
        compare(n, above);
    }

    private void compare(long n, double b) {
        Interval stored = surface.interval(n, b);
        Interval solved = solver.interval(n, b);
        if (failures.isEmpty()
                && !(agrees(b, stored.lower(), solved.lower()) && agrees(b, stored.upper(), solved.upper()))) {
            failures.add(info + ": count " + n + " with background " + b + " has " + stored
                    + ", and solving it again gives " + solved);
        }
    }

    /** The surface may be a unit from the truth, and the solver half of one. */
    private boolean agrees(double b, double stored, double solved) {
        return Math.abs(stored - solved) <= 1.5 * EndpointError.unit(info.method(), 0, b, solved);
    }
}
