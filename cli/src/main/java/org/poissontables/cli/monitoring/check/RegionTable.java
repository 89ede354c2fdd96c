package org.poissontables.cli.monitoring.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.poissontables.cli.monitoring.check.runs.Shape;
import org.poissontables.cli.output.Sheet;

/** The output of a check by regions: a row for each, the worst first. */
final class RegionTable {
    final List<String> columns = new ArrayList<>();

    private final List<Outcome> histograms;
    private final boolean named;
    private final int positions;
    private final List<String> titles;

    /** Takes whether several histograms were chosen. */
    RegionTable(List<Outcome> histograms, boolean named) {
        this.histograms = histograms;
        this.named = named;
        positions = histograms.stream()
                .mapToInt(each -> positions(each.shape()))
                .max()
                .orElse(1);
        titles = histograms.stream()
                .map(each -> each.shape().titles())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (named) {
            columns.add("histogram");
        }
        for (int axis = 0; axis < positions; axis++) {
            columns.addAll(axis == 0 ? List.of("first", "last") : List.of("first" + axis, "last" + axis));
        }
        columns.add("count");
        columns.addAll(Finding.OF_REGION);
        titles.forEach(title -> columns.addAll(List.of("first_" + title, "last_" + title)));
    }

    private static int positions(Shape shape) {
        return shape.crossed() ? shape.axes().size() : 1;
    }

    /** A histogram's total has a row with no place, if no region shows that it has died or woken. */
    void write(Sheet sheet) throws IOException {
        List<Map.Entry<Outcome, Finding>> rows = histograms.stream()
                .flatMap(each -> (each.worst().isEmpty() ? each.told() : each.worst().stream())
                        .map(found -> Map.entry(each, found)))
                .sorted(Map.Entry.comparingByValue(Finding.WORST_FIRST))
                .toList();
        for (Map.Entry<Outcome, Finding> row : rows) {
            if (named) {
                sheet.text(row.getKey().name());
            }
            write(sheet, row.getKey().shape(), row.getValue());
        }
    }

    private void write(Sheet sheet, Shape shape, Finding found) throws IOException {
        boolean placed = found.first() != Finding.WHOLE;
        for (int axis = 0; axis < positions; axis++) {
            if (placed && axis < positions(shape)) {
                sheet.whole(shape.position(found.first(), axis)).whole(shape.position(found.last(), axis));
            } else {
                sheet.blank().blank();
            }
        }
        sheet.whole(found.count());
        for (double value : found.values(true)) {
            sheet.optional(value);
        }
        for (int axis = 0; axis < titles.size(); axis++) {
            if (placed && axis < shape.axes().size()) {
                sheet.passed(shape.mark(found.first(), axis, false)).passed(shape.mark(found.last(), axis, true));
            } else {
                sheet.blank().blank();
            }
        }
        sheet.endRow();
    }
}
