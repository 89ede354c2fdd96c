package org.poissontables.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.Column;
import org.poissontables.ColumnInfo;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.TableFormatException;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.verifier.definition.EndpointError;

/** Checks a column's checksum, order and coverage, and every end against the solver. */
final class ColumnCheck {
    private ColumnCheck() {}

    static Report of(IntervalTable table, ColumnInfo info) {
        Column column;
        try {
            column = table.column(info.method(), info.level(), info.background());
        } catch (TableFormatException e) {
            return report(info, null, List.of(String.valueOf(e.getMessage())));
        }
        List<String> failures = new ArrayList<>();
        LongStream.rangeClosed(0, column.lastStoredCount())
                .filter(n -> !isOrdered(column, n))
                .findFirst()
                .ifPresent(n -> failures.add(
                        info + ": the interval " + column.interval(n) + " of count " + n + " is out of order"));
        WorstCoverage coverage =
                failures.isEmpty() && info.method().neverUndercovers() ? WorstCoverage.of(column) : null;
        if (coverage != null && !coverage.reaches(info.level().alpha(), info.background())) {
            failures.add(
                    info + ": the coverage falls to " + (1 - coverage.miss()) + " beside theta = " + coverage.theta());
        }
        IntervalSolver solver = IntervalSolver.of(info.method(), info.level());
        LongStream pastTheTable =
                LongStream.iterate(column.lastStoredCount() + 1, n -> n <= column.maxCount(), n -> n + n / 8);
        try {
            LongStream.concat(LongStream.rangeClosed(0, column.lastStoredCount()), pastTheTable)
                    .filter(n -> !agrees(column, n, solver.interval(n, info.background())))
                    .findFirst()
                    .ifPresent(n -> failures.add(info + ": count " + n + " has " + column.interval(n)
                            + ", and solving it again gives " + solver.interval(n, info.background())));
        } catch (InvalidValueException e) {
            failures.add(info + ": " + e.getMessage());
        }
        return report(info, coverage, failures);
    }

    private static Report report(ColumnInfo info, @Nullable WorstCoverage coverage, List<String> failures) {
        return new Report("column", info.method().id(), info.level().toString(), info.background(), coverage, failures);
    }

    private static boolean isOrdered(Column column, long n) {
        // n − z√n falls at first, and rightly so.
        boolean lowerRises = n == 0 || column.method() == Method.SQRT_N || column.lower(n - 1) <= column.lower(n);
        return column.lower(n) <= column.upper(n) && lowerRises && (n == 0 || column.upper(n - 1) <= column.upper(n));
    }

    private static boolean agrees(Column column, long n, Interval solved) {
        return agrees(column, n, column.lower(n), solved.lower()) && agrees(column, n, column.upper(n), solved.upper());
    }

    /** Another release may have rounded the other way. */
    private static boolean agrees(Column column, long n, double stored, double solved) {
        return stored == solved
                || (Double.isFinite(solved)
                        && Math.abs(stored - solved)
                                <= EndpointError.unit(column.method(), n, column.background(), solved));
    }
}
