package org.poissontables.histograms.root;

import java.util.HashMap;
import java.util.Map;
import org.poissontables.histograms.model.Axis;
import org.poissontables.histograms.root.Cursor.Header;

/** Reads a TAxis. */
final class RootAxis {
    private static final int FIRST_WITH_DOUBLES = 6;
    private static final int FIRST_WITH_LABELS = 7;
    private static final int FIRST_WITH_MORE_BITS = 8;

    private RootAxis() {}

    static Axis read(Cursor in) {
        Header header = in.header();
        RootHistogram.requireVersion(header, FIRST_WITH_DOUBLES);
        Header named = in.header();
        in.base();
        in.skipString(); // Its name.
        String title = in.string();
        in.leave(named);
        in.skipObject(); // TAttAxis
        int bins = in.int32();
        double lower = in.float64();
        double upper = in.float64();
        double[] edges = in.array('D');
        if (edges.length != 0 && edges.length != bins + 1) {
            throw Cursor.damaged("an axis of " + bins + " bins has " + edges.length + " edges");
        }
        Axis axis = edges.length == 0 ? Axis.regular(bins, lower, upper, true, true) : Axis.variable(edges, true, true);
        // The range on display, the bits, and whether it shows times and how.
        in.skip(header.version() >= FIRST_WITH_MORE_BITS ? 11 : 9);
        in.skipString();
        if (header.version() >= FIRST_WITH_LABELS && in.pointsHere()) {
            Map<Integer, String> labels = labels(in);
            if (!labels.isEmpty()) {
                axis = axis.labelled(bin -> labels.getOrDefault(bin + 1, Integer.toString(bin)));
            }
        }
        in.leave(header);
        return axis.titled(title);
    }

    /** Reads a list of TObjString. Each has its bin, from 1, as its unique ID, unless its writer relied on order. */
    private static Map<Integer, String> labels(Cursor in) {
        Header list = in.header();
        in.base();
        in.skipString();
        Map<Integer, String> labels = new HashMap<>();
        int count = in.int32();
        for (int i = 0; i < count; i++) {
            if (in.pointsHere()) {
                Header label = in.header();
                int bin = in.base().uniqueId();
                String text = in.string();
                if (!text.isEmpty()) {
                    labels.put(bin == 0 ? i + 1 : bin, text);
                }
                in.leave(label);
            }
            in.skipString(); // Its drawing option.
        }
        in.leave(list);
        return labels;
    }
}
