package org.poissontables.studies.properties;

import static org.poissontables.studies.properties.Subject.fail;
import static org.poissontables.studies.properties.Subject.pass;
import static org.poissontables.studies.properties.Subject.text;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.poissontables.generator.PValues;
import org.poissontables.studies.properties.Property.Finding;

/** The check of a method's p-values over a grid of counts and signals. */
final class PValueChecks {
    private static final int THETAS = 300;
    private static final double ROUNDING = 1e-12;

    private final Subject subject;
    private final double thetaStep;
    private final double[][] grid;

    private PValueChecks(Subject subject) {
        this.subject = subject;
        thetaStep = (1.5 * (double) subject.lastScannedCount() - subject.b() - subject.lowestTheta()) / THETAS;
        grid = new double[(int) (subject.lastScannedCount() / subject.countStride()) + 1][];
        for (int row = 0; row < grid.length; row++) {
            long n = count(row);
            grid[row] = IntStream.rangeClosed(0, THETAS)
                    .mapToDouble(i -> p(n, theta(i)))
                    .toArray();
        }
    }

    static Finding sensible(Subject subject) {
        Optional<String> reason = PValues.whyUndefined(subject.method());
        return reason.isPresent() ? fail("it has no p-value: " + reason.get()) : new PValueChecks(subject).search();
    }

    private long count(int row) {
        return row * subject.countStride();
    }

    private double theta(int column) {
        return subject.lowestTheta() + column * thetaStep;
    }

    private double p(long n, double theta) {
        return PValues.of(subject.method(), n, theta, subject.b());
    }

    private Finding search() {
        for (int row = 0; row < grid.length; row++) {
            long n = count(row);
            double[] values = grid[row];
            int dip = dip(i -> values[i], values.length);
            if (dip >= 0) {
                return fail("for n = " + n + ", p falls to " + text(values[dip]) + " at theta = " + text(theta(dip))
                        + " and rises again to " + text(values[dip + 1]) + " at " + text(theta(dip + 1)));
            }
            for (int i = 0; i < THETAS; i++) {
                Optional<Jump> jump = Jump.between(theta -> p(n, theta), theta(i), theta(i + 1));
                if (jump.isPresent()) {
                    return fail("for n = " + n + ", p jumps " + jump.get().values() + " at theta = "
                            + text(jump.get().from()));
                }
            }
        }
        for (int i = 0; i <= THETAS; i++) {
            int column = i;
            int dip = dip(row -> grid[row][column], grid.length);
            if (dip >= 0) {
                return fail("at theta = " + text(theta(i)) + ", p falls to " + text(grid[dip][i]) + " at n = "
                        + count(dip) + " and rises again to " + text(grid[dip + 1][i]));
            }
        }
        return pass(subject.scannedCounts() + ", theta from " + text(theta(0)) + " to " + text(theta(THETAS)) + " in "
                + THETAS + " steps, each bisected for jumps");
    }

    /** Returns the index after which a sequence rises although it has fallen, or −1. */
    private static int dip(IntToDoubleFunction value, int length) {
        boolean fallen = false;
        for (int i = 0; i + 1 < length; i++) {
            double change = value.applyAsDouble(i + 1) - value.applyAsDouble(i);
            if (fallen && change > ROUNDING) {
                return i;
            }
            fallen |= change < -ROUNDING;
        }
        return -1;
    }
}
