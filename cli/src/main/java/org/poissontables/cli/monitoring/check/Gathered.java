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

    /** Takes an exposure for each file, NaN for totals to stand for them, or none to take those in the files. */
    Gathered(PairedRuns runs, double[] given, BitSet mask, Reference.Builder builder, DoubleConsumer progress)
            throws IOException {
        this.builder = builder;
        masked = mask;
        totals = new long[runs.files()];
        exposures = new double[totals.length];
        for (int file = 0; file < totals.length; file++) {
            RunCounts each = file == 0 ? runs.run : runs.good(file);
            masked.or(each.absent());
            totals[file] = each.total(masked);
            exposures[file] = given.length > 0 ? given[file] : exposure(each, runs.run);
            if (file > 0 && !isExposed()) {
                builder.add(Counts.of(each.counts()));
            } else if (file > 0 && exposures[file] > 0) {
                builder.add(Counts.of(each.counts()), exposures[file]);
            }
            twins.set(file, file > 0 && Arrays.equals(each.counts(), runs.run.counts()));
            progress.accept((file + 1.0) / totals.length);
        }
        builder.mask(masked.stream().toArray());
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
