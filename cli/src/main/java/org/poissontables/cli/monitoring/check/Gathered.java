package org.poissontables.cli.monitoring.check;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.poissontables.Counts;
import org.poissontables.cli.monitoring.check.runs.PairedRuns;
import org.poissontables.cli.monitoring.check.runs.RunCounts;
import org.poissontables.monitor.Reference;

/** The good runs of one histogram, handed to a builder one at a time. Arrays are by file, and the run is the first. */
final class Gathered {
    final Reference.Builder builder;
    final BitSet masked;
    final long[] totals;
    /** Each file's exposure, or NaN where it has none. */
    final double[] exposures;
    /** The good runs that have the run's very counts. */
    final BitSet twins = new BitSet();
    /** Whether rows have exposures that no factor for each file can stand for. */
    boolean byRow;
    /** The bins that have a count in any run, outside the mask. */
    final BitSet filled = new BitSet();
    /** The bins that the builder was given, or none if it was given all. */
    private final int[] kept;

    /** Takes an exposure for each file, NaN for totals to stand for them, or none to take those in the files. */
    Gathered(
            PairedRuns runs,
            double[] given,
            int[] kept,
            BitSet mask,
            Reference.Builder builder,
            DoubleConsumer progress)
            throws IOException {
        this.builder = builder;
        this.kept = kept;
        masked = mask;
        totals = new long[runs.files()];
        exposures = new double[totals.length];
        for (int file = 0; file < totals.length; file++) {
            RunCounts each = file == 0 ? runs.run : runs.good(file);
            masked.or(each.absent());
            BitSet own = each.filled();
            own.andNot(masked);
            filled.or(own);
            totals[file] =
                    own.stream().mapToLong(bin -> (long) each.counts()[bin]).sum();
            exposures[file] = given.length > 0 ? given[file] : exposure(each, runs.run);
            if (file > 0 && !isExposed()) {
                builder.add(counts(each));
            } else if (file > 0 && exposures[file] > 0) {
                builder.add(counts(each), exposures[file]);
            }
            twins.set(file, file > 0 && Arrays.equals(each.counts(), runs.run.counts()));
            progress.accept((file + 1.0) / totals.length);
        }
        builder.mask(
                masked.stream().map(this::index).filter(index -> index >= 0).toArray());
    }

    Counts counts(RunCounts run) {
        double[] all = run.counts();
        return Counts.of(
                kept.length == 0
                        ? all
                        : Arrays.stream(kept).mapToDouble(bin -> all[bin]).toArray());
    }

    /** Returns the builder's number for a bin, which is negative if it was not given. */
    int index(int bin) {
        return kept.length == 0 ? bin : Arrays.binarySearch(kept, bin);
    }

    int bin(int index) {
        return kept.length == 0 ? index : kept[index];
    }

    /** Rows' exposures that are the run's times one factor are as good as one exposure. */
    private double exposure(RunCounts each, RunCounts run) {
        if (Double.isNaN(each.exposure(0) * run.exposure(0)) || each.exposures().length + run.exposures().length == 2) {
            return each.exposure(0);
        }
        DoubleSummaryStatistics factors = IntStream.range(0, run.counts().length)
                .filter(bin -> !masked.get(bin))
                .mapToDouble(bin -> each.exposure(bin) / run.exposure(bin))
                .summaryStatistics();
        byRow |= factors.getMax() > factors.getMin() * (1 + 1e-9);
        return factors.getAverage() * Arrays.stream(run.exposures()).max().orElseThrow();
    }

    boolean isExposed() {
        return exposures[0] > 0;
    }
}
