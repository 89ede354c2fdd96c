package org.poissontables.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.generator.Grid;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.generator.TableGenerator;
import org.poissontables.studies.toys.Tally;
import org.poissontables.studies.toys.ToyStudy;

/** Executors in their own JVMs, which know the library only from the jars that are shipped to them. */
@Timeout(400)
class ClusterIT {
    private static final String LIBRARY = "target/poisson-tables-spark.jar";
    private static final String TESTS = "target/poisson-tables-spark-1.2.0-tests.jar";

    @TempDir
    Path folder;

    private List<String> submit(String master, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                "./submit-locally",
                "--master",
                master,
                "--conf",
                "spark.executor.memory=512m",
                "--conf",
                "spark.sql.warehouse.dir=" + folder));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("out");
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            int status = process.waitFor();
            assertThat(status).as(Files.readString(log)).isZero();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return Files.readAllLines(out);
    }

    @Test
    void aUsersExperimentSurvivesShippingAndRetries() throws Exception {
        Path result = folder.resolve("result");
        submit(
                "local-cluster[2,1,512]",
                "--jars",
                TESTS,
                LIBRARY,
                "--experiment",
                FailsOnce.class.getName(),
                "--theta",
                "0.5,0.25",
                "--toys",
                "4e6",
                "--seed",
                "3",
                "--partitions",
                "2",
                "--out",
                result.toString());
        assertThat(Files.readString(folder.resolve("log"))).contains("a planted failure");
        List<String> wanted = new ArrayList<>(List.of("experiment,theta,toys,covered,coverage,error"));
        for (Tally t : ToyStudy.of(new FailsOnce(), new double[] {0.5, 0.25}, 4_000_000, 3)
                .run()) {
            wanted.add(FailsOnce.class.getName() + "," + t.theta() + "," + t.toys() + "," + t.covered() + ","
                    + t.coverage() + "," + t.error());
        }
        try (Stream<Path> files = Files.list(result)) {
            assertThat(Files.readAllLines(files.filter(file -> file.toString().endsWith(".csv"))
                            .findFirst()
                            .orElseThrow()))
                    .isEqualTo(wanted);
        }
    }

    @Test
    void executorsAnswerFromAShippedTable() throws Exception {
        ConfidenceLevel level = ConfidenceLevel.of(0.91);
        Path table = folder.resolve("own.ptab");
        TableGenerator.of(Grid.of(List.of(Method.FELDMAN_COUSINS), List.of(level), List.of(3.27), 10))
                .write(table);
        List<String> lines = submit(
                "local-cluster[2,1,512]",
                "--files",
                table.toString(),
                "--jars",
                LIBRARY,
                "--class",
                ShippedTableJob.class.getName(),
                TESTS,
                "own.ptab");
        IntervalSolver solver = IntervalSolver.of(Method.FELDMAN_COUSINS, level);
        assertThat(lines)
                .containsSequence(IntStream.range(0, 8)
                        .mapToObj(n -> Double.toString(solver.interval(n, 3.27).upper()))
                        .toList())
                .contains("elsewhere: true")
                .anyMatch(line -> line.contains("it holds the backgrounds 3.27"));
    }

    @Test
    void writesParquet() throws Exception {
        Path result = folder.resolve("result");
        submit(
                "local[2]",
                LIBRARY,
                "--experiment",
                "average",
                "--theta",
                "1",
                "--toys",
                "1000",
                "--format",
                "parquet",
                "--out",
                result.toString());
        try (Stream<Path> files = Files.list(result)) {
            Path file = files.filter(each -> each.toString().endsWith(".parquet"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                    .startsWith("PAR1")
                    .contains("coverage", "pooled-10");
        }
    }
}
