package org.poissontables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutliersTest {
    private static final int BINS = 3000;

    private final IntervalTable table = IntervalTable.open(TableBytes.FORMAT_1);
    private final ShiftColumn garwood = table.column(Method.GARWOOD, TableBytes.ONE_SIGMA);
    private final int[] bins = new int[BINS];

    OutliersTest() throws IOException {}

    private void assertFound(Column column, int[] counts, IntToDoubleFunction mean, int found) {
        assertThat(Arrays.copyOf(bins, found))
                .isEqualTo(IntStream.range(0, BINS)
                        .filter(i -> column.excludes(counts[i], mean.applyAsDouble(i)))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "garwood, 1sigma, 0, 1000, 0.003",
        "garwood, 1sigma, 0, 1000, 0.6",
        "garwood, 1sigma, 0, 1010, 0.003",
        "garwood, 1sigma, 0, 2000, 0.1",
        "garwood, 1sigma, 2.7, 30000, 0.1",
        "feldman-cousins, 90%, 3, 20, 0.005",
        "cut-likelihood-ratio, 90%, 0, 20, 0.1",
        "cut-likelihood-ratio, 90%, 6.1, 20, 0.1"
    })
    void listsJustTheBinsThatExcludeTheirMean(String method, String level, double b, int most, double off) {
        Column column = table.column(Method.parse(method), ConfidenceLevel.parse(level), b);
        Random random = new Random(8);
        int[] ints = random.ints(BINS, 0, most + 1).toArray();
        double[] means = new double[BINS];
        for (int i = 0; i < BINS; i++) {
            // On an end, or one double to either side of it.
            double end = (random.nextBoolean() ? column.lower(ints[i]) : column.upper(ints[i])) + b;
            double edge = Math.abs(end + (random.nextInt(3) - 1) * Math.ulp(end));
            means[i] = random.nextDouble() < off ? edge : Math.max(ints[i], b);
        }
        double[] reference = Arrays.stream(means).map(mean -> mean / 0.7).toArray();
        for (Counts counts : Views.of(ints)) {
            assertFound(column, ints, i -> means[i], column.outliers(counts, means, bins));
            assertFound(column, ints, i -> reference[i] * 0.7, column.outliers(counts, reference, 0.7, bins));
            assertFound(column, ints, i -> most / 2.0, column.outliers(counts, most / 2.0, bins));
        }
    }

    @Test
    void aShortArrayGetsTheFirstAndTheCallerTheTotal() {
        int[] ints = new int[BINS];
        Arrays.setAll(ints, i -> i % 500 == 7 ? 0 : 100);
        for (Counts counts : Views.of(ints)) {
            int[] few = new int[2];
            assertThat(garwood.outliers(counts, 100, few)).isEqualTo(6);
            assertThat(few).containsExactly(7, 507);
            assertThat(garwood.outliers(counts, 100, new int[0])).isEqualTo(6);
            int[] spare = {-1, -1, -1};
            assertThat(garwood.outliers(counts.slice(1000, 1000), 100, spare)).isEqualTo(2);
            assertThat(spare).containsExactly(1007, 1507, -1);
        }
    }

    @Test
    void aMeanOfZeroIsExcludedByAnyCount() {
        assertThat(garwood.outliers(Counts.of(new int[] {0, 1, 0}), new double[] {0, 0, -0.0}, bins))
                .isEqualTo(1);
        assertThat(bins[0]).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1, -Double.MIN_VALUE})
    void refusesABadMeanWithItsBin(double bad) {
        double[] means = new double[BINS];
        means[777] = bad;
        for (Counts counts : Views.of(new int[BINS])) {
            for (double scale : new double[] {1, 0}) {
                assertThatThrownBy(() -> garwood.outliers(counts, means, scale, bins))
                        .isInstanceOf(InvalidValueException.class)
                        .hasMessageContainingAll("expected mean", "in bin 777 ");
            }
            assertThatThrownBy(() -> garwood.outliers(counts, bad, bins)).hasMessageContaining("expected mean");
            assertThatThrownBy(() -> garwood.outliers(counts, new double[BINS], bad, bins))
                    .hasMessageContaining("scale");
        }
    }

    @Test
    void refusesBadCountsAndArrays() {
        int[] ints = new int[BINS];
        ints[999] = -1;
        for (Counts counts : Views.of(ints)) {
            assertThatThrownBy(() -> garwood.outliers(counts, 1, bins)).hasMessageContaining("count -1 in bin 999 ");
        }
        Counts two = Counts.of(new int[] {1, 500});
        assertThatThrownBy(() -> table.column(Method.FELDMAN_COUSINS, TableBytes.NINETY, 3)
                        .outliers(two, 4, bins))
                .isInstanceOf(NotInTableException.class);
        assertThatThrownBy(() -> garwood.outliers(two, new double[] {1, 1e300}, 1e300, bins))
                .hasMessageContaining("Infinity in bin 1");
        assertThatIllegalArgumentException().isThrownBy(() -> garwood.outliers(two, new double[3], bins));
    }
}
