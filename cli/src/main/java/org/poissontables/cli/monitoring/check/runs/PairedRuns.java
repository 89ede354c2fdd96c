package org.poissontables.cli.monitoring.check.runs;

import java.io.IOException;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.model.Bins;

/** One histogram of the run, and the same of each good run in the run's bins, read one at a time. */
public final class PairedRuns {
    public final Shape shape;
    public final RunCounts run;
    /** Says which columns of text were read; empty for arrays. */
    public final String columns;

    private final RunFiles files;
    private final String name;
    private final long bytesPerBin;
    private @Nullable Bins arrays;
    private @Nullable Pairing pairing;
    /** The first good run, which was read early to find the columns that name a bin. */
    private @Nullable TextRun first;

    PairedRuns(RunFiles files, String name, boolean keysAreChosen, long bytesPerBin) throws IOException {
        this.files = files;
        this.name = name;
        this.bytesPerBin = bytesPerBin;
        if (!files.isText(0, name)) {
            arrays = files.arrays(0, name);
            shape = Shape.of(arrays.axes());
            run = RunCounts.of(arrays);
            columns = "";
            return;
        }
        TextRun text = files.text(0, bytesPerBin);
        first = files.isText(1, name) ? files.text(1, bytesPerBin) : null;
        List<LabelColumn> key = keysAreChosen ? text.labels : KeyColumns.of(text, first == null ? text : first);
        pairing = new Pairing(text, key);
        shape = TextShape.of(text, key);
        run = shape.binOfRow().length == 0 ? text.byRow : text.byRow.arranged(shape.bins(), shape::bin);
        columns = text.columns + pairing.describe();
    }

    /** Returns the number of runs, the good ones and this. */
    public int files() {
        return files.size();
    }

    /** Reads a good run, and refuses one whose bins are not the run's. Text beside arrays is paired in order. */
    public RunCounts good(int file) throws IOException {
        if (!files.isText(file, name)) {
            Bins bins = files.arrays(file, name);
            refuseIf(arrays == null ? null : bins.difference(arrays), file);
            return inOrder(file, RunCounts.of(bins));
        }
        TextRun text = file == 1 && first != null ? first : files.text(file, bytesPerBin);
        first = null;
        IntUnaryOperator rows = pairing == null ? null : pairing.rowsOf(text);
        return rows == null ? inOrder(file, text.byRow) : text.byRow.arranged(shape.bins(), rows.andThen(shape::bin));
    }

    private RunCounts inOrder(int file, RunCounts good) {
        int rows = good.counts().length;
        refuseIf(rows == shape.rows() ? null : rows + " bins against " + shape.rows(), file);
        return shape.binOfRow().length == 0 ? good : good.arranged(shape.bins(), shape::bin);
    }

    private void refuseIf(@Nullable String difference, int file) {
        if (difference != null) {
            throw new IllegalArgumentException(
                    files.source(file) + " has other binning than " + files.source(0) + ": " + difference);
        }
    }
}
