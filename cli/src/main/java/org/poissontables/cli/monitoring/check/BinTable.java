package org.poissontables.cli.monitoring.check;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.PassedColumns;
import org.poissontables.cli.monitoring.check.runs.RunFiles;
import org.poissontables.cli.monitoring.check.runs.Shape;
import org.poissontables.cli.output.Sheet;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.rows.Rows;

/** The output of a check bin by bin: each bin's own columns, and then its results. */
final class BinTable {
    final List<String> columns;

    private final RunFiles files;
    private final Checker checker;
    /** For delimited text all columns pass through. For a histogram they are its name, its axes and a count. */
    private final boolean text;
    /** Whether nothing in the file says which bin a row is. */
    private final boolean numbered;

    private final List<String> own = new ArrayList<>();

    BinTable(RunFiles files, Checker checker, Collection<Outcome> histograms) throws IOException {
        this.files = files;
        this.checker = checker;
        text = histograms.stream().anyMatch(each -> files.isText(0, each.name()));
        if (text) {
            BinCounts bins = files.rows(0, "");
            numbered = bins.places(column -> false).startColumn() == Rows.ABSENT;
            own.addAll(numbered ? List.of("bin") : List.of());
            own.addAll(bins.rows().names());
        } else {
            int axes = histograms.stream()
                    .mapToInt(each -> each.shape().axes().size())
                    .max()
                    .orElse(1);
            numbered = false;
            own.addAll(BinRows.header(axes, List.of("count")));
        }
        columns = PassedColumns.names(own, Finding.OF_BIN);
    }

    /** Writes a histogram's outliers, or all its bins. Its total has a row with no place, if no bin shows the fault. */
    void write(Sheet sheet, Outcome histogram, boolean all) throws IOException {
        BitSet bins = new BitSet();
        if (all || histogram.tally().found() > histogram.worst().size()) {
            Checked checked = checker.again(histogram.name());
            IntStream.of(checked.outliers).forEach(bins::set);
            write(sheet, histogram, all, bins, checked::finding);
        } else if (!histogram.worst().isEmpty()) {
            Map<Integer, Finding> kept = histogram.worst().stream().collect(toMap(Finding::first, each -> each));
            kept.keySet().forEach(bins::set);
            write(sheet, histogram, false, bins, bin -> kept.getOrDefault(bin, Finding.untested(0)));
        } else if (histogram.whole() != null) {
            int counts = text ? files.rows(0, "").column() + (numbered ? 1 : 0) : own.size() - 1;
            for (int column = 0; column < own.size(); column++) {
                sheet.passed(
                        column == counts
                                ? Long.toString(histogram.whole().count())
                                : column == 0 ? histogram.name() : "");
            }
            results(sheet, histogram.whole());
        }
    }

    /** Goes over the run's rows again, for what they say of each bin's place. */
    private void write(Sheet sheet, Outcome histogram, boolean all, BitSet bins, IntFunction<Finding> findings)
            throws IOException {
        Shape shape = histogram.shape();
        BitSet wanted = new BitSet();
        IntStream.range(0, shape.rows())
                .filter(row -> all || (shape.bin(row) >= 0 && bins.get(shape.bin(row))))
                .forEach(wanted::set);
        BinCounts run = files.rows(0, histogram.name());
        Rows rows = run.rows();
        int passed = text
                ? rows.names().size()
                : BinRows.header(shape.axes().size(), List.of()).size();
        run.forEach(wanted, row -> {
            Finding found = shape.bin(row) < 0 ? Finding.untested(0) : findings.apply(shape.bin(row));
            if (numbered) {
                sheet.whole(row);
            }
            for (int column = 0; column < (text ? passed : own.size() - 1); column++) {
                sheet.passed(column < passed ? rows.text(column) : "");
            }
            if (!text) {
                sheet.passed(rows.isMasked() ? "" : Long.toString(found.count()));
            }
            results(sheet, found);
        });
    }

    private static void results(Sheet sheet, Finding found) throws IOException {
        double[] values = found.values(false);
        sheet.passed(Double.isNaN(values[0]) ? "" : Long.toString((long) values[0]));
        for (int i = 1; i < values.length; i++) {
            sheet.optional(values[i]);
        }
        sheet.endRow();
    }
}
