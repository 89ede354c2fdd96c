package org.poissontables.histograms.model;

import org.poissontables.histograms.rows.Cells;

/** What a file may ask of us. A length that comes from a file is checked before it sizes anything. */
public final class Limits {
    /** The bins of one histogram: enough for a matrix of 4096 by 4096 channels. */
    public static final int BINS = 20_000_000;

    /** The levels of directories, or of JSON or YAML. */
    public static final int DEPTH = 64;

    /** The megabytes of a text that is parsed whole. */
    public static final int TEXT_MEGABYTES = 32;

    private Limits() {}

    /** Returns a number of bins, if it is within the limit. */
    public static int bins(double bins) {
        if (!(bins >= 0 && bins % 1 == 0 && bins <= BINS)) {
            throw new IllegalArgumentException(
                    "it has " + Cells.compact(bins) + " bins; the limit is a whole number up to " + BINS);
        }
        return (int) bins;
    }
}
