package org.poissontables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LookupTest {
    private final IntervalTable table = IntervalTable.open(TableBytes.FORMAT_1);
    private final ShiftColumn garwood = table.column(Method.GARWOOD, TableBytes.ONE_SIGMA);
    private final Column fc = table.column(Method.FELDMAN_COUSINS, TableBytes.NINETY, 3);

    LookupTest() throws IOException {}

    /** The ends are from an independent implementation in mpmath. */
    @Test
    void theFileOfFormatOneOpensWhole() {
        table.preload();
        assertThat(table.columns().toString())
                .isEqualTo("[garwood at 1sigma, likelihood-ratio at 90%, feldman-cousins at 90% with"
                        + " background 0, feldman-cousins at 90% with background 3]");
        assertThat(garwood.interval(3)).isEqualTo(new Interval(1.367295313890433887609, 5.918185832883396822295));
        assertThat(fc.interval(0)).isEqualTo(new Interval(0, 0.9530268540543144665813));
        assertThat(garwood.upper(100_000_000)).isEqualTo(100010001.0000333334076);
    }

    @Test
    void subtractsTheBackgroundAndKeepsNegativeEnds() {
        assertThat(garwood.interval(0, 5)).isEqualTo(new Interval(-5, 1.841021645009263536951 - 5));
        assertThat(garwood.withBackground(2.5).interval(7)).isEqualTo(garwood.interval(7, 2.5));
    }

    @Test
    void theCutMethodIsServedFromLikelihoodRatio() {
        ShiftColumn cut = table.column(Method.CUT_LIKELIHOOD_RATIO, TableBytes.NINETY);
        assertThat(cut.interval(0, 3)).isEqualTo(new Interval(0, 0));
        assertThat(cut.interval(3, 2)).isEqualTo(new Interval(0, 7.424983616093277672813 - 2));
    }

    @Test
    void noBackgroundCanBeSubtractedFromAKeyedMethod() {
        assertThat(fc).isNotInstanceOf(ShiftColumn.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.column(Method.FELDMAN_COUSINS, TableBytes.NINETY))
                .withMessageContaining("cannot be subtracted");
    }

    @Test
    void excludesTakesTheWholeMeanAndTheIntervalIsClosed() {
        assertThat(garwood.excludes(3, garwood.upper(3))).isFalse();
        assertThat(garwood.excludes(3, Math.nextUp(garwood.upper(3)))).isTrue();
        assertThat(garwood.excludes(3, 1.3)).isTrue();
        assertThat(fc.excludes(0, 3.9)).isFalse();
        assertThat(fc.excludes(0, 4)).isTrue();
        assertThatThrownBy(() -> garwood.excludes(3, Double.NaN)).isInstanceOf(InvalidValueException.class);
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, Integer.MIN_VALUE, Long.MIN_VALUE, -(1L << 32) + 5})
    void refusesNegativeCounts(long count) {
        assertThatThrownBy(() -> garwood.lower(count, 1))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("count " + count);
    }

    @ParameterizedTest
    @ValueSource(longs = {21, 1L << 30, 1L << 31, (1L << 32) + 5, Long.MAX_VALUE})
    void neverWrapsACountPastTheTableToANeighbour(long count) {
        assertThatThrownBy(() -> fc.upper(count))
                .isInstanceOf(NotInTableException.class)
                .hasMessageContaining("count " + count)
                .hasMessageContaining("0 to 20");
    }

    @Test
    void theSeriesEndsAtTwoToTheFiftyThree() {
        assertThat(garwood.lower(1L << 53)).isCloseTo(0x1p53 - Math.sqrt(0x1p53), within(1.0));
        assertThatThrownBy(() -> garwood.lower((1L << 53) + 1)).isInstanceOf(NotInTableException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-300, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesBadBackgrounds(double b) {
        assertThatThrownBy(() -> garwood.upper(1, b))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("background " + b);
        assertThat(table.holds(Method.GARWOOD, TableBytes.ONE_SIGMA, 1, b)).isFalse();
    }

    @Test
    void aMissSaysWhatTheTableHolds() {
        assertThatThrownBy(() -> table.column(Method.STERNE, TableBytes.NINETY))
                .isInstanceOf(NotInTableException.class)
                .hasMessageContaining("[garwood, likelihood-ratio, feldman-cousins]");
        assertThatThrownBy(() -> table.column(Method.GARWOOD, ConfidenceLevel.of(0.6827)))
                .hasMessageContaining("68.27%")
                .hasMessageContaining("1sigma");
        assertThatThrownBy(() -> table.column(Method.FELDMAN_COUSINS, TableBytes.NINETY, Math.nextUp(3.0)))
                .hasMessageContaining("3.0000000000000004")
                .hasMessageContaining("backgrounds 0, 3");
        assertThat(table.holds(Method.FELDMAN_COUSINS, TableBytes.NINETY, 20, -0.0))
                .isTrue();
    }

    @Test
    void lookupsAllocateNothing() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        int[] counts = {0, 5, 2000, 7};
        double[] low = new double[4];
        double[] high = new double[4];
        long before = 0;
        // The first round loads classes.
        for (int round = 0; round < 2; round++) {
            before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 2000; i++) {
                garwood.errorBars(counts, garwood.upper(i, 0.5) + fc.lower(i % 20), low, high);
            }
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2000);
    }
}
