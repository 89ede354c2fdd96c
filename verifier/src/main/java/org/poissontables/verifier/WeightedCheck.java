package org.poissontables.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.special.Gamma;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.TableFormatException;
import org.poissontables.WeightedColumn;
import org.poissontables.generator.IntervalSolver;

/** Checks weighted bins: whole effective counts against the solver, and small real ones by their gamma tails. */
final class WeightedCheck {
    private static final double TOLERANCE = 1e-14;
    private static final int REAL_COUNTS = 200;

    /** Past this, the tails in doubles are less accurate than what they check. */
    private static final double LAST_REAL_COUNT = 16;

    private WeightedCheck() {}

    static Report of(IntervalTable table, ConfidenceLevel level, long seed) {
        List<String> failures = new ArrayList<>();
        try {
            WeightedColumn column = table.weighted(level);
            IntervalSolver solver = IntervalSolver.of(Method.GARWOOD, level);
            Random random = new Random(seed);
            DoubleStream whole = LongStream.iterate(0, n -> n <= solver.maxCount(), n -> n + 1 + n / 16)
                    .filter(n -> !agrees(column.interval((double) n, (double) n, 1), solver.interval(n, 0)))
                    .asDoubleStream();
            DoubleStream real = random.doubles(REAL_COUNTS)
                    .map(share -> StrictMath.pow(LAST_REAL_COUNT, share))
                    .filter(count -> !hasItsTails(column.interval(count, count, 1), count, level.alpha() / 2));
            DoubleStream.concat(whole, real)
                    .findFirst()
                    .ifPresent(count -> failures.add(column + ": the effective count " + count + " has "
                            + column.interval(count, count, 1) + ", which is not Garwood's interval"));
        } catch (TableFormatException e) {
            failures.add(String.valueOf(e.getMessage()));
        }
        return new Report("weighted", Method.GARWOOD.id(), level.toString(), 0, null, failures);
    }

    private static boolean agrees(Interval stored, Interval solved) {
        return Math.max(Math.abs(stored.lower() - solved.lower()), Math.abs(stored.upper() - solved.upper()))
                <= TOLERANCE * solved.upper();
    }

    private static boolean hasItsTails(Interval ends, double count, double tail) {
        double slack = TOLERANCE * ends.upper();
        DoubleUnaryOperator below = mean -> Gamma.regularizedGammaP(count, mean, 1e-17, 1000);
        DoubleUnaryOperator above = mean -> Gamma.regularizedGammaQ(count + 1, mean, 3e-16, 1000);
        return Double.isFinite(ends.length())
                && below.applyAsDouble(ends.lower() - slack) < tail
                && below.applyAsDouble(ends.lower() + slack) > tail
                && above.applyAsDouble(ends.upper() - slack) > tail
                && above.applyAsDouble(ends.upper() + slack) < tail;
    }
}
