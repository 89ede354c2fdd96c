package org.poissontables.cli.monitoring.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.poissontables.Counts;
import org.poissontables.cli.monitoring.check.Outcome.Tally;
import org.poissontables.cli.monitoring.check.runs.PairedRuns;
import org.poissontables.cli.monitoring.check.runs.RunCounts;
import org.poissontables.histograms.model.Limits;
import org.poissontables.monitor.Comparison;
import org.poissontables.monitor.Reference;

/** Compares rows that have exposures of their own. They share no scale, so each is a histogram of one bin. */
final class RowByRow {
    private static final int FINDING_BYTES = 80;

    final List<Finding> bins = new ArrayList<>();
    final BitSet outliers = new BitSet();
    Tally tally = Tally.NONE;

    RowByRow(PairedRuns runs, BitSet masked, CheckOptions options) throws IOException {
        int size = runs.shape.bins();
        Limits.requireHeap(size * (FINDING_BYTES + 2L * Double.BYTES * runs.files()), "an exposure for each row");
        List<RunCounts> good = new ArrayList<>();
        for (int file = 1; file < runs.files(); file++) {
            good.add(runs.good(file));
        }
        for (int bin = 0; bin < size; bin++) {
            long count = (long) runs.run.counts()[bin];
            if (masked.get(bin)) {
                bins.add(Finding.untested(count));
                continue;
            }
            Reference.Builder builder = options.builder();
            for (RunCounts each : good) {
                builder.add(Counts.of(new double[] {each.counts()[bin]}), each.exposure(bin));
            }
            Comparison row = builder.build().compare(Counts.of(new long[] {count}), runs.run.exposure(bin));
            bins.add(Finding.of(bin, count, row, 0));
            outliers.set(bin, row.outliers().length > 0);
            tally = tally.plus(Tally.of(row));
        }
    }
}
