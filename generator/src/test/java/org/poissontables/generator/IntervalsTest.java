package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.NotInTableException;
import org.poissontables.ShiftColumn;

class IntervalsTest {
    private static final ConfidenceLevel HELD = ConfidenceLevel.parse("90%");
    private static final ConfidenceLevel LACKED = ConfidenceLevel.parse("91%");
    private static final IntervalTable TABLE = TableGenerator.of(
                    Grid.of(List.of(Method.values()), List.of(HELD), List.of(0.0, 3.0), 20))
            .inMemory();

    @ParameterizedTest
    @EnumSource(Method.class)
    void readsWhatTheTableHoldsAndSolvesTheRest(Method method) {
        double[] ends = new double[2];
        for (ConfidenceLevel level : List.of(HELD, LACKED)) {
            Intervals intervals = Intervals.of(TABLE, Method.CLS, HELD).with(method, level);
            for (long n : new long[] {0, 20, 21}) {
                for (double b : new double[] {0, 3, 3.27}) {
                    boolean held = level.equals(HELD) && n <= 20 && (b != 3.27 || method.subtractsBackground());
                    assertThat(intervals.inTable(n, b)).isEqualTo(held);
                    assertThat(intervals.lookup(n, b, ends))
                            .isEqualTo(held ? Intervals.Source.TABLE : Intervals.Source.COMPUTED);
                    assertThat(new Interval(ends[0], ends[1]))
                            .isEqualTo(IntervalSolver.of(method, level).interval(n, b));
                }
            }
        }
    }

    @Test
    void readsASurfaceWhereNoColumnHasTheBackground() {
        List<Method> cls = List.of(Method.CLS);
        IntervalTable table = TableGenerator.of(
                        Grid.surfaces(cls, List.of(HELD), 5, 6).plus(Grid.of(cls, List.of(HELD), List.of(9.0), 2)))
                .inMemory();
        Intervals intervals = Intervals.of(table, Method.CLS, HELD);
        double[] ends = new double[2];
        assertThat(intervals.lookup(6, 3.27, ends)).isEqualTo(Intervals.Source.TABLE);
        assertThat(ends[1]).isEqualTo(table.surface(Method.CLS, HELD).upper(6, 3.27));
        assertThat(intervals.inTable(6, 5) && intervals.inTable(2, 9)).isTrue();
        assertThat(intervals.inTable(7, 5) || intervals.inTable(3, 9) || intervals.inTable(-1, 1))
                .isFalse();
        assertThat(intervals.lookup(6, 5.01, ends)).isEqualTo(Intervals.Source.COMPUTED);
        assertThatThrownBy(() -> intervals.interval(1, -1)).isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> Intervals.onlyFrom(table, Method.CLS, HELD).interval(6, 5.01))
                .isInstanceOf(NotInTableException.class)
                .hasMessageContaining("backgrounds up to 5");
    }

    @ParameterizedTest
    @EnumSource(names = {"GARWOOD", "STERNE", "FELDMAN_COUSINS"})
    void bulkCallsMixTheTableAndTheSolver(Method method) {
        IntervalTable table = TableGenerator.of(Grid.of(List.of(method), List.of(HELD), List.of(3.0), 1000))
                .inMemory();
        Intervals intervals = Intervals.of(table, method, HELD);
        int[] counts = {7, 0, 5000, 12, 3};
        double[] backgrounds = {1, 3, 3, 3.27, -1};
        double[] low = new double[5];
        double[] high = new double[5];
        assertThatThrownBy(() -> intervals.endpoints(Counts.of(counts).slice(1, 4), backgrounds, low, high))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("bin 4");
        for (int i = 0; i < counts.length; i++) {
            assertThat(new Interval(low[i], high[i]))
                    .isEqualTo(
                            i % 4 == 0
                                    ? new Interval(0, 0)
                                    : IntervalSolver.of(method, HELD).interval(counts[i], backgrounds[i]));
        }
        intervals.errorBars(Counts.of(counts), 3, low, high);
        assertThat(4997 - low[2]).isCloseTo(intervals.interval(5000, 3).lower(), within(1e-11));
        assertThat(4997 + high[2]).isCloseTo(intervals.interval(5000, 3).upper(), within(1e-11));
    }

    @Test
    void handsOutAColumnAtALevelThatTheTableLacks() {
        Intervals garwood = Intervals.of(TABLE, Method.GARWOOD, LACKED);
        ShiftColumn column = garwood.column(1L << 40);
        assertThat(column.lastStoredCount()).isEqualTo(1000);
        assertThat(column.interval(1L << 40, 2.5)).isEqualTo(garwood.interval(1L << 40, 2.5));
        Intervals cls = garwood.with(Method.CLS, HELD);
        assertThat(cls.column(20, 3)).isSameAs(TABLE.column(Method.CLS, HELD, 3));
        assertThat(cls.column(30, 3).interval(30)).isEqualTo(cls.interval(30, 3));
    }

    @Test
    void refusesBadValuesAndWhatItMayNotSolve() {
        Intervals only = Intervals.onlyFrom(TABLE, Method.CLS, HELD);
        assertThatThrownBy(() -> only.interval(3, 3.27))
                .isInstanceOf(NotInTableException.class)
                .hasMessageContaining("3.27");
        Intervals any = Intervals.of(TABLE, Method.GARWOOD, HELD);
        assertThat(any.inTable(-1, 0) || any.inTable(1, Double.NaN)).isFalse();
        assertThatThrownBy(() -> any.interval(-1, 0)).isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> any.interval(50, -1)).isInstanceOf(InvalidValueException.class);
    }
}
