package org.poissontables.histograms.uhi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.DecimalMark;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.uhi.UhiFile.Histogram;

/** UHI histograms as rows: the histogram's name, a label and two edges for each axis, and the bin's content. */
final class UhiRows extends Rows {
    private static final int CELLS_PER_AXIS = 3;

    private final String source;
    private final List<Histogram> histograms;
    private final boolean weighted;
    private int current;
    private int bin = -1;

    UhiRows(String source, List<Histogram> histograms) {
        super(source, names(histograms), DecimalMark.POINT);
        this.source = source;
        this.histograms = histograms;
        weighted = isWeighted(histograms);
    }

    private static boolean isWeighted(List<Histogram> histograms) {
        return histograms.stream().anyMatch(histogram -> histogram.variances() != null);
    }

    private static List<String> names(List<Histogram> histograms) {
        List<String> names = new ArrayList<>(List.of("histogram"));
        int axes = histograms.stream()
                .mapToInt(histogram -> histogram.axes().size())
                .max()
                .orElse(0);
        for (int i = 0; i < axes; i++) {
            names.addAll(List.of("axis" + i, "axis" + i + "_low", "axis" + i + "_high"));
        }
        names.addAll(isWeighted(histograms) ? List.of("sumw", "sumw2") : List.of("count"));
        return names;
    }

    @Override
    protected String @Nullable [] read() {
        for (bin++;
                current < histograms.size() && bin == histograms.get(current).values().length;
                bin = 0) {
            current++;
        }
        if (current == histograms.size()) {
            return null;
        }
        Histogram histogram = histograms.get(current);
        String[] cells = new String[names().size()];
        Arrays.fill(cells, "");
        cells[0] = histogram.name();
        int rest = bin;
        for (int i = histogram.axes().size() - 1; i >= 0; i--) {
            UhiAxis axis = histogram.axes().get(i);
            int index = rest % axis.size();
            rest /= axis.size();
            cells[1 + CELLS_PER_AXIS * i] = axis.label(index);
            cells[2 + CELLS_PER_AXIS * i] = axis.edge(index);
            cells[3 + CELLS_PER_AXIS * i] = axis.edge(index + 1);
        }
        double value = histogram.values()[bin];
        double[] variances = histogram.variances();
        if (variances == null && !(value >= 0 && value % 1 == 0)) {
            throw new IllegalArgumentException(source + ", " + position() + ": count " + value
                    + " is not a whole number of at least 0; a weighted or scaled histogram"
                    + " needs weighted storage, which keeps sumw2");
        }
        // Beside weighted histograms, a plain one has weights of 1.
        cells[cells.length - 1] = Cells.compact(variances == null ? value : variances[bin]);
        if (weighted) {
            cells[cells.length - 2] = Cells.compact(value);
        }
        return cells;
    }

    @Override
    protected String position() {
        return bin < 0 ? "its axes" : "histogram '" + histograms.get(current).name() + "', bin " + bin;
    }

    @Override
    public void close() {}
}
