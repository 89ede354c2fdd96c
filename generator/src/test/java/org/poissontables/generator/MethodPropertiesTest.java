package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;

class MethodPropertiesTest {
    private static final List<Method> INVERSIONS =
            List.of(Method.STERNE, Method.BLAKER, Method.LIKELIHOOD_RATIO, Method.SCORE, Method.FELDMAN_COUSINS);

    private static ConfidenceLevel randomLevel(Random random) {
        return random.nextBoolean()
                ? ConfidenceLevel.sigma(random.nextDouble(0.13, 7))
                : ConfidenceLevel.of(random.nextDouble(0.1, 0.999));
    }

    @ParameterizedTest
    @EnumSource(names = {"STERNE", "BLAKER", "LIKELIHOOD_RATIO", "SCORE", "FELDMAN_COUSINS"})
    void agreesWithABruteForceNeymanConstruction(Method method) {
        Random random = new Random(method.id().hashCode());
        double step = 0.004;
        for (int trial = 0; trial < 3; trial++) {
            ConfidenceLevel level = ConfidenceLevel.of(random.nextDouble(0.1, 0.99));
            double b = method.subtractsBackground() ? 0 : random.nextDouble(8);
            double[] lowest = new double[10];
            double[] highest = new double[10];
            Arrays.fill(lowest, Double.POSITIVE_INFINITY);
            for (double theta = 1e-9; theta < 24; theta += step) {
                boolean[] accepted = BruteForce.accepted(method, theta + b, b, level.alpha());
                for (int n = 0; n < 10; n++) {
                    lowest[n] = n <= b ? 0 : accepted[n] ? Math.min(lowest[n], theta) : lowest[n];
                    highest[n] = accepted[n] ? theta : highest[n];
                }
            }
            for (int n = 0; n < 10; n++) {
                Interval interval = IntervalSolver.of(method, level).interval(n, b);
                assertThat(lowest[n] - interval.lower())
                        .as("%s, n %d, b %s", level, n, b)
                        .isBetween(0.0, step);
                assertThat(interval.upper() - highest[n])
                        .as("%s, n %d, b %s", level, n, b)
                        .isBetween(0.0, step);
            }
        }
    }

    @Property(tries = 200, seed = "1")
    void exactMethodsNeverUndercover(@ForAll Method method, @ForAll long seed) {
        Random random = new Random(seed);
        ConfidenceLevel level = randomLevel(random);
        double b = random.nextDouble(15);
        Column column = IntervalSolver.of(method, level).column(BruteForce.COUNTS, b);
        for (int edge = 0; edge < 60 && method.neverUndercovers(); edge++) {
            double theta = edge % 2 == 0 ? Math.nextDown(column.lower(edge / 2)) : Math.nextUp(column.upper(edge / 2));
            if (theta >= 0 && Double.isFinite(theta)) {
                double[] p = BruteForce.probabilities(theta + b);
                double miss = IntStream.range(0, p.length)
                        .filter(n -> !column.interval(n).contains(theta))
                        .mapToDouble(n -> p[n])
                        .sum();
                assertThat(miss).as("%s at theta %s", column, theta).isLessThanOrEqualTo(level.alpha() * (1 + 1e-12));
            }
        }
    }

    @Property(tries = 2000, seed = "2")
    void intervalsNestWhereTheMethodPromisesIt(
            @ForAll Method method, @ForAll @IntRange(max = 3000) int n, @ForAll long seed) {
        if (method.id().endsWith("gardner") || method == Method.KABAILA_BYRNE) {
            return;
        }
        Random random = new Random(seed);
        ConfidenceLevel higher = randomLevel(random);
        ConfidenceLevel lower = ConfidenceLevel.ofAlpha(Math.min(0.9, higher.alpha() * random.nextDouble(1.001, 1.2)));
        double b = random.nextDouble(n + 10.0);
        Interval outer = IntervalSolver.of(method, higher).interval(n, b);
        Interval inner = IntervalSolver.of(method, lower).interval(n, b);
        assertThat(inner.lower()).isGreaterThanOrEqualTo(outer.lower());
        assertThat(inner.upper()).isLessThanOrEqualTo(outer.upper());
    }

    @Property(tries = 25, seed = "3")
    void the1998FormIsTheSupremumOverLargerBackgrounds(@ForAll @IntRange(max = 12) int n, @ForAll long seed) {
        Random random = new Random(seed);
        ConfidenceLevel level = randomLevel(random);
        double b = random.nextDouble(n + 8.0);
        IntervalSolver plain = IntervalSolver.of(Method.FELDMAN_COUSINS, level);
        double scanned = IntStream.range(0, 10_000)
                .mapToDouble(i -> plain.interval(n, b + 0.002 * i).upper())
                .max()
                .orElseThrow();
        assertThat(IntervalSolver.of(Method.FELDMAN_COUSINS_1998, level)
                                .interval(n, b)
                                .upper()
                        - scanned)
                .isBetween(0.0, 0.002);
    }

    @Property(tries = 3000, seed = "4")
    void pValuesAreConsistentWithIntervals(
            @ForAll Method method, @ForAll @IntRange(max = 400) int n, @ForAll long seed) {
        if (PValues.whyUndefined(method).isPresent()) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> PValues.of(method, n, 1, 0))
                    .withMessageContaining("has no p-value");
            return;
        }
        Random random = new Random(seed);
        ConfidenceLevel level = randomLevel(random);
        double b = random.nextDouble(n + 5.0);
        Interval interval = IntervalSolver.of(method, level).interval(n, b);
        double lowest = method.allowsNegativeSignal() ? -b : 0;
        for (double end : new double[] {interval.lower(), interval.upper()}) {
            for (double theta : new double[] {end - 1e-9 * (end + b), end + 1e-9 * (end + b)}) {
                if (theta > lowest + 1e-6 && Double.isFinite(theta)) {
                    assertThat(PValues.of(method, n, theta, b) > level.alpha())
                            .as("%s, b %s, theta %s", level, b, theta)
                            .isEqualTo(interval.contains(theta));
                }
            }
        }
        double theta = lowest + random.nextDouble(2 * n + 10);
        boolean accepted = PValues.of(method, n, theta, b) > level.alpha();
        boolean hasGaps = INVERSIONS.contains(method) || method == Method.CUT_LIKELIHOOD_RATIO;
        assertThat(accepted == interval.contains(theta) || (hasGaps && !accepted))
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void directCallsReachTheirLimitAndRefusePastIt(Method method) {
        IntervalSolver solver = IntervalSolver.of(method, ConfidenceLevel.sigma(2));
        Interval interval = solver.interval(1_000_000_000, 5e8);
        double z = method == Method.UPPER_LIMIT || method == Method.CLS || method == Method.LOWER_LIMIT ? 1.6901434 : 2;
        double reach = method == Method.LOWER_LIMIT ? 5e8 - interval.lower() : interval.upper() - 5e8;
        assertThat(reach).isCloseTo(z * Math.sqrt(1e9), withinPercentage(0.5));
        assertThatThrownBy(() -> solver.interval(solver.maxCount() + 1, 0))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> solver.interval(-1, 0)).isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> solver.interval(1, Double.NaN)).isInstanceOf(InvalidValueException.class);
    }

    /** From mpmath at 40 digits. */
    @ParameterizedTest
    @CsvSource({
        "12, 3.2, -8.9537679181652161, 3.6536898610862109",
        "500, 3, -2065.0183081743279, 64.186249899034876",
        "100000, 1e-05, -2202591.7684061446, 2098.8488274876246",
        "2, 30, -2.9008631203446616e-12, -6.8844351831458291"
    })
    void theExcessDoesNotUnderflow(long n, double b, double logP, double z) {
        assertThat(Excess.of(n, b).logPValue()).isCloseTo(logP, withinPercentage(1e-11));
        assertThat(Excess.of(n, b).z()).isCloseTo(z, withinPercentage(1e-10));
    }
}
