package org.poissontables.cli.monitoring.check.runs;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.poissontables.histograms.model.Bins;

/**
 * One histogram of one run.
 *
 * @param counts its counts
 * @param absent the bins that were not measured, or are sums of others
 * @param exposures none, the run's, or one for each bin
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RunCounts(double[] counts, BitSet absent, double[] exposures) {
    static RunCounts of(Bins bins) {
        return new RunCounts(
                bins.sumw(), bins.leftOut(), bins.liveTime().stream().toArray());
    }

    /** Returns NaN if it has none. */
    public double exposure(int bin) {
        return exposures.length == 0 ? Double.NaN : exposures[exposures.length == 1 ? 0 : bin];
    }

    public BitSet filled() {
        BitSet filled = new BitSet();
        for (int bin = 0; bin < counts.length; bin++) {
            if (counts[bin] > 0) {
                filled.set(bin);
            }
        }
        return filled;
    }

    /** Returns the same in another order. A row whose bin is negative is dropped, and a bin with no row is absent. */
    RunCounts arranged(int bins, IntUnaryOperator binOfRow) {
        RunCounts moved =
                new RunCounts(new double[bins], new BitSet(), exposures.length > 1 ? new double[bins] : exposures);
        moved.absent.set(0, bins);
        for (int row = absent.nextClearBit(0); row < counts.length; row = absent.nextClearBit(row + 1)) {
            int bin = binOfRow.applyAsInt(row);
            if (bin >= 0) {
                moved.absent.clear(bin);
                moved.counts[bin] = counts[row];
                if (exposures.length > 1) {
                    moved.exposures[bin] = exposures[row];
                }
            }
        }
        return moved;
    }
}
