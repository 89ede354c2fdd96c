package org.poissontables.histograms.model;

import org.poissontables.histograms.rows.Cells;

/** What a file may ask of us. A length that comes from a file is checked before it sizes anything. */
public final class Limits {
    /** The bins of one histogram: enough for a matrix of 4096 by 4096 channels. */
    public static final int BINS = 20_000_000;

    /** The levels of directories or lists, or of JSON or YAML. */
    public static final int DEPTH = 64;

    /** The megabytes of JSON, which is parsed whole. */
    public static final int TEXT_MEGABYTES = 32;

    /** The objects of a file. */
    public static final int OBJECTS = 2_000_000;

    /** The unpacked size of one record of a ROOT file. */
    public static final int RECORD_MEBIBYTES = 512;

    /** What gzip may unpack to, and the size of a ROOT file that comes through a pipe. */
    public static final long STREAM_BYTES = 1L << 30;

    /** The characters of a path in a ROOT file. */
    public static final int PATH = 1000;

    private static final int BASE_MEGABYTES = 8;
    private static final long HEAP_MEGABYTES = Runtime.getRuntime().maxMemory() >> 20;

    private Limits() {}

    /** A histogram is too large, which is no fault of the others in its file. */
    public static final class Exceeded extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        public Exceeded(String message) {
            super(message);
        }
    }

    /** Says what an object is that was refused for its size alone, and throws any other refusal again. */
    public static String tooLarge(IllegalArgumentException refusal) {
        if (refusal.getCause() instanceof Exceeded limit) {
            return "too large (" + limit.getMessage() + ")";
        }
        throw refusal;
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

    /** Returns whether arrays of so many bytes fit the heap. */
    public static boolean fitsHeap(long bytes) {
        return megabytesFor(bytes) <= HEAP_MEGABYTES;
    }

    /** A collector keeps about a third of the heap for young objects, and Java needs a little for itself. */
    private static long megabytesFor(long bytes) {
        return ((bytes + bytes / 2) >> 20) + BASE_MEGABYTES;
    }

    /** Refuses work whose arrays cannot fit the heap, before minutes are spent on it. */
    public static void requireHeap(long bytes, String what) {
        if (!fitsHeap(bytes)) {
            long needed = megabytesFor(bytes);
            throw new IllegalArgumentException(what + " needs about " + needed + " MB of heap, and Java has "
                    + HEAP_MEGABYTES + "; give it more, as with JAVA_OPTS=-Xmx" + (needed + needed / 8) + "m");
        }
    }

    public static void requireObjects(long objects) {
        if (objects > OBJECTS) {
            throw new IllegalArgumentException("it claims more objects than the limit of " + OBJECTS);
        }
    }

    public static void requirePath(int length) {
        if (length > PATH) {
            throw new IllegalArgumentException("a path is longer than the limit of " + PATH + " characters");
        }
    }
}
