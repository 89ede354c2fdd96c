package org.poissontables.histograms.rows;

import java.util.List;
import java.util.Locale;

/** The columns that commands look for, and the names that they go by. */
public enum Field {
    COUNT("count", "counts", "n", "observed", "entries"),
    BACKGROUND("background", "bkg", "b", "background_rate"),
    SUMW("sumw"),
    SUMW2("sumw2"),
    EXPOSURE("exposure"),
    METHOD("method"),
    LEVEL("cl", "level"),
    LOW_EDGE("low", "lo", "low_edge", "bin_low", "xlow", "x_low", "xmin", "x_min", "left", "axis0_low"),
    HIGH_EDGE("high", "hi", "high_edge", "bin_high", "xhigh", "x_high", "xmax", "x_max", "right", "axis0_high");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    Field(String... names) {
        this.names = List.of(names);
    }

    public boolean isNamed(String header) {
        return names.contains(normalised(header));
    }

    public List<String> names() {
        return names;
    }

    public static String normalised(String header) {
        return Cells.trim(header).toLowerCase(Locale.ROOT).replaceAll("[\\s\\u00a0-]+", "_");
    }
}
