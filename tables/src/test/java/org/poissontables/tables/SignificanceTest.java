package org.poissontables.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.IntervalTable;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.Significance;

class SignificanceTest {
    private final IntervalTable table = BundledTable.open();
    private final Significance significance = table.significance();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void passesKJustWhenGarwoodAtKSigmaExcludesTheMean(int k) {
        Column garwood = table.column(Method.GARWOOD, ConfidenceLevel.sigma(k));
        Random random = new Random(k);
        int excluded = 0;
        for (int i = 0; i < 100_000; i++) {
            long n = (long) Math.pow(2, random.nextDouble(-1, i % 2 == 0 ? 9 : 53));
            double edge = random.nextBoolean() || n == 0 ? garwood.upper(n) : garwood.lower(n);
            double mean =
                    edge * Math.exp(random.nextGaussian() * Math.pow(10, -random.nextInt(7)) / Math.sqrt(n + 1.0));
            double z = significance.z(n, mean);
            if (Math.abs(Math.abs(z) - k) > 1e-8 * k + 2 * Math.ulp(mean) / Math.sqrt(mean)) {
                boolean excludes = garwood.excludes(n, mean);
                excluded += excludes ? 1 : 0;
                assertThat(Math.abs(z) > k).as("count %d, mean %s", n, mean).isEqualTo(excludes);
            }
        }
        assertThat(excluded).isBetween(40_000, 60_000);
    }

    @Test
    void staysFiniteAndKeepsItsSignAtTheExtremes() {
        assertThat(significance.z(0, 1e6)).isCloseTo(-1414.2078, within(1e-4));
        assertThat(significance.z(0, 0)).isZero();
        assertThat(significance.z(1, -0.0)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(significance.z(7, 7)).isZero();
        for (long n : new long[] {1, 127, 128, 129, 1L << 53}) {
            assertThat(significance.z(n, Double.MIN_VALUE)).isBetween(38.0, 1e10);
            assertThat(significance.z(n, Double.MAX_VALUE))
                    .isCloseTo(-Math.sqrt(2) * Math.sqrt(Double.MAX_VALUE), withinPercentage(1e-6));
        }
    }

    @Test
    void theBulkCallGivesTheSameBitsAndStopsAtABadBin() {
        Random random = new Random(3);
        int[] counts = random.ints(1500, 0, 300).toArray();
        double[] means = random.doubles(counts.length, 0, 300).toArray();
        means[1400] = Double.NaN;
        double[] z = new double[counts.length];
        assertThatThrownBy(() -> significance.z(Counts.of(counts).slice(100, 1400), means, z))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("expected mean NaN in bin 1400");
        for (int i = 0; i < z.length; i++) {
            assertThat(z[i]).isEqualTo(i < 100 || i >= 1400 ? 0 : significance.z(counts[i], means[i]));
        }
        assertThatThrownBy(() -> significance.z(-1, 1)).isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> significance.z(1, -1)).isInstanceOf(InvalidValueException.class);
    }
}
