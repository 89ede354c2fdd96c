package org.poissontables.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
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

    /** Returns a column's stored ends in a plain array, interleaved as in the table. */
    static double[] pairs(Column column) {
        double[] pairs = new double[2 * (int) (column.lastStoredCount() + 1)];
        Arrays.setAll(pairs, i -> i % 2 == 0 ? column.lower(i / 2) : column.upper(i / 2));
        return pairs;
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
        double[] low = new double[BINS];
        double[] high = new double[BINS];
        int[] bins = new int[BINS];
        Random random = new Random(1);
        double[] backgrounds = random.doubles(BINS, 0, 20).toArray();
        double sum = 0;
        for (Column column : columns) {
            for (int past = 0; past <= 100; past += 25) {
                int share = column.maxCount() > column.lastStoredCount() ? past : 0;
                int[] ints = random.ints(BINS, 0, 100)
                        .map(n -> random.nextInt(100) < share ? 10_000 + n : n)
                        .toArray();
                double[] means =
                        Arrays.stream(ints).mapToDouble(n -> n == 0 ? 30 : n).toArray();
                for (String type : List.of("int", "long", "short", "float", "double", "buffer")) {
                    Counts all = Mixes.view(ints, type);
                    for (Counts counts : List.of(all, all.slice(0, 16), all.slice(0, 100))) {
                        column.endpoints(counts, low, high);
                        column.errorBars(counts, low, high);
                        sum += column.outliers(counts, means, bins);
                        if (column instanceof ShiftColumn shift) {
                            shift.endpoints(counts, backgrounds, low, high);
                            shift.errorBars(counts, backgrounds, low, high);
                        }
                    }
                }
                for (int i = 0; i < BINS; i++) {
                    sum += column instanceof ShiftColumn shift
                            ? shift.upper(ints[i], backgrounds[i])
                            : column.lower(ints[i]);
                }
            }
        }
        return sum;
    }
}
