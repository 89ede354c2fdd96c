package org.poissontables.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.Surface;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.studies.IntervalRule;
import org.poissontables.studies.toys.Experiment;
import org.poissontables.studies.toys.Experiments;
import org.poissontables.studies.toys.Tally;
import org.poissontables.studies.toys.ToyStudy;
import org.poissontables.tables.BundledTable;

class LocalModeTest {
    private static SparkSession spark;

    @BeforeAll
    static void start(@TempDir Path folder) {
        spark = SparkSession.builder()
                .master("local[2,3]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.sql.warehouse.dir", folder.toString())
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static List<Tally> tallies(ToyStudy study, int partitions) {
        return SparkToys.run(spark, study, partitions).collectAsList().stream()
                .map(row -> new Tally(row.getDouble(0), row.getLong(1), row.getLong(2)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 1000})
    void talliesAreTheLocalOnesWhateverThePartitioning(int partitions) throws InterruptedException {
        Experiment experiment =
                Experiments.count(IntervalRule.of(Method.FELDMAN_COUSINS, ConfidenceLevel.of(0.9), 3), 3.5);
        ToyStudy study = ToyStudy.of(experiment, new double[] {4, 0.5, 4}, 3_500_000, 9);
        assertThat(tallies(study, partitions)).isEqualTo(study.run());
    }

    @Test
    void aRetriedTaskIsCountedOnce() throws InterruptedException {
        ToyStudy study = ToyStudy.of(new FailsOnce(), new double[] {0.25, 0.5}, 4_000_000, 9);
        assertThat(tallies(study, 2)).isEqualTo(study.run());
        assertThat(FailsOnce.FAILURES).hasValue(2);
    }

    @Test
    void theFunctionsTakeAnyNumericTypeAndPassNullOn() {
        PoissonFunctions.register(spark);
        Row row = spark.sql("SELECT poisson_lower(3, 0, 'garwood', '1sigma'), poisson_upper(0.0, 3.0, 'FC', 0.9),"
                        + " poisson_interval(3L, 3.27D, 'cls', 91).upper, poisson_upper(NULL,"
                        + " 0, 'garwood', 0.9), poisson_interval(1, 0, NULL, 0.9)")
                .first();
        assertThat(row.getDouble(0)).isEqualTo(1.367295313890433887609);
        assertThat(row.getDouble(1)).isEqualTo(0.9530268540543144665813);
        assertThat(row.getDouble(2))
                .isEqualTo(IntervalSolver.of(Method.CLS, ConfidenceLevel.of(0.91))
                        .interval(3, 3.27)
                        .upper());
        assertThat(row.isNullAt(3) && row.isNullAt(4)).isTrue();
    }

    @Test
    void aWholeFloatIsReadExactly() {
        PoissonFunctions.register(spark);
        Row row = spark.sql("SELECT poisson_upper(FLOAT(4294967296), 0, 'sqrt-n', '1sigma'),"
                        + " poisson_upper(0, FLOAT(4294967296), 'sqrt-n', '1sigma'),"
                        + " poisson_upper(0, FLOAT(3.27), 'sqrt-n', '1sigma')")
                .first();
        assertThat(row).isEqualTo(RowFactory.create(4294967296.0 + 65536, -4294967296.0, -3.27));
    }

    @Test
    void anyBackgroundIsReadFromTheSurface() {
        PoissonFunctions.register(spark);
        Surface cls = BundledTable.open().surface(Method.CLS, ConfidenceLevel.of(0.95));
        List<Row> rows = spark.sql("SELECT id, poisson_upper(id, id / 1.07D, 'cls', '95%') FROM range(100)")
                .collectAsList();
        assertThat(rows)
                .hasSize(100)
                .allSatisfy(row ->
                        assertThat(row.getDouble(1)).isEqualTo(cls.upper(row.getLong(0), row.getLong(0) / 1.07)));
    }

    @Test
    void theSignificanceIsSignedAndNeverUnderflows() {
        PoissonFunctions.register(spark);
        Row row = spark.sql("SELECT poisson_significance(776, 256.471), poisson_significance(0L, 1e6),"
                        + " poisson_significance(NULL, 1), poisson_significance(1, NULL)")
                .first();
        assertThat(row.getDouble(0)).isCloseTo(26.048980966551125, within(3e-7));
        assertThat(row.getDouble(1)).isCloseTo(-1414.2078, within(1e-4));
        assertThat(row.isNullAt(2) && row.isNullAt(3)).isTrue();
        assertThatThrownBy(() -> spark.sql("SELECT poisson_significance(1, -2)").first())
                .hasStackTraceContaining("expected mean -2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "-1, 0, 'garwood', 0.9  | count -1 is not a whole number",
                "1.5, 0, 'garwood', 0.9 | count 1.5 is not a whole number",
                "1, -2, 'fc', 0.9       | background -2 is not a finite number",
                "1, 0, 'wald', 0.9      | unknown method 'wald'",
                "1, 0, 'garwood', 100   | outside the range from 10% to 7sigma"
            })
    void aBadValueFailsWithTheLibrarysMessage(String arguments, String message) {
        PoissonFunctions.register(spark);
        assertThatThrownBy(() ->
                        spark.sql("SELECT poisson_upper(" + arguments + ")").first())
                .hasStackTraceContaining(message);
    }
}
