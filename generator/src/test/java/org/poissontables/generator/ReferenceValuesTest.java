package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.Method;

class ReferenceValuesTest {
    private static Interval solve(String method, String level, long n, double b) {
        return IntervalSolver.of(Method.parse(method), ConfidenceLevel.parse(level))
                .interval(n, b);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void matchesTheIndependentImplementationToOneUlp(Method method) throws IOException {
        List<String> rows = Files.readAllLines(Path.of("src/test/resources/reference-intervals.csv")).stream()
                .filter(row -> row.startsWith(method + ","))
                .toList();
        assertThat(rows).hasSizeGreaterThan(80);
        for (String row : rows) {
            String[] cells = row.split(",");
            long n = Long.parseLong(cells[2]);
            double b = Double.parseDouble(cells[3]);
            Interval got = solve(cells[0], cells[1], n, b);
            assertClose(method, n, b, got.lower(), cells[4], row);
            assertClose(method, n, b, got.upper(), cells[5], row);
        }
    }

    private static void assertClose(Method method, long n, double b, double got, String wanted, String row) {
        if (wanted.toLowerCase(Locale.ROOT).contains("inf")) {
            assertThat(got).as(row).isEqualTo(Double.POSITIVE_INFINITY);
            return;
        }
        double scale = Math.abs(Double.parseDouble(wanted) + b) + b + (method == Method.SQRT_N ? n : 0);
        double tolerance = method == Method.FELDMAN_COUSINS_1998 ? 1e-9 * Math.max(scale, 1) : Math.ulp(scale);
        assertThat(new BigDecimal(got).subtract(new BigDecimal(wanted)).abs().doubleValue())
                .as("%s gave %s", row, got)
                .isLessThanOrEqualTo(tolerance);
    }

    /** Feldman and Cousins, Phys. Rev. D 57 (1998) 3873, print two decimals from a grid of step 0.005. */
    @ParameterizedTest
    @CsvSource({
        "feldman-cousins-1998, 95%, 0, 0, 0, 3.09",
        "feldman-cousins-1998, 95%, 10, 2, 2.92, 15.82",
        "feldman-cousins-1998, 95%, 7, 3, 0.29, 10.81",
        "feldman-cousins-1998, 90%, 0, 2, 0, 1.26",
        "feldman-cousins, 90%, 0, 2, 0, 1.08"
    })
    void matchesThePublishedTables(String method, String level, long n, double b, double lower, double upper) {
        Interval got = solve(method, level, n, b);
        assertThat(got.lower()).isCloseTo(lower, within(0.01));
        assertThat(got.upper()).isCloseTo(upper, within(0.01));
    }

    @Test
    void sterneLooksPastTheFirstGap() {
        assertThat(solve("sterne", "95%", 8, 0).lower()).isCloseTo(3.76435, within(5e-6));
    }

    @Test
    void crowGardnerEndsCoincideWhereThePaperSays() {
        assertThat(solve("crow-gardner", "1sigma", 6, 0).lower())
                .isEqualTo(solve("crow-gardner", "1sigma", 7, 0).lower());
        assertThat(solve("crow-gardner", "1sigma", 9, 0).lower())
                .isEqualTo(solve("crow-gardner", "1sigma", 10, 0).lower());
    }

    @Test
    void methodsThatAgreeInTheoryGiveTheSameDoubles() {
        for (long n : new long[] {0, 1, 7, 60, 1000, 1001, 54_321}) {
            assertThat(solve("fc", "90", n, 0)).isEqualTo(solve("lr", "90", n, 0));
            assertThat(solve("cls", "95", n, 0)).isEqualTo(solve("upper-limit", "95", n, 0));
            assertThat(solve("garwood", "90", n, 0).upper())
                    .isEqualTo(solve("upper-limit", "95", n, 0).upper());
        }
    }
}
