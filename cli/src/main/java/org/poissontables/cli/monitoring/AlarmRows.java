package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.poissontables.cli.input.BinPlaces;
import org.poissontables.cli.output.Sheet;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.monitor.Window;

/** An alarm's row: its window, then where that starts and ends by the stream's label, and by any other times. */
final class AlarmRows {
    private final Rows rows;
    private final List<String> names = new ArrayList<>(List.of("start", "end", "count", "expected", "z"));
    /** In pairs: the column that is shown of a window's first row, and that of its last. */
    private final List<Integer> shown = new ArrayList<>();

    /** Where a row is: its number from 0, and its cells that may be shown. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Mark(long row, String[] cells) {}

    AlarmRows(Rows rows, BinPlaces places, List<Integer> times) {
        this.rows = rows;
        show(places.title(), places.startColumn(), places.endColumn());
        for (int time : times) {
            show(rows.names().get(time), time, time);
        }
    }

    private void show(String title, int start, int end) {
        if (start != Rows.ABSENT && end != Rows.ABSENT && !shown.contains(start) && !names.contains("start_" + title)) {
            names.addAll(List.of("start_" + title, "end_" + title));
            shown.addAll(List.of(start, end));
        }
    }

    List<String> names() {
        return names;
    }

    /** Returns the mark of the current row. */
    Mark mark(long row) {
        String[] cells = new String[shown.size()];
        Arrays.setAll(cells, i -> rows.text(shown.get(i)));
        return new Mark(row, cells);
    }

    void write(Sheet sheet, Window window, Mark first, Mark last) throws IOException {
        sheet.whole(first.row()).whole(last.row()).whole(window.count());
        sheet.number(window.expected()).number(window.z());
        for (int i = 0; i < shown.size(); i += 2) {
            sheet.passed(first.cells()[i]).passed(last.cells()[i + 1]);
        }
        sheet.endRow();
        sheet.send();
    }
}
