package org.poissontables.histograms.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two columns of text that hold a bin's edges. Their names differ in one word, as do {@code pt_low,pt_high},
 * {@code emin,emax} and {@code from_mass,to_mass}.
 *
 * @param stem what is left of either name without that word, or {@code bin}
 * @param low the column of the low edge
 * @param high the column of the high edge
 */
public record EdgeColumns(String stem, int low, int high) {
    private static final List<String> LOW = List.of("lower", "low", "lo", "min", "left", "start", "begin", "from");
    private static final List<String> HIGH = List.of("upper", "high", "hi", "up", "max", "right", "stop", "end", "to");

    /** Returns the pair whose high edge is in a column, if there is one. The names are normalised. */
    public static @Nullable EdgeColumns endingIn(int high, List<String> names) {
        String name = names.get(high);
        for (String word : HIGH) {
            for (int at = name.indexOf(word); at >= 0; at = name.indexOf(word, at + 1)) {
                String before = name.substring(0, at);
                String after = name.substring(at + word.length());
                for (String opposite : LOW) {
                    int low = names.indexOf(before + opposite + after);
                    if (low >= 0) {
                        String stem = (before + after).replace("__", "_").replaceAll("^_|_$", "");
                        return new EdgeColumns(stem.isEmpty() ? "bin" : stem, low, high);
                    }
                }
            }
        }
        return null;
    }
}
