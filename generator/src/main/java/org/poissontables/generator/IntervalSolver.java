package org.poissontables.generator;

import java.util.List;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.generator.construction.Construction;
import org.poissontables.generator.methods.Constructions;

/**
 * Computes the intervals of one method and level, for any count and background, in microseconds. The results are the
 * same doubles that a table's columns hold; a {@link org.poissontables.Surface} may differ in the last bit. A solver is
 * thread-safe, and keeping one saves some set-up.
 */
public final class IntervalSolver {
    private static final int NUMERICS_VERSION = 2;

    private final Method method;
    private final ConfidenceLevel level;
    private final Construction withoutBackground;

    private IntervalSolver(Method method, ConfidenceLevel level) {
        this.method = method;
        this.level = level;
        withoutBackground = Constructions.of(method, level.alpha(), 0);
    }

    /** Returns a solver. */
    public static IntervalSolver of(Method method, ConfidenceLevel level) {
        return new IntervalSolver(method, level);
    }

    /** Returns a number that goes up with every release that changes any result. Keep it beside results you store. */
    public static int numericsVersion() {
        return NUMERICS_VERSION;
    }

    /** Returns the method. */
    public Method method() {
        return method;
    }

    /** Returns the level. */
    public ConfidenceLevel level() {
        return level;
    }

    /** Returns the largest count: 2^53 for the five methods with a series, and 10^9 for the others. */
    public long maxCount() {
        return Constructions.maxCount(method);
    }

    /**
     * Returns the interval for the signal.
     *
     * @param count from 0 to {@link #maxCount()}
     * @param background finite and at least 0; at most 10^9 unless the method subtracts it
     * @throws InvalidValueException if either is out of range
     */
    public Interval interval(long count, double background) {
        Constructions.checkCount(count, maxCount(), method);
        Constructions.checkBackground(background, method);
        if (background == 0) {
            return withoutBackground.interval(count);
        }
        if (!method.subtractsBackground()) {
            return Constructions.of(method, level.alpha(), background).interval(count);
        }
        Interval mean = withoutBackground.interval(count);
        double floor = method.allowsNegativeSignal() ? Double.NEGATIVE_INFINITY : 0;
        return new Interval(Math.max(floor, mean.lower() - background), Math.max(floor, mean.upper() - background));
    }

    /**
     * Computes a column in memory, on the calling thread. For a {@link org.poissontables.ShiftColumn}, or several
     * columns, see {@link TableGenerator#inMemory}.
     *
     * @throws IllegalArgumentException if the count or background is out of range, or the column would exceed 1 GiB
     */
    public Column column(long lastCount, double background) {
        Grid grid = Grid.of(List.of(method), List.of(level), List.of(background), lastCount);
        return Intervals.computed(grid).column(method, level, background);
    }

    /** Returns text such as {@code garwood at 1sigma}. */
    @Override
    public String toString() {
        return method + " at " + level;
    }
}
