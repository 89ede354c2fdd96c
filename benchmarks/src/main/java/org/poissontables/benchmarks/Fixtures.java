package org.poissontables.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.ShiftColumn;
import org.poissontables.generator.Grid;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.generator.TableGenerator;
import org.poissontables.tables.BundledTable;

/** What the benchmarks share: tables on disk, and a JVM that has seen every kind of lookup. */
final class Fixtures {
    static final ConfidenceLevel ONE_SIGMA = ConfidenceLevel.sigma(1);
    static final ConfidenceLevel NINETY = ConfidenceLevel.of(0.9);
    static final int BINS = 1024;

    private Fixtures() {}

    /** Returns a place for a file, in the folder that a run of the benchmarks clears when it ends. */
    static Path scratch(String name) throws IOException {
        return Files.createDirectories(Path.of(System.getProperty("benchmarks.scratch", "target/scratch")))
                .resolve(name);
    }

    /** Returns a file of one Garwood column, which later forks reuse. */
    static Path garwoodFile(long lastCount) throws IOException {
        Path file = scratch("garwood-" + lastCount + ".ptab");
        if (!Files.exists(file)) {
            TableGenerator.of(Grid.of(List.of(Method.GARWOOD), List.of(ONE_SIGMA), List.of(), lastCount))
                    .write(file);
        }
        return file;
    }

    static ShiftColumn mappedGarwood(long lastCount) throws IOException {
        return IntervalTable.open(garwoodFile(lastCount)).column(Method.GARWOOD, ONE_SIGMA);
    }

    /** Runs every form of lookup on every kind of column, so that no figure rests on a profile of just one. */
    static double useEveryKindOfColumn() throws IOException {
        IntervalTable bundled = BundledTable.open();
        List<Column> columns = List.of(
                mappedGarwood(1000),
                bundled.column(Method.MID_P, NINETY),
                bundled.column(Method.STERNE, NINETY),
                bundled.column(Method.CUT_LIKELIHOOD_RATIO, NINETY),
                bundled.column(Method.FELDMAN_COUSINS, NINETY, 3.2),
                IntervalSolver.of(Method.CLS, NINETY).column(100, 1.25));
        Random random = new Random(1);
        double[] low = new double[64];
        double[] high = new double[64];
        double[] backgrounds = random.doubles(64, 0, 20).toArray();
        double sum = 0;
        for (int round = 0; round < 6000; round++) {
            Column column = columns.get(round % columns.size());
            boolean continued = column.maxCount() > column.lastStoredCount();
            int[] ints = IntStream.range(0, 64)
                    .map(i -> random.nextInt(continued && i % 8 == 0 ? 1_000_000 : 100))
                    .toArray();
            column.endpoints(ints, low, high);
            column.errorBars(ints, low, high);
            column.endpoints(Arrays.stream(ints).asLongStream().toArray(), low, high);
            column.errorBars(Arrays.stream(ints).asDoubleStream().toArray(), low, high);
            for (int i = 0; i < 8; i++) {
                sum += column.lower(ints[i]) + column.upper(ints[i]);
            }
            if (column instanceof ShiftColumn shift) {
                shift.endpoints(ints, backgrounds, low, high);
                shift.errorBars(ints, backgrounds, low, high);
                for (int i = 0; i < 8; i++) {
                    sum += shift.lower(ints[i], backgrounds[i]) + shift.upper(ints[i], backgrounds[i]);
                }
            }
        }
        return sum;
    }
}
