package org.poissontables.histograms.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The axes behind a list of bins, for the formats that give each bin its own edges.
 *
 * @param axes the axes, with no flow bins
 * @param order for each bin in our order, its place in the list
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Grid(List<Axis> axes, int[] order) {
    /**
     * Where a bin lies on one axis.
     *
     * @param label its name, or empty
     * @param low its low edge, or NaN
     * @param high its high edge, or NaN
     */
    public record Span(String label, double low, double high) {
        public Span {
            // So that -0 and 0 are one edge.
            low += 0.0;
            high += 0.0;
        }
    }

    /** Takes every bin's span on each axis. Returns null unless each crossing of the axes is there exactly once. */
    public static @Nullable Grid of(List<List<Span>> spans, int bins) {
        List<Axis> axes = new ArrayList<>();
        long[] flat = new long[bins];
        long crossings = 1;
        for (List<Span> onAxis : spans) {
            Map<Span, Integer> distinct = new LinkedHashMap<>();
            onAxis.forEach(span -> distinct.putIfAbsent(span, distinct.size()));
            crossings *= distinct.size();
            if (crossings > bins) {
                return null;
            }
            for (int i = 0; i < bins; i++) {
                flat[i] = flat[i] * distinct.size() + distinct.getOrDefault(onAxis.get(i), 0);
            }
            axes.add(axis(List.copyOf(distinct.keySet())));
        }
        int[] order = new int[bins];
        Arrays.fill(order, -1);
        for (int i = 0; i < bins; i++) {
            if (order[(int) flat[i]] >= 0) {
                return null;
            }
            order[(int) flat[i]] = i;
        }
        return bins == 0 ? null : new Grid(axes, order);
    }

    /** Returns an axis of the given bins, which need not adjoin. */
    public static Axis axis(List<Span> spans) {
        double[] lows = spans.stream().mapToDouble(Span::low).toArray();
        double[] highs = spans.stream().mapToDouble(Span::high).toArray();
        Axis axis = new Axis(spans.size(), false, false, "", null, i -> lows[i], i -> highs[i]);
        if (spans.stream().allMatch(span -> span.label().isEmpty())) {
            return axis;
        }
        return axis.labelled(i -> spans.get(i).label().isEmpty()
                ? Integer.toString(i)
                : spans.get(i).label());
    }

    /** Returns contents that were in the list's order, in ours. */
    public double[] arranged(double[] listed) {
        return Arrays.stream(order).mapToDouble(i -> listed[i]).toArray();
    }
}
