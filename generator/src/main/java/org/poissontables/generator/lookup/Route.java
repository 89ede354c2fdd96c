package org.poissontables.generator.lookup;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.Column;
import org.poissontables.ColumnInfo;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.ShiftColumn;
import org.poissontables.generator.IntervalSolver;

/** What a table holds for one method and level, resolved once, and the solver for the rest. Thread-safe. */
public final class Route {
    private static final int FILTER_BITS = 13;

    private final IntervalTable table;
    private final Method method;
    private final ConfidenceLevel level;
    private final @Nullable ShiftColumn shifted;
    private final double[] backgrounds;
    /**
     * A bit for each hash of a held background. It spares most misses the search, whose branches are hard to predict.
     */
    private final long[] filter = new long[(1 << FILTER_BITS) / Long.SIZE];

    // Both are filled on demand. A race only repeats work, since the objects have final fields.
    private final @Nullable Column[] keyed;
    private @Nullable IntervalSolver solver;

    Route(IntervalTable table, Method method, ConfidenceLevel level, List<ColumnInfo> keyedColumns) {
        this.table = table;
        this.method = method;
        this.level = level;
        shifted = method.subtractsBackground() && table.holds(method, level, 0, 0) ? table.column(method, level) : null;
        backgrounds = new double[keyedColumns.size()];
        for (int i = 0; i < backgrounds.length; i++) {
            backgrounds[i] = keyedColumns.get(i).background();
            filter[hash(backgrounds[i]) / Long.SIZE] |= 1L << hash(backgrounds[i]);
        }
        keyed = new Column[backgrounds.length];
    }

    private static int hash(double background) {
        return (int)
                ((Double.doubleToRawLongBits(background + 0.0) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - FILTER_BITS));
    }

    /** Puts the lower and upper end in {@code ends} and returns true, if the table holds them. Allocates nothing. */
    public boolean read(long count, double background, double[] ends) {
        if (shifted != null && count <= shifted.maxCount()) {
            ends[0] = shifted.lower(count, background);
            ends[1] = shifted.upper(count, background);
            return true;
        }
        int hash = hash(background);
        int index = (filter[hash / Long.SIZE] & (1L << hash)) == 0
                ? -1
                : Arrays.binarySearch(backgrounds, background + 0.0);
        if (index < 0) {
            return false;
        }
        Column column = keyed[index];
        if (column == null) {
            column = table.column(method, level, background);
            keyed[index] = column;
        }
        if (count > column.maxCount()) {
            return false;
        }
        ends[0] = column.lower(count);
        ends[1] = column.upper(count);
        return true;
    }

    /** Like {@link #read}, but a miss is computed. */
    public boolean readOrSolve(long count, double background, double[] ends) {
        if (read(count, background, ends)) {
            return true;
        }
        Interval interval = solver().interval(count, background);
        ends[0] = interval.lower();
        ends[1] = interval.upper();
        return false;
    }

    /** Like {@link #read}, but a miss gives the table's own error. */
    public void require(long count, double background, double[] ends) {
        if (!read(count, background, ends)) {
            Column column = table.column(method, level, background);
            ends[0] = column.lower(count);
            ends[1] = column.upper(count);
        }
    }

    /** Returns the solver, which is not loaded until a query needs it. */
    public IntervalSolver solver() {
        IntervalSolver known = solver;
        if (known == null) {
            known = IntervalSolver.of(method, level);
            solver = known;
        }
        return known;
    }
}
