package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.Surface;

class SurfacesTest {
    private static final int LAST_COUNT = 8;
    private static final double REACH = 17.3;

    @TempDir
    Path folder;

    private static Surface surface(Method method, ConfidenceLevel level) {
        return TableGenerator.of(Grid.surfaces(List.of(method), List.of(level), REACH, LAST_COUNT))
                .inMemory()
                .surface(method, level);
    }

    private static void assertAgrees(Surface surface, IntervalSolver solver, long n, double b) {
        Interval got = surface.interval(n, b);
        Interval wanted = solver.interval(n, b);
        String where = surface + ", count " + n + ", background " + b;
        assertThat(Math.min(got.lower(), got.upper())).as(where).isNotNegative();
        assertThat(Math.abs(got.lower() - wanted.lower()))
                .as(where)
                .isLessThanOrEqualTo(wanted.lower() == 0 ? 0 : Math.ulp(wanted.lower() + 2 * b));
        assertThat(Math.abs(got.upper() - wanted.upper()))
                .as(where)
                .isLessThanOrEqualTo(Math.ulp(wanted.upper() + 2 * b));
    }

    @ParameterizedTest
    @ValueSource(strings = {"10%", "50%", "83%", "7sigma"})
    void areWithinOneUlpOfTheSolver(String name) {
        ConfidenceLevel level = ConfidenceLevel.parse(name);
        Random random = new Random(1);
        for (Method method : Method.values()) {
            if (!method.subtractsBackground()) {
                Surface surface = surface(method, level);
                IntervalSolver solver = IntervalSolver.of(method, level);
                for (int i = 0; i < 1500; i++) {
                    double b = i % 5 == 0
                            ? Math.pow(10, -300 * Math.pow(random.nextDouble(), 4))
                            : random.nextDouble(REACH);
                    assertAgrees(surface, solver, random.nextInt(LAST_COUNT + 1), i < 20 ? i % 2 * REACH : b);
                }
            }
        }
    }

    @Test
    void aJumpFallsBetweenTheSolversTwoDoubles() {
        ConfidenceLevel level = ConfidenceLevel.parse("90%");
        Surface surface = surface(Method.FELDMAN_COUSINS, level);
        IntervalSolver solver = IntervalSolver.of(Method.FELDMAN_COUSINS, level);
        int jumps = 0;
        for (int n = 0; n <= 3; n++) {
            for (double from = 0; from < 17; from += 1.0 / 16) {
                double below = from;
                double above = from + 1.0 / 16;
                if (solver.interval(n, above).upper()
                        > solver.interval(n, below).upper()) {
                    double before = solver.interval(n, below).upper();
                    while (Math.nextUp(below) < above) {
                        double middle = (below + above) / 2;
                        boolean past = solver.interval(n, middle).upper() > before + 1e-9;
                        above = past ? middle : above;
                        below = past ? below : middle;
                    }
                    assertAgrees(surface, solver, n, below);
                    assertAgrees(surface, solver, n, above);
                    jumps++;
                }
            }
        }
        assertThat(jumps).isGreaterThan(30);
    }

    @Test
    void aMethodThatSubtractsTheBackgroundServesAny() {
        ConfidenceLevel level = ConfidenceLevel.sigma(1);
        for (Method method : List.of(Method.GARWOOD, Method.CUT_LIKELIHOOD_RATIO)) {
            Surface surface = surface(method, level);
            assertThat(surface.method()).isEqualTo(method);
            assertThat(surface.holds(LAST_COUNT, 1e9)).isTrue();
            assertThat(surface.holds(LAST_COUNT + 1, 0)).isFalse();
            assertThat(surface.interval(3, 4.25))
                    .isEqualTo(IntervalSolver.of(method, level).interval(3, 4.25));
        }
    }

    @Test
    void twoGridsOfOneSurfaceCoverBoth() {
        List<Method> cls = List.of(Method.CLS);
        List<ConfidenceLevel> levels = List.of(ConfidenceLevel.sigma(2));
        IntervalTable table = TableGenerator.of(Grid.surfaces(cls, levels, 9, 2).plus(Grid.surfaces(cls, levels, 1, 5)))
                .inMemory();
        assertThat(table.surface(Method.CLS, levels.get(0)).holds(5, 9)).isTrue();
    }

    @Test
    void refusesARangeThatIsTooLarge() {
        List<Method> fc = List.of(Method.FELDMAN_COUSINS);
        List<ConfidenceLevel> levels = List.of(ConfidenceLevel.sigma(1));
        for (double reach : new double[] {0, -1, Double.NaN, 1e5}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Grid.surfaces(fc, levels, reach, 5))
                    .withMessageContaining("largest background");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grid.surfaces(fc, levels, 1e4, 10_000))
                .withMessageContaining("GiB");
    }

    /** Run on each JDK, this shows that they all write the same bytes. */
    @Test
    void theSamplesOfCurvesAreReproduced() throws IOException {
        List<ConfidenceLevel> ninety = List.of(ConfidenceLevel.parse("90%"));
        Grid curves = Grid.surfaces(List.of(Method.FELDMAN_COUSINS, Method.GARWOOD), ninety, 6, 3)
                .plus(Grid.of(List.of(Method.FELDMAN_COUSINS), ninety, List.of(0.0), 3))
                .plus(Grid.weighted(ninety));
        for (Map.Entry<String, Grid> sample :
                Map.of("curves", curves, "significance", Grid.significance()).entrySet()) {
            Path file = folder.resolve("format-1-" + sample.getKey() + ".ptab");
            TableGenerator.of(sample.getValue()).write(file);
            assertThat(Files.size(file)).isLessThan(sample.getValue().fileSize());
            assertThat(Files.mismatch(
                            file, Path.of("../reader/src/test/resources").resolve(file.getFileName())))
                    .isEqualTo(-1);
        }
    }
}
