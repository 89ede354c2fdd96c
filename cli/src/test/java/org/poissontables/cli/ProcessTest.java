package org.poissontables.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.ShiftColumn;
import org.poissontables.generator.IntervalSolver;

/** What only a real process can show: signals, limits and pipes. */
@Timeout(180)
class ProcessTest {
    private static final String LONG_GENERATE = "generate --method blaker --max-n 1e7 --out";

    @TempDir
    Path folder;

    private static Process start(String shellPrefix, String line, Object... more) throws IOException {
        Stream<String> java = Stream.of(
                "sh",
                "-c",
                shellPrefix + " exec \"$@\"",
                "sh",
                System.getProperty("java.home") + "/bin/java",
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return new ProcessBuilder(Stream.concat(java, Run.arguments(line, more)).toList()).start();
    }

    private Path previousTable() {
        Path table = folder.resolve("table.ptab");
        assertThat(Run.of("generate --out", table).status()).isZero();
        return table;
    }

    private Path awaitPartialFile() throws IOException, InterruptedException {
        while (true) {
            try (Stream<Path> files = Files.list(folder)) {
                var partial = files.filter(file -> file.toString().endsWith(".part")
                                && file.toFile().length() > 10_000)
                        .findAny();
                if (partial.isPresent()) {
                    return partial.get();
                }
            }
            Thread.sleep(20);
        }
    }

    @Test
    void aKilledGenerateLeavesThePreviousTableAndNothingThatPassesForOne() throws Exception {
        Path table = previousTable();
        byte[] before = Files.readAllBytes(table);
        Process process = start("", LONG_GENERATE, table);
        Path partial = awaitPartialFile();
        process.destroyForcibly().waitFor();
        assertThat(table).hasBinaryContent(before);
        Run.of("info", partial).assertRefused(1, "is not a poisson-tables table");
    }

    @Test
    void aTerminatedGenerateCleansUp() throws Exception {
        Path table = previousTable();
        byte[] before = Files.readAllBytes(table);
        Process process = start("", LONG_GENERATE, table);
        awaitPartialFile();
        process.destroy();
        assertThat(process.waitFor()).isNotZero();
        assertThat(table).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactly("table.ptab");
    }

    /** A limit on file size makes a write fail halfway, as a full disk does. */
    @Test
    void aGenerateOutOfRoomLeavesThePreviousTable() throws Exception {
        Path table = previousTable();
        byte[] before = Files.readAllBytes(table);
        Process process = start("ulimit -f 2000;", "generate --max-n 1e6 --out", table);
        assertThat(process.errorReader().lines()).singleElement().asString().contains("left as it was");
        assertThat(process.waitFor()).isOne();
        assertThat(table).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactly("table.ptab");
    }

    @Test
    void aReaderKeepsItsAnswersWhileAnotherProcessRegeneratesTheTable() throws Exception {
        Path file = folder.resolve("table.ptab");
        Run.of("generate --cl 1sigma,90 --max-n 1e5 --out", file);
        IntervalTable table = IntervalTable.open(file);
        ShiftColumn column = table.column(Method.GARWOOD, ConfidenceLevel.sigma(1));
        IntervalSolver solver = IntervalSolver.of(Method.GARWOOD, ConfidenceLevel.sigma(1));
        Process process = start("", "generate --method sterne --max-n 50 --out", file);
        for (int n = 0; process.isAlive(); n = (n + 997) % 100_000) {
            assertThat(column.interval(n)).isEqualTo(solver.interval(n, 0));
        }
        assertThat(IntervalTable.open(file).columns().toString()).isEqualTo("[sterne at 1sigma]");
        ConfidenceLevel unresolved = ConfidenceLevel.of(0.9);
        assertThat(table.column(Method.GARWOOD, unresolved).interval(99_999))
                .isEqualTo(IntervalSolver.of(Method.GARWOOD, unresolved).interval(99_999, 0));
    }

    @Test
    void outputToAnOpenStreamAddsToTheLogBehindIt() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/stdout"));
        Map<Object, Integer> descriptors = Map.of("/dev/stdout", 1, link, 1, "/dev/stderr", 2, "/dev/fd/7", 7);
        for (Map.Entry<Object, Integer> name : descriptors.entrySet()) {
            Path log = Files.writeString(folder.resolve("log"), "earlier\n");
            String redirect = "exec " + name.getValue() + ">>'" + log + "';";
            assertThat(start(redirect, "interval 3 --out", name.getKey()).waitFor())
                    .isZero();
            assertThat(log).hasContent("earlier\n" + Run.of("interval 3").out());
        }
    }

    @Test
    void outputToAStreamThatIsOpenForReadingIsRefused() throws Exception {
        Path input = Files.writeString(folder.resolve("input"), "kept");
        assertThat(start("exec 7<'" + input + "';", "interval 3 --out /dev/fd/7")
                        .waitFor())
                .isOne();
        assertThat(input).hasContent("kept");
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        Process process = start("", "export");
        assertThat(process.inputReader().readLine()).startsWith("method,");
        process.getInputStream().close();
        assertThat(process.errorReader().lines()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    private static int statusWithNoReader(String line, Object... more) throws Exception {
        Process process = start("", line, more);
        process.getInputStream().close();
        return process.waitFor();
    }

    @Test
    void aClosedPipeHidesNoAlarmAndStopsNoReportOrPlot() throws Exception {
        Path run = Files.writeString(folder.resolve("run.csv"), "count\n100\n100\n900\n100\n");
        Path good = Files.writeString(folder.resolve("good.csv"), "count\n100\n101\n99\n100\n");
        Path report = folder.resolve("report.html");
        Path plot = folder.resolve("plot.svg");
        assertThat(statusWithNoReader("check --fail --report", report, run, "--reference", good))
                .isEqualTo(3);
        assertThat(report).content().contains("ALARM");
        assertThat(statusWithNoReader("trigger --fail --expected 100 --plot", plot, run))
                .isEqualTo(3);
        assertThat(plot).isNotEmptyFile();
    }

    @Test
    void aClosedPipeEndsAnEndlessTriggerWithItsAlarm() throws Exception {
        Process process = start("yes 900 |", "trigger - --expected 100 --fail");
        process.getInputStream().close();
        assertThat(process.waitFor()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"--fail, 3", "--z=5, 143"})
    void aSignalEndsALiveTriggerWithItsAlarmsAndSummary(String option, int status) throws Exception {
        Path alarms = folder.resolve("alarms.csv");
        Path plot = folder.resolve("plot.png");
        Process process = start("", "trigger - --expected 10 --keep-missing --out", alarms, "--plot", plot, option);
        process.outputWriter().append("t,count\n0,9\n1,99\n2,11\n3,\n4,7").flush();
        BufferedReader err = process.errorReader();
        assertThat(err.lines().filter(line -> line.contains("line 5")).findFirst())
                .isPresent();
        new ProcessBuilder("sh", "-c", "kill " + process.pid()).start().waitFor();
        assertThat(err.lines()).anyMatch(line -> line.contains("1 alarm(s) in 3 tested samples"));
        assertThat(process.waitFor()).isEqualTo(status);
        assertThat(alarms).content().hasLineCount(2).contains("\n1,1,99,");
        assertThat(plot).isNotEmptyFile();
    }

    @Test
    void theFileBehindStandardInputIsNotReplaced() throws Exception {
        Path input = Files.writeString(folder.resolve("input.csv"), "count\n3\n");
        assertThat(start("exec <'" + input + "';", "errorbars - --out", input).waitFor())
                .isEqualTo(2);
        assertThat(input).hasContent("count\n3\n");
    }

    private static String failureIn256Megabytes(String line, Object... more) throws Exception {
        Process process = start("export _JAVA_OPTIONS=-Xmx256m;", line, more);
        String err = String.join("\n", process.errorReader().lines().toList());
        assertThat(process.waitFor()).as(err).isEqualTo(2);
        return err;
    }

    @Test
    void aHepDataTablePastItsLimitsIsRefusedBeforeTheHeapIsFull() throws Exception {
        Path many = Files.write(folder.resolve("many.csv"), Collections.nCopies(3_000_000, "1234"));
        assertThat(failureIn256Megabytes("errorbars --format hepdata", many)).contains("limited to 5000000 cells");
        assertThat(failureIn256Megabytes("errorbars --format hepdata", longLabels(120)))
                .contains("100 MB");
    }

    @Test
    void aPlotKeepsOnlyTheStartOfEachLabel() throws Exception {
        Path plot = folder.resolve("plot.png");
        Process process = start("", "errorbars --out /dev/null --plot", plot, longLabels(200));
        assertThat(process.waitFor()).isZero();
        assertThat(plot).isNotEmptyFile();
    }

    private Path longLabels(int rows) throws IOException {
        List<String> lines = new ArrayList<>(List.of("label,count"));
        lines.addAll(Collections.nCopies(rows, "x".repeat(1_000_000) + ",3"));
        return Files.write(folder.resolve("labels.csv"), lines);
    }

    @Test
    void tenMillionRowsStreamThroughASmallHeap() throws Exception {
        Path rows = Files.write(folder.resolve("rows.csv"), (Iterable<String>)
                IntStream.range(0, 10_000_000).mapToObj(i -> Integer.toString(i % 2000))::iterator);
        Process process = start("", "errorbars", rows);
        assertThat(process.inputReader().lines().count()).isEqualTo(10_000_001);
        assertThat(process.waitFor()).isZero();
    }
}
