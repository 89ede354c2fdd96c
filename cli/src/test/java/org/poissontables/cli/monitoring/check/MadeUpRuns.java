package org.poissontables.cli.monitoring.check;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.poissontables.cli.Run;

/** Made-up runs: the samples among the resources, and others written into a folder. */
abstract class MadeUpRuns {
    static final String SAMPLES = "src/test/resources/runs/";

    @TempDir
    Path folder;

    /** Checks a sample's run, such as {@code dim/today.csv}, against the good runs beside it. */
    static Run sample(String run, String... options) {
        Path good = Path.of(SAMPLES + run).resolveSibling("good");
        return Run.of("check " + SAMPLES + run + " --reference " + good, (Object[]) options);
    }

    Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** Writes the run and then the good runs, in which a space ends a line, and checks them. */
    Run check(String options, String... runs) throws IOException {
        Path own = folder.relativize(Files.createTempDirectory(folder, "runs"));
        Path today = file(own + "/today", runs[0].replace(' ', '\n'));
        for (int i = 1; i < runs.length; i++) {
            file(own + "/good/run" + i, runs[i].replace(' ', '\n'));
        }
        return Run.of(("check " + options).strip(), today, "--reference", today.resolveSibling("good"));
    }

    static String rows(String header, int rows, IntFunction<String> row) {
        return header + " " + IntStream.range(0, rows).mapToObj(row).collect(joining(" "));
    }

    /** Returns a UHI file of some {@link #histogram}s. */
    static String uhi(String... histograms) {
        return Stream.of(histograms).collect(joining(",", "{", "}")).replace('\'', '"');
    }

    /** Returns a histogram whose bins are 2 wide. Its counts are nested by axis, flow bins included if it has them. */
    static String histogram(String name, boolean flow, Object counts, int... bins) {
        String axes = Arrays.stream(bins)
                .mapToObj(n -> "{'type':'regular','lower':0,'upper':%d,'bins':%d,'underflow':%b,'overflow':%b}"
                        .formatted(2 * n, n, flow, flow))
                .collect(joining(","));
        String values = Arrays.deepToString(new Object[] {counts}).replace(" ", "");
        return "'%s':{'uhi_schema':1,'axes':[%s],'storage':{'type':'int','values':%s}}"
                .formatted(name, axes, values.substring(1, values.length() - 1));
    }

    static String histogram(String name, int... counts) {
        return histogram(name, false, counts, counts.length);
    }
}
