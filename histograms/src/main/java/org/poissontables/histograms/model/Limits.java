package org.poissontables.histograms.model;

import org.poissontables.histograms.rows.Cells;

/** What a file may ask of us. A length that comes from a file is checked before it sizes anything. */
public final class Limits {
    /** The bins of one histogram: enough for a matrix of 4096 by 4096 channels. */
    public static final int BINS = 20_000_000;

    /** The levels of directories, or of JSON or YAML. */
    public static final int DEPTH = 64;

    /** The megabytes of JSON, which is parsed whole. */
    public static final int TEXT_MEGABYTES = 32;

    /** The objects of a file. */
    public static final int OBJECTS = 2_000_000;

    /** The unpacked size of one record of a ROOT file. */
    public static final int RECORD_MEBIBYTES = 512;

    /** What gzip may unpack to, and the size of a ROOT file that comes through a pipe. */
    public static final long STREAM_BYTES = 1L << 30;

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
