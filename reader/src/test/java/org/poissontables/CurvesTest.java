package org.poissontables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of column that hold curves, in the released samples. */
class CurvesTest {
    private static final ConfidenceLevel LEVEL = TableBytes.NINETY;

    private final IntervalTable table = IntervalTable.open(TableBytes.CURVES);
    private final Surface fc = table.surface(Method.FELDMAN_COUSINS, LEVEL);

    CurvesTest() throws IOException {}

    @Test
    void theSamplesGivePublishedValues() throws IOException {
        // Feldman and Cousins (1998), Table IV.
        assertThat(fc.upper(0, 0)).isCloseTo(2.44, within(0.005));
        assertThat(fc.lower(3, 0.5)).isCloseTo(0.60, within(0.005));
        assertThat(fc.upper(3, 2.5)).isCloseTo(4.92, within(0.006));
        assertThat(fc.lower(3, 2.5)).isEqualTo(0.0);
        assertThat(fc.interval(2, -0.0)).isEqualTo(fc.interval(2, 0));
        assertThat(table.weighted(LEVEL).upper(0, 0, 2)).isCloseTo(2 * Math.log(20), within(1e-14));
        assertThat(table.weighted(LEVEL).lower(0.5, 0.25, 1)).isCloseTo(-0.5 * Math.log(0.95), within(1e-14));
        assertThat(IntervalTable.open(TableBytes.SIGNIFICANCE).significance().z(0, 1e6))
                .isCloseTo(-1414.2078, within(1e-4));
    }

    @Test
    void theListsKeepTheKindsApart() {
        assertThat(table.columns()).hasToString("[garwood at 90%, feldman-cousins at 90% with background 0]");
        assertThat(table.surfaces()).hasToString("[feldman-cousins at 90%]");
        assertThat(table.weightedLevels()).containsExactly(LEVEL);
        assertThat(table.holdsSignificance()).isFalse();
        assertThat(table.holds(Method.FELDMAN_COUSINS, LEVEL, 1, 2.5)).isFalse();
    }

    @Test
    void refusesByName() {
        assertThatThrownBy(() -> fc.upper(4, 1))
                .isInstanceOf(NotInTableException.class)
                .hasMessageContaining("count 4 is past the table; feldman-cousins at 90% holds the counts 0 to 3");
        assertThatThrownBy(() -> fc.lower(3, 6.01))
                .isInstanceOf(NotInTableException.class)
                .hasMessageContaining("background 6.01");
        assertThatThrownBy(() -> fc.lower(-1, 1)).isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> fc.lower(1, Double.NaN)).isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> table.surface(Method.FELDMAN_COUSINS, TableBytes.ONE_SIGMA))
                .isInstanceOf(NotInTableException.class)
                .hasMessageContaining("only at [90%]");
        assertThatThrownBy(() -> table.weighted(TableBytes.ONE_SIGMA)).hasMessageContaining("--weighted");
        assertThatThrownBy(table::significance).hasMessageContaining("--significance");
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 1", "1, -1, 1", "NaN, 1, 1", "Infinity, 1, 1", "1, Infinity, 1", "1, NaN, 1", "1, 1, 0"})
    void refusesSumsThatNoWeightsHave(double sumw, double sumw2, double emptyWeight) {
        assertThatThrownBy(() -> table.weighted(LEVEL).upper(sumw, sumw2, emptyWeight))
                .isInstanceOf(InvalidValueException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"FELDMAN_COUSINS", "GARWOOD"})
    void bulkCallsGiveTheBitsOfSingleOnesAndStopAtARefusedBin(Method method) {
        Surface surface = table.surface(method, LEVEL);
        Random random = new Random(1);
        int[] n = random.ints(1300, 0, 4).toArray();
        double[] b = random.doubles(n.length, 0, 6).toArray();
        double[] low = new double[n.length];
        double[] high = new double[n.length];
        n[1200] = 4;
        assertThatThrownBy(() -> surface.endpoints(Counts.of(n).slice(7, 1290), b, low, high))
                .isInstanceOf(NotInTableException.class)
                .hasMessageContaining("bin 1200");
        for (int i = 0; i < n.length; i++) {
            assertThat(new Interval(low[i], high[i]))
                    .isEqualTo(i < 7 || i >= 1200 ? new Interval(0, 0) : surface.interval(n[i], b[i]));
        }
        surface.errorBars(Counts.of(n).slice(0, 1200), 2.75, low, high);
        for (int i = 0; i < 1200; i++) {
            assertThat(n[i] - 2.75 - low[i]).isCloseTo(surface.lower(n[i], 2.75), within(1e-14));
            assertThat(n[i] - 2.75 + high[i]).isCloseTo(surface.upper(n[i], 2.75), within(1e-14));
        }
    }

    @Test
    void aWrongIndexUnderRightChecksumsIsRefusedOrHarmless() throws IOException {
        Random random = new Random(2);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            TableBytes lying = new TableBytes(TableBytes.CURVES);
            ByteBuffer bytes = lying.bytes;
            int column = (int) bytes.getLong(TableBytes.entry(0) + 72);
            int heading = column + (int) bytes.getLong(TableBytes.entry(0) + 80) - 32 * (1 + random.nextInt(8));
            int cells = column + bytes.getInt(heading + 20) + 104 * bytes.getInt(heading + 24);
            int at = random.nextBoolean()
                    ? heading + 4 * random.nextInt(8)
                    : cells + 4 * random.nextInt(1 + bytes.getInt(heading + 28) / 2);
            bytes.putInt(at, random.nextBoolean() ? random.nextInt() : bytes.getInt(at) + random.nextInt(-16, 17));
            try {
                Surface surface = lying.resealColumn(0).read().surface(Method.FELDMAN_COUSINS, LEVEL);
                for (int i = 0; i <= 96; i++) {
                    assertThat(surface.interval(i % 4, i / 16.0)).isEqualTo(fc.interval(i % 4, i / 16.0));
                }
            } catch (TableFormatException e) {
                assertThat(e).hasMessageContaining("do not match their index");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(2000);
    }

    @ParameterizedTest
    @ValueSource(
            longs = {-1, 0, 5, 1000, 1L << 30, (1L << 40) - 1, 0x7ff0000000000000L, Long.MAX_VALUE, Long.MIN_VALUE})
    void refusesAReachOrCountThatLies(long lie) throws IOException {
        for (int at : new int[] {32, 48, 56}) {
            TableBytes lying = new TableBytes(TableBytes.CURVES);
            // A count of 0 would be a sound, shorter surface.
            lying.bytes.putLong(TableBytes.entry(0) + at, at == 56 && lie == 0 ? 4 : lie);
            assertThatThrownBy(() -> lying.resealColumn(0).read().preload()).isInstanceOf(TableFormatException.class);
        }
    }
}
