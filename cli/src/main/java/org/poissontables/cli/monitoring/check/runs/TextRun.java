package org.poissontables.cli.monitoring.check.runs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.BinPlaces;
import org.poissontables.cli.input.MissingValues;
import org.poissontables.histograms.model.Limits;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Roles;
import org.poissontables.histograms.rows.Rows;

/** A run of delimited text, by row: its counts, any exposures, and the columns that may name its bins. */
final class TextRun {
    private static final int LABEL_BYTES = 16;

    final String source;
    /** Says which columns were read. */
    final String columns;

    final List<LabelColumn> labels = new ArrayList<>();
    /** The labels that the header shows to be edges, or the axes of a map. */
    final List<LabelColumn> places = new ArrayList<>();
    /** The low and high edges, if it has them, and the name of their axis. */
    final List<LabelColumn> edges = new ArrayList<>();

    final String title;
    final RunCounts byRow;
    private final String counted;

    /** Takes the columns that were chosen to name the bins, if any, and the heap that a row will need later. */
    TextRun(String source, BinCounts bins, List<String> chosen, long bytesPerRow) throws IOException {
        this.source = source;
        Rows rows = bins.rows();
        int exposure = bins.exposureColumn();
        columns = bins.describe() + (exposure == Rows.ABSENT ? "" : ", exposures from " + bins.quoted(exposure));
        counted = rows.names().get(bins.column());
        BinPlaces where = bins.places(column -> column == exposure);
        title = where.title();
        int[] read = chosen.isEmpty()
                ? IntStream.range(0, rows.names().size())
                        .filter(i -> !bins.uses(i)
                                && i != exposure
                                && !KeyColumns.isResult(rows.names().get(i)))
                        .toArray()
                : chosen.stream()
                        .mapToInt(name -> Roles.chosen(rows, KeyColumns.OPTION, name))
                        .filter(i -> i != Rows.ABSENT)
                        .toArray();
        for (int column : read) {
            if (column == bins.column()) {
                throw bins.roles().takesCounts(KeyColumns.OPTION, column);
            }
            addLabel(new LabelColumn(rows.names().get(column), column < bins.column()), column, where);
        }
        DoubleStream.Builder allCounts = DoubleStream.builder();
        DoubleStream.Builder allExposures = DoubleStream.builder();
        BitSet absent = new BitSet();
        long[] seen = {0};
        long rowBytes = bytesPerRow + (long) LABEL_BYTES * read.length;
        rows.forEach(() -> {
            // Past the heap's room, rows are only counted, so that the refusal can say how much is needed.
            if (!Limits.fitsHeap(++seen[0] * rowBytes)) {
                return;
            }
            boolean present = bins.takesPart()
                    && (exposure == Rows.ABSENT || !MissingValues.isUnexposed(rows, bins.column(), exposure));
            absent.set((int) seen[0] - 1, !present);
            allCounts.add(present ? (double) bins.count("check") : 0);
            if (exposure != Rows.ABSENT) {
                allExposures.add(present ? rows.positive(exposure, "exposure") : 0);
            }
            for (int i = 0; i < read.length; i++) {
                labels.get(i).add(rows.text(read[i]));
            }
        });
        Limits.requireHeap(seen[0] * rowBytes, source + ", with " + seen[0] + " rows,");
        double[] exposures = allExposures.build().toArray();
        double[] distinct = Arrays.stream(exposures)
                .filter(each -> each > 0)
                .distinct()
                .limit(2)
                .toArray();
        byRow = new RunCounts(allCounts.build().toArray(), absent, distinct.length < 2 ? distinct : exposures);
    }

    private void addLabel(LabelColumn label, int column, BinPlaces where) {
        labels.add(label);
        boolean edge = where.startColumn() != where.endColumn()
                && (column == where.startColumn() || column == where.endColumn());
        if (edge) {
            edges.add(column == where.startColumn() ? 0 : edges.size(), label);
        }
        if (edge || where.plane().stream().anyMatch(plane -> plane.titles().contains(Field.normalised(label.name)))) {
            places.add(label);
        }
    }

    int rows() {
        return byRow.counts().length;
    }

    boolean isAbsent(int row) {
        return byRow.absent().get(row);
    }

    /** Returns this file's column for one of the run's: that of its name, or else a renamed one in its place. */
    @Nullable
    LabelColumn namesake(LabelColumn column, TextRun run) {
        LabelColumn named = find(column.name);
        int place = run.labels.indexOf(column);
        if (named != null || place >= labels.size()) {
            return named;
        }
        LabelColumn renamed = labels.get(place);
        return run.find(renamed.name) == null && renamed.leads == column.leads ? renamed : null;
    }

    /** Refuses counts from a column that holds labels in another file, as when a file has lost its counts. */
    void requireCountsBeside(TextRun other) {
        if (other.find(counted) != null) {
            throw new IllegalArgumentException(source + " has its counts in '" + counted + "', but " + other.source
                    + " has that column and its counts in '" + other.counted + "'; choose with --count-column NAME");
        }
    }

    private @Nullable LabelColumn find(String name) {
        return labels.stream()
                .filter(label -> Field.normalised(label.name).equals(Field.normalised(name)))
                .findFirst()
                .orElse(null);
    }
}
