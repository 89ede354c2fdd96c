package org.poissontables.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.generator.Intervals;

class BundledTableTest {
    @Test
    void holdsWhatItsDocumentationSays() {
        IntervalTable table = BundledTable.open();
        table.preload();
        assertThat(table.columns()).hasSize(12 * 61 + 5 * 4 * 201);
        assertThat(table.surfaces())
                .hasSize(5 * 4)
                .allMatch(surface -> surface.maxCount() == 100 && surface.maxBackground() == 100);
        assertThat(table.weightedLevels()).hasSize(61);
        assertThat(table.ratioLevels()).hasToString("[1sigma, 90%, 95%, 99%, 5sigma]");
        for (Method method : Method.values()) {
            for (String level : method.subtractsBackground()
                    ? List.of("50%", "73%", "99.99%", "68.27%", "5sigma")
                    : List.of("1sigma", "99%")) {
                assertThat(table.holds(
                                method, ConfidenceLevel.parse(level), method.subtractsBackground() ? 1000 : 100, 19.9))
                        .as("%s at %s", method, level)
                        .isTrue();
            }
        }
        assertThat(table.column(Method.GARWOOD, ConfidenceLevel.sigma(1)).upper(0))
                .isEqualTo(1.841021645009263536951);
    }

    /** The shorter column is the one that release 1.1.0 had, where a series answers every count above 1000. */
    @ParameterizedTest
    @ValueSource(strings = {"90%", "95%", "1sigma", "2sigma", "3sigma", "4sigma", "5sigma"})
    void aLongColumnHasTheBitsOfAShortOneAndItsSeries(String name) {
        ConfidenceLevel level = ConfidenceLevel.parse(name);
        Column stored = BundledTable.open().column(Method.GARWOOD, level);
        Column continued = Intervals.of(Method.GARWOOD, level).column(1000);
        assertThat(stored.lastStoredCount()).isEqualTo(32_767);
        assertThat(continued.lastStoredCount()).isEqualTo(1000);
        assertThat(LongStream.rangeClosed(0, 40_000)
                        .filter(n -> !stored.interval(n).equals(continued.interval(n))))
                .isEmpty();
    }

    /** Each block takes the head or the series for its counts, and corrects the rest, by the mix that it sees. */
    @Test
    void everyMixAroundALongColumnsEdgesHasTheBitsOfSingleLookups() {
        Column column = BundledTable.open().column(Method.GARWOOD, ConfidenceLevel.sigma(5));
        int[] kinds = {0, 999, 1000, 1001, 20_000, 32_766, 32_767, 32_768, 100_000, Integer.MAX_VALUE};
        Random random = new Random(1);
        for (int mix = 0; mix < 400; mix++) {
            int common = kinds[mix % kinds.length];
            double others = Math.pow(random.nextDouble(), 3);
            int[] counts = IntStream.range(0, 1 + random.nextInt(1000))
                    .map(i -> random.nextDouble() < others ? kinds[random.nextInt(kinds.length)] : common)
                    .toArray();
            double[] lower = new double[counts.length];
            double[] upper = new double[counts.length];
            column.endpoints(counts, lower, upper);
            assertThat(lower)
                    .isEqualTo(IntStream.of(counts).mapToDouble(column::lower).toArray());
            assertThat(upper)
                    .isEqualTo(IntStream.of(counts).mapToDouble(column::upper).toArray());
        }
    }

    @Test
    void aMissNamesTheNearestValues() {
        assertThatThrownBy(() -> BundledTable.open().column(Method.CLS, ConfidenceLevel.of(0.95), 3.27))
                .hasMessageContaining("are 3.2 and 3.3")
                .hasMessageContaining("ask Intervals");
    }

    @Test
    void staysWithinItsBudget() throws IOException {
        try (InputStream in = BundledTable.class.getResourceAsStream("bundled.ptab")) {
            assertThat(in.readAllBytes().length).isLessThan(41_000_000);
        }
    }
}
