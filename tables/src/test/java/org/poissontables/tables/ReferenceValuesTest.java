package org.poissontables.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.Method;

/** The bundled curves against values that share no code with them. */
class ReferenceValuesTest {
    private final IntervalTable table = BundledTable.open();

    private static List<String[]> rows(String name) throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of("src/test/resources/reference-" + name + ".csv")).stream()
                .skip(2)
                .map(line -> line.replace("inf", "Infinity").split(","))
                .toList();
        assertThat(rows).hasSizeGreaterThan(100);
        return rows;
    }

    private static double distance(double got, String wanted) {
        return new BigDecimal(got).subtract(new BigDecimal(wanted)).abs().doubleValue();
    }

    @Test
    void surfacesAreWithinOneUlp() throws IOException {
        for (String[] row : rows("any-background")) {
            Method method = Method.parse(row[0]);
            double b = Double.parseDouble(row[3]);
            Interval got = table.surface(method, ConfidenceLevel.parse(row[1])).interval(Long.parseLong(row[2]), b);
            for (int side = 0; side < 2; side++) {
                double end = side == 0 ? got.lower() : got.upper();
                // The reference has only 12 digits of the 1998 form.
                double allowed = method == Method.FELDMAN_COUSINS_1998 ? 1e-9 : Math.ulp(end + 2 * b);
                assertThat(distance(end, row[4 + side]))
                        .as(String.join(",", row))
                        .isLessThanOrEqualTo(row[4 + side].equals("0.0") ? 0 : allowed);
            }
        }
    }

    @Test
    void weightedBinsHaveFourteenDigits() throws IOException {
        for (String[] row : rows("weighted")) {
            Interval got = table.weighted(ConfidenceLevel.parse(row[0]))
                    .interval(Double.parseDouble(row[1]), Double.parseDouble(row[2]), 1);
            assertThat(Math.max(distance(got.lower(), row[3]), distance(got.upper(), row[4])))
                    .as(String.join(",", row))
                    .isLessThan(1e-14 * Math.max(-got.lower(), got.upper()));
        }
    }

    @Test
    void theSignificanceHasEightDigits() throws IOException {
        for (String[] row : rows("significance")) {
            double wanted = Double.parseDouble(row[2]);
            assertThat(table.significance().z(Long.parseLong(row[0]), Double.parseDouble(row[1])))
                    .as(String.join(",", row))
                    .isCloseTo(wanted, within(1e-8 * Math.max(1, Math.abs(wanted))));
        }
    }
}
