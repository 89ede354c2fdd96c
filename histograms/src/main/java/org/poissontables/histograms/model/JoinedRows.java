package org.poissontables.histograms.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;

/** Rows of bins with one more column: the same bin of a companion histogram. */
public final class JoinedRows extends BinRows {
    private final BinRows rows;
    private final Companion companion;
    private final Consumer<String> notes;
    private Bins paired;
    private Bins beside;

    /**
     * Where a companion is, and what is asked of it.
     *
     * @param store its file
     * @param name its name, or null if each histogram has a namesake there
     * @param counts whether it must hold plain counts
     */
    public record Companion(Store store, @Nullable String name, boolean counts) {}

    public JoinedRows(BinRows rows, Companion companion, String column, Consumer<String> notes) throws IOException {
        super(
                rows.store(),
                Stream.concat(rows.names().stream(), Stream.of(column)).toList(),
                rows.histograms());
        this.rows = rows;
        this.companion = companion;
        this.notes = notes;
        paired = rows.histogram();
        beside = companionOf(paired);
    }

    private Bins companionOf(Bins histogram) throws IOException {
        String source = companion.store().source();
        String name = companion.name();
        Bins other = companion.store().read(name == null ? histogram.name() : name);
        String difference = histogram.difference(other);
        if (difference != null) {
            throw new IllegalArgumentException("'" + histogram.name() + "' in " + store().source() + " and '"
                    + other.name() + "' in " + source + " need the same binning, but " + difference);
        }
        String errors = companion.store().unreadErrors(other.name());
        if (companion.counts()) {
            other.requireCounts(source, "; errorbars takes it as an expectation, with --expected-histogram");
        } else if (errors != null) {
            notes.accept("warning: " + source + ": the errors of '" + other.name() + "', " + errors + ", are left out");
        }
        other.remarks()
                .forEach(
                        remark -> notes.accept("warning: " + source + ", histogram '" + other.name() + "': " + remark));
        return other;
    }

    /** Returns the companion of the current row; before the first row, the first. */
    public Bins companion() {
        return beside;
    }

    @Override
    public boolean isMasked() {
        return rows.isMasked() || (bin() >= 0 && beside.isMasked(bin()));
    }

    @Override
    public @Nullable String doubtOf(int column) {
        return rows.doubtOf(column);
    }

    @Override
    public boolean hasError(int column) {
        if (column < rows.names().size()) {
            return rows.hasError(column);
        }
        if (companion.name() == null) {
            try {
                for (Summary namesake : histograms()) {
                    if (companion.store().read(namesake.name()).sumw2() != null) {
                        return true;
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return beside.sumw2() != null;
    }

    @Override
    public double error(int column) {
        if (column < rows.names().size()) {
            return rows.error(column);
        }
        double[] squares = beside.sumw2();
        if (squares != null && !(squares[bin()] >= 0 && Double.isFinite(squares[bin()]))) {
            throw new IllegalArgumentException("the sumw2 of '" + beside.name() + "' is " + squares[bin()]);
        }
        return squares == null ? 0 : Math.sqrt(squares[bin()]);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A new object is a new histogram.
    protected boolean next() throws IOException {
        boolean more = rows.next();
        bin = rows.bin;
        if (rows.histogram() != paired) {
            paired = rows.histogram();
            beside = companionOf(paired);
        }
        return more;
    }

    @Override
    protected String cell(int column) {
        if (column < rows.names().size()) {
            return rows.cell(column);
        }
        return beside.isMasked(bin()) ? "" : Cells.compact(value(column));
    }

    @Override
    public double value(int column) {
        return column < rows.names().size() ? rows.value(column) : beside.content(beside.sumw(), bin());
    }

    @Override
    public Bins histogram() {
        return rows.histogram();
    }

    @Override
    protected void moveTo(int other) {
        bin = other;
        rows.moveTo(other);
    }

    @Override
    public boolean holdsCounts() {
        return rows.holdsCounts();
    }

    @Override
    public void close() throws IOException {
        try (rows) {
            companion.store().close();
        }
    }
}
