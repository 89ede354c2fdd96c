package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.poissontables.cli.input.BinPlaces;
import org.poissontables.cli.input.RowOrder;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.model.Limits;
import org.poissontables.histograms.rows.Rows;

/** All the samples of a file, as arrays of counts and means, and what the file says of where they are. */
final class ScannedBins {
    /** The arrays here, with their room to grow or the histograms that they come from, and the search's own. */
    private static final long BYTES_PER_BIN = 48;

    private final Samples samples;
    private final Rows rows;
    private final RowOrder order;
    /** By column. Bins from a file of histograms need none, since their axis gives any place. */
    private final Map<Integer, RowLabels> labels = new HashMap<>();
    /** The file's rows that are bins here. */
    private final BitSet taken = new BitSet();

    private long[] counts = {};
    private double[] means = {};
    private int size;

    /** Takes the columns whose {@link #cells} will be asked for. */
    ScannedBins(Samples samples, List<Integer> shown) {
        this.samples = samples;
        rows = samples.bins().rows();
        order = samples.places().order();
        if (!(rows instanceof BinRows)) {
            shown.forEach(column -> labels.put(column, new RowLabels()));
        }
    }

    /** Reads them all, and runs a further action on each. */
    void read(Samples.Action further, Consumer<String> notes) throws IOException {
        if (rows instanceof BinRows arrays) {
            requireHeap(arrays.histogram().sumw().length);
            resize(arrays.histogram().sumw().length);
        }
        samples.forEach((row, count, mean, exposure) -> {
            if (size == Limits.BINS) {
                throw new IllegalArgumentException("a scan takes at most " + Limits.BINS + " bins");
            }
            // Bins past the heap are only counted, so that the refusal can say how much is needed.
            if (Limits.fitsHeap(BYTES_PER_BIN * (size + 1))) {
                keep(Math.toIntExact(row), count, mean);
                further.take(row, count, mean, exposure);
            }
            size++;
        });
        requireHeap(size);
        samples.reportPassedOver();
        if (size == 0) {
            throw new IllegalArgumentException("there are only flow, masked and total bins, which take no part");
        }
        order.check(notes);
        resize(size);
    }

    private static void requireHeap(int bins) {
        Limits.requireHeap(BYTES_PER_BIN * bins, "a scan of " + bins + " bins");
    }

    private void keep(int row, long count, double mean) throws IOException {
        if (size == counts.length) {
            resize(size + size / 2 + 1);
        }
        counts[size] = count;
        means[size] = mean;
        taken.set(row);
        for (Map.Entry<Integer, RowLabels> column : labels.entrySet()) {
            column.getValue().add(rows.text(column.getKey()));
        }
        if (!labels.isEmpty()) {
            order.add();
        }
    }

    private void resize(int length) {
        counts = Arrays.copyOf(counts, length);
        means = Arrays.copyOf(means, length);
    }

    /** Empties the bins that have counts where none is expected, which says more of the expectation than of them. */
    void setUnexpectedApart(Consumer<String> notes) {
        int[] apart = IntStream.range(0, size)
                .filter(bin -> means[bin] == 0 && counts[bin] > 0)
                .toArray();
        if (apart.length > 0) {
            notes.accept(apart.length + " bin(s) have counts where exactly 0 is expected, the first " + counts[apart[0]]
                    + " in row " + rowsOf(apart)[0] + "; their z is infinite, and they are left out of the search. If"
                    + " the expectation is another run's counts, use 'poisson-tables check'");
        }
        IntStream.of(apart).forEach(bin -> counts[bin] = 0);
    }

    long[] counts() {
        return counts;
    }

    double[] means() {
        return means;
    }

    /** Returns the file's row for each of some bins, from 0. */
    int[] rowsOf(int[] bins) {
        int[] all = taken.stream().toArray();
        return IntStream.of(bins).map(bin -> all[bin]).toArray();
    }

    /** Returns whether a window's low edge is that of its last bin, since the rows run downward. */
    boolean hasFallingEdges() {
        BinPlaces places = samples.places();
        return places.startColumn() != places.endColumn() && order.isFalling();
    }

    /** Returns what a column holds for each of some bins. */
    List<String> cells(int column, int[] bins) throws IOException {
        RowLabels kept = labels.get(column);
        int[] keys = kept == null ? rowsOf(bins) : bins;
        BitSet wanted = new BitSet();
        IntStream.of(keys).forEach(wanted::set);
        Map<Integer, String> cells = kept == null ? new HashMap<>() : kept.of(wanted);
        if (kept == null) {
            samples.bins().forEach(wanted, row -> cells.put(row, rows.text(column)));
        }
        return IntStream.of(keys).mapToObj(cells::get).toList();
    }
}
