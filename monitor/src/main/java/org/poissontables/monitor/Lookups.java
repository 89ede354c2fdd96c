package org.poissontables.monitor;

import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.ShiftColumn;
import org.poissontables.Significance;
import org.poissontables.generator.Grid;
import org.poissontables.generator.Intervals;
import org.poissontables.generator.TableGenerator;

/** What the tests read from a table. Any table will do, since what it lacks is computed. */
final class Lookups {
    /** The last count that a table answers. */
    static final double MAX_COUNT = 0x1p53;

    private Lookups() {}

    static Significance significance(IntervalTable table) {
        return table.holdsSignificance() ? table.significance() : Fitted.SIGNIFICANCE;
    }

    /** Returns Garwood's intervals for every count. */
    static ShiftColumn garwood(IntervalTable table, ConfidenceLevel level) {
        return Intervals.of(table, Method.GARWOOD, level).column((long) MAX_COUNT);
    }

    /** Fitted on first use, once for all triggers. */
    private static final class Fitted {
        static final Significance SIGNIFICANCE =
                TableGenerator.of(Grid.significance()).withThreads(1).inMemory().significance();
    }
}
