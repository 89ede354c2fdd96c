package org.poissontables.options;

import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Option;

/** The three options that choose an interval. */
public final class IntervalOptions {
    /** The help for a level. */
    public static final String LEVEL_HELP =
            "Confidence level: 0.9, 90%%, 90 or 1sigma, from 10%% to 7sigma (default: 1sigma).";

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "Method; 'poisson-tables methods' lists them (default: garwood).")
    private @Nullable String method;

    @Option(names = "--cl", paramLabel = "L", description = LEVEL_HELP)
    private @Nullable String level;

    @Option(names = "--background", paramLabel = "B", description = "Mean background (default: 0).")
    private @Nullable String background;

    /** Returns the method. */
    public Method method() {
        return method == null ? Method.GARWOOD : Method.parse(method);
    }

    /** Returns the level. */
    public ConfidenceLevel level() {
        return level == null ? ConfidenceLevel.sigma(1) : ConfidenceLevel.parse(level);
    }

    /** Returns the background. */
    public double background() {
        return background == null ? 0 : Numbers.notNegative("background", background);
    }

    /** Returns whether the background was given. */
    public boolean hasBackground() {
        return background != null;
    }

    /** Returns whether any of the three was given. */
    boolean anyGiven() {
        return method != null || level != null || background != null;
    }

    /** Refuses an option that a column of the input would override, since one of the two would be ignored. */
    public void refuseBeside(String option, String column) {
        String given = switch (option) {
            case "--method" -> method;
            case "--cl" -> level;
            default -> background;
        };
        if (given != null) {
            throw new IllegalArgumentException(option + " and the column '" + column + "' both give a value; drop one");
        }
    }
}
