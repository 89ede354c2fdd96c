package org.poissontables.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.IntervalTable;
import org.poissontables.RatioColumn;
import org.poissontables.generator.numerics.BetaTails;

/** The reader's ratios, as the generator fits them, against reference values and the solver. */
class RatioColumnTest {
    private static final IntervalTable TABLE = TableGenerator.of(
                    Grid.ratios(Stream.of("1sigma", "90%", "95%", "3sigma", "5sigma")
                            .map(ConfidenceLevel::parse)
                            .toList()))
            .inMemory();

    /** Half are near where the forms meet, and the rest reach 10^15. */
    private static long count(Random random) {
        return (long) Math.exp((random.nextBoolean() ? 7 : 34.5) * random.nextDouble()) - 1;
    }

    private static void assertEnds(Interval got, double lower, double upper) {
        assertThat(got.lower()).isCloseTo(lower, within(1e-12 * lower));
        assertThat(1 / got.upper()).isCloseTo(1 / upper, within(1e-12 / upper));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference-ratio.csv", numLinesToSkip = 2)
    void ratiosMatchTheReference(String level, long n1, double t1, long n2, double t2, double lower, double upper) {
        assertEnds(TABLE.ratio(ConfidenceLevel.parse(level)).interval(n1, t1, n2, t2), lower, upper);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference-efficiency.csv", numLinesToSkip = 2)
    void efficienciesMatchTheReference(String level, long passed, long total, double lower, double upper) {
        assertEnds(TABLE.ratio(ConfidenceLevel.parse(level)).efficiency(passed, total), lower, upper);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference-ratio-z.csv", numLinesToSkip = 2)
    void zMatchesTheReference(long n1, double t1, long n2, double t2, double z) {
        assertThat(RatioColumn.z(n1, t1, n2, t2)).isCloseTo(z, within(1e-8 * Math.max(1, Math.abs(z))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"10%", "41.3%", "1sigma", "99.9%", "5.5sigma", "7sigma"})
    void aFitAgreesWithTheSolver(String name) {
        ConfidenceLevel level = ConfidenceLevel.parse(name);
        RatioColumn column = RateRatio.column(TABLE, level);
        Random random = new Random(1);
        for (int i = 0; i < 4000; i++) {
            long n1 = i < 100 ? 123 + i / 10 : count(random);
            long n2 = i < 100 ? 123 + i % 10 : count(random);
            Interval solved = RateRatio.of(n1, 3, n2, 0.7).interval(level);
            assertEnds(column.interval(n1, 3, n2, 0.7), solved.lower(), solved.upper());
        }
    }

    @Test
    void zAgreesWithTheSolversTailsNearAndFar() {
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            double n1 = (double) count(random);
            double n2 = (double) count(random);
            double sigmas = random.nextGaussian() * Math.exp(i % 4 == 0 ? 18 * random.nextDouble() : 1);
            double shift = Math.max(-300, Math.min(300, sigmas * Math.sqrt(1 / (n1 + 1) + 1 / (n2 + 1))));
            double odds = (n1 + 0.5) / (n2 + 0.5) * Math.exp(shift);
            double z = excess(n1, n2, odds) - excess(n2, n1, 1 / odds);
            assertThat(RatioColumn.z((long) n1, odds, (long) n2, 1))
                    .as("%s, %s at the odds %s", n1, n2, odds)
                    .isCloseTo(z, within(1e-8 * Math.max(1, Math.abs(z))));
        }
    }

    @Test
    void zAgreesWithThemForEverySmallTotalAndJustPast() {
        Random random = new Random(4);
        for (int total = 0; total <= 820; total++) {
            for (int n1 : new int[] {0, total / 2, total, random.nextInt(total + 1), random.nextInt(total + 1)}) {
                int n2 = total - n1;
                double width = Math.sqrt(1 / (n1 + 1.0) + 1 / (n2 + 1.0));
                double odds = (n1 + 0.5) / (n2 + 0.5) * Math.exp(3 * width * random.nextGaussian());
                double z = excess(n1, n2, odds) - excess(n2, n1, 1 / odds);
                assertThat(RatioColumn.z(n1, odds, n2, 1))
                        .as("%s, %s at the odds %s", n1, n2, odds)
                        .isCloseTo(z, within(1e-9 * Math.max(1, Math.abs(z))));
            }
        }
    }

    @Test
    void zAgreesWithThemWhereTheSeriesIsAtItsLimit() {
        Random random = new Random(5);
        for (int i = 0; i < 20_000; i++) {
            int n1 = 30 + random.nextInt(i % 2 == 0 ? 100 : 600);
            int n2 = 30 + (int) Math.exp(9 * random.nextDouble());
            double odds = (double) n1 / n2 * Math.exp(Math.sqrt(1.0 / n1 + 1.0 / n2) * random.nextDouble(-4.5, 4.5));
            double z = excess(n1, n2, odds) - excess(n2, n1, 1 / odds);
            assertThat(RatioColumn.z(n1, odds, n2, 1))
                    .as("%s, %s at the odds %s", n1, n2, odds)
                    .isCloseTo(z, within(1e-9 * Math.max(1, Math.abs(z))));
        }
    }

    private static double excess(double count, double other, double odds) {
        if (count == 0) {
            return 0;
        }
        BetaTails tails = BetaTails.of(count, other + 1, odds);
        return tails.logLower() < tails.logUpper()
                ? Excess.ofLogs(tails.logLower(), tails.logUpper()).z()
                : 0;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 3, 5, 7})
    void zPassesKJustWhenTheIntervalExcludesOne(double k) {
        RatioColumn column = RateRatio.column(TABLE, ConfidenceLevel.sigma(k));
        Random random = new Random(3);
        int excluded = 0;
        for (int i = 0; i < 20_000; i++) {
            long n1 = count(random);
            long n2 = count(random);
            // The exposure puts 1 close to an end, within 1e-5 to 1 of the standard deviation.
            double end = n2 == 0 || (n1 > 0 && i % 2 == 0) ? column.lower(n1, n2) : column.upper(n1, n2);
            double distance = Math.sqrt(1 / (n1 + 1.0) + 1 / (n2 + 1.0)) * Math.pow(1e-5, random.nextDouble());
            double exposure = n1 + n2 == 0 ? 1 : end * Math.exp(random.nextBoolean() ? distance : -distance);
            Interval interval = column.interval(n1, exposure, n2, 1);
            double z = RatioColumn.z(n1, exposure, n2, 1);
            assertThat(z > k).as("%s in %s, %s", n1, exposure, n2).isEqualTo(interval.lower() > 1);
            assertThat(z < -k).as("%s in %s, %s", n1, exposure, n2).isEqualTo(interval.upper() < 1);
            excluded += interval.contains(1) ? 0 : 1;
        }
        assertThat(excluded).isBetween(9000, 11_000);
    }

    @Test
    void aTableGivesItsOwnColumnAndAFitHasTheSameDoubles() {
        ConfidenceLevel level = ConfidenceLevel.sigma(3);
        assertThat(TABLE.ratioLevels()).hasToString("[1sigma, 90%, 95%, 3sigma, 5sigma]");
        assertThat(RateRatio.column(TABLE, level)).isSameAs(TABLE.ratio(level));
        assertThat(RateRatio.column(level).interval(300, 500))
                .isEqualTo(TABLE.ratio(level).interval(300, 500));
    }

    /** Run on each JDK, this shows that they all write the same bytes. */
    @Test
    void theSampleIsReproduced(@TempDir Path folder) throws IOException {
        Path table = folder.resolve("sample.ptab");
        Grid grid = Grid.ratios(List.of(ConfidenceLevel.parse("95%")));
        TableGenerator.of(grid).write(table);
        assertThat(Files.size(table)).isEqualTo(grid.fileSize());
        assertThat(Files.mismatch(table, Path.of("../reader/src/test/resources/format-1-ratio.ptab")))
                .isEqualTo(-1);
    }
}
