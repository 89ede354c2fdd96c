package org.poissontables.histograms.uhi;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.uhi.JsonObject.NumberArray;

/**
 * An axis of a UHI histogram.
 *
 * @param bins how many bins it has, flow aside
 * @param underflow whether an underflow bin comes first
 * @param overflow whether an overflow bin comes last
 * @param labels names a bin
 * @param edges gives an edge, if the axis is continuous
 */
record UhiAxis(
        int bins,
        boolean underflow,
        boolean overflow,
        IntFunction<String> labels,
        @Nullable IntToDoubleFunction edges) {
    static UhiAxis of(JsonObject axis) {
        String type = axis.get("type", String.class);
        return switch (type) {
            case "regular" -> regular(axis);
            case "variable" -> {
                double[] edges = axis.get("edges", NumberArray.class).values();
                yield continuous(axis, edges.length - 1, i -> edges[i]);
            }
            case "category_str", "category_int" -> {
                List<?> categories = axis.get("categories", List.class);
                yield new UhiAxis(
                        categories.size(),
                        false,
                        axis.get("flow", Boolean.class),
                        i -> categories.get(i).toString(),
                        null);
            }
            case "boolean" -> new UhiAxis(2, false, false, i -> Boolean.toString(i == 1), null);
            default -> throw axis.refusal("the axis type '" + type + "' is not one of UHI's");
        };
    }

    private static UhiAxis regular(JsonObject axis) {
        double lower = axis.get("lower", Number.class).doubleValue();
        double upper = axis.get("upper", Number.class).doubleValue();
        double bins = axis.get("bins", Number.class).doubleValue();
        return continuous(axis, bins, i -> i == bins ? upper : lower + (upper - lower) * i / bins);
    }

    private static UhiAxis continuous(JsonObject axis, double bins, IntToDoubleFunction edges) {
        if (!(bins >= 0 && bins % 1 == 0 && bins <= UhiFile.MAX_BINS)) {
            throw axis.refusal("an axis has " + Cells.compact(bins) + " bins; the limit is a whole number up to "
                    + UhiFile.MAX_BINS);
        }
        return new UhiAxis(
                (int) bins,
                axis.get("underflow", Boolean.class),
                axis.get("overflow", Boolean.class),
                Integer::toString,
                edges);
    }

    /** Returns the number of bins, flow included. */
    int size() {
        return bins + (underflow ? 1 : 0) + (overflow ? 1 : 0);
    }

    String label(int index) {
        int bin = underflow ? index - 1 : index;
        return bin < 0 ? "underflow" : bin == bins ? "overflow" : labels.apply(bin);
    }

    /** Returns the low edge of the bin at an index, which is the high edge of the one before; empty if it has none. */
    String edge(int index) {
        int bin = underflow ? index - 1 : index;
        if (edges == null) {
            return "";
        }
        return Cells.exact(
                bin < 0 ? Double.NEGATIVE_INFINITY : bin > bins ? Double.POSITIVE_INFINITY : edges.applyAsDouble(bin));
    }
}
