package org.poissontables.cli.plot;

import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.Significance;
import org.poissontables.tables.BundledTable;

/** Gives counts their Garwood bars at 1σ, for a plot. */
public final class DrawnBins {
    private final Column garwood = BundledTable.open().column(Method.GARWOOD, ConfidenceLevel.sigma(1));
    private final Significance significance = BundledTable.open().significance();

    /** Returns a bin beside an exact mean. */
    public Bin against(long count, double mean) {
        return new Bin(
                (double) count, garwood.lower(count), garwood.upper(count), 0, mean, significance.z(count, mean));
    }
}
