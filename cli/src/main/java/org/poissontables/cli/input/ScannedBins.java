package org.poissontables.cli.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.model.Limits;
import org.poissontables.histograms.rows.Rows;

/** The bins along one axis, whole, as arrays of counts and means. Flow, masked and total rows are left out. */
public final class ScannedBins {
    /** The arrays here, with their room to grow or the histograms that they come from, and the search's own. */
    private static final long BYTES_PER_BIN = 48;

    private final BinCounts bins;
    private final BinPlaces places;
    private final double constant;
    private final boolean isText;
    private final RowOrder order;
    private final RowLabels starts = new RowLabels();
    private final RowLabels ends = new RowLabels();
    /** The rows that are bins here. */
    private final BitSet taken = new BitSet();

    private long[] counts = {};
    private double[] means = {};
    private int size;
    private int rows;

    /** What else to do with each bin, while it is the current row. */
    public interface Visitor {
        void visit(int row, long count, double mean);
    }

    /** Takes the mean of every bin, for bins that have no expectation. */
    public ScannedBins(BinCounts bins, BinPlaces places, double constant) {
        places.requireOneAxis();
        this.bins = bins;
        this.places = places;
        this.constant = constant;
        isText = !(bins.rows() instanceof BinRows);
        order = places.order();
    }

    /** Reads them all. */
    public void read(Visitor visitor, Consumer<String> notes) throws IOException {
        if (bins.rows() instanceof BinRows arrays) {
            requireHeap(arrays.histogram().sumw().length);
            resize(arrays.histogram().sumw().length);
        }
        bins.rows().forEach(() -> {
            if (rows == Limits.BINS) {
                throw new IllegalArgumentException("a scan takes at most " + Limits.BINS + " bins");
            }
            // Rows past the heap are only counted, so that the refusal can say how much is needed.
            if (Limits.fitsHeap(BYTES_PER_BIN * (rows + 1))) {
                add(visitor);
            }
            rows++;
        });
        requireHeap(rows);
        if (size == 0) {
            throw new IllegalArgumentException("there are only flow, masked and total bins, which take no part");
        }
        order.check(notes);
        resize(size);
    }

    private static void requireHeap(int bins) {
        Limits.requireHeap(BYTES_PER_BIN * bins, "a scan of " + bins + " bins");
    }

    private void add(Visitor visitor) throws IOException {
        if (isText && places.startColumn() != Rows.ABSENT) {
            starts.add(bins.rows().text(places.startColumn()));
            ends.add(bins.rows().text(places.endColumn()));
        }
        if (!bins.takesPart() || places.isFlow()) {
            return;
        }
        if (isText) {
            order.add();
        }
        if (size == counts.length) {
            resize(size + size / 2 + 1);
        }
        taken.set(rows);
        counts[size] = bins.count("window");
        means[size] = bins.hasExpectation() ? bins.expected() : constant;
        visitor.visit(rows, counts[size], means[size]);
        size++;
    }

    private void resize(int length) {
        counts = Arrays.copyOf(counts, length);
        means = Arrays.copyOf(means, length);
    }

    public long[] counts() {
        return counts;
    }

    public double[] means() {
        return means;
    }

    /** Returns each bin's row in the file, from 0. */
    public int[] rows() {
        return taken.stream().toArray();
    }

    /** Empties the bins that have counts where none is expected, which says more of the expectation than of them. */
    public void setUnexpectedApart(Consumer<String> notes) {
        int[] apart = IntStream.range(0, size)
                .filter(bin -> means[bin] == 0 && counts[bin] > 0)
                .toArray();
        if (apart.length > 0) {
            notes.accept(apart.length + " bin(s) have counts where exactly 0 is expected, the first " + counts[apart[0]]
                    + " in row " + rows()[apart[0]] + "; their z is infinite, and they are left out of the search. If"
                    + " the expectation is another run's counts, use 'poisson-tables check'");
        }
        IntStream.of(apart).forEach(bin -> counts[bin] = 0);
    }

    /** Takes the first and last rows of some windows, and returns where they start and then where they end. */
    public List<List<String>> labels(int[] firsts, int[] lasts) throws IOException {
        boolean lowEdgeLast = places.startColumn() != places.endColumn() && order.isFalling();
        return List.of(
                cells(starts, places.startColumn(), lowEdgeLast ? lasts : firsts),
                cells(ends, places.endColumn(), lowEdgeLast ? firsts : lasts));
    }

    private List<String> cells(RowLabels kept, int column, int[] ofRows) throws IOException {
        BitSet wanted = new BitSet();
        IntStream.of(ofRows).forEach(wanted::set);
        Map<Integer, String> cells = isText ? kept.of(wanted) : new HashMap<>();
        if (!isText) {
            bins.forEach(wanted, row -> cells.put(row, bins.rows().text(column)));
        }
        return IntStream.of(ofRows).mapToObj(cells::get).toList();
    }
}
