package org.poissontables.histograms.rows;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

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

    private static final Pattern RATE = Pattern.compile("(?<![a-z])(rates?|[mk]?hz|cp[smh])(?![a-z])"
            + "|(bkg|bg|background)rate"
            + "|((?<![a-z])per_|/_?)(unit_)?"
            + "(s|sec|second|min|minute|h|hr|hour|d|day|y|yr|year|time|exposure)(?![a-z])");

    private static final Pattern TIME = Pattern.compile("^(t|s|ms|sec|seconds)(_?[(\\[].*)?$|^t_"
            + "|(?<![a-z])(?<!live_|real_|dead_)"
            + "((date)?times?|timestamps?|date|utc|unix|epoch|elapsed|met|mjd|tstart)(?![a-z])");

    private static final Pattern LIKE_EXPOSURE = Pattern.compile(
            "((live|exposure)(_?time)?|(int_|integrated_)?lumi(nosity)?|duration)(_(s|ms|sec|seconds)|_?[(\\[].*)?");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    Field(String... names) {
        this.names = List.of(names);
    }

    public boolean isNamed(String header) {
        return names.contains(normalised(header));
    }

    /** Returns whether a column's name says that it is per unit of exposure, as {@code bkgRate} and {@code b/s} do. */
    public static boolean isRate(String header) {
        return RATE.matcher(words(header)).find();
    }

    /** Returns whether a column's name says that it tells when, as {@code t [s]} and {@code timestamp_ms} do. */
    public static boolean isTime(String header) {
        return TIME.matcher(words(header)).find() && !isRate(header);
    }

    /** Returns whether a column's name suggests exposures, as {@code liveTime} and {@code exposure [s]} do. */
    public static boolean isLikeExposure(String header) {
        return LIKE_EXPOSURE.matcher(words(header)).matches();
    }

    private static String words(String header) {
        return normalised(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
    }

    public List<String> names() {
        return names;
    }

    public static String normalised(String header) {
        String name = Cells.trim(header).toLowerCase(Locale.ROOT);
        // Finding a layout asks this of every cell, and would have the JIT compile the regex before the row loop.
        boolean plain = true;
        for (int i = 0; i < name.length(); i++) {
            plain &= name.charAt(i) > '-' && name.charAt(i) != '\u00a0';
        }
        return plain ? name : name.replaceAll("[\\s\\u00a0-]+", "_");
    }
}
