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

    /** A histogram is too large, which is no fault of the others in its file. */
    public static final class Exceeded extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        public Exceeded(String message) {
            super(message);
        }
    }

    /** Returns a number of bins, if it is within the limit. */
    public static int bins(double bins) {
        if (bins > BINS) {
            throw new Exceeded("it has " + Cells.compact(bins) + " bins; the limit is " + BINS);
        }
        if (!(bins >= 0 && bins == Math.rint(bins))) {
            throw new IllegalArgumentException("it claims " + Cells.compact(bins) + " bins");
        }
        return (int) bins;
    }
}
