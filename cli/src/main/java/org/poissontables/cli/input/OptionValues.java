package org.poissontables.cli.input;

import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.text.Numbers;

/** Reads the values that several of the monitoring commands take. */
public final class OptionValues {
    private OptionValues() {}

    public static ConfidenceLevel level(String sigmas) {
        double k = Numbers.real("--z", sigmas);
        if (k < 1 || k > 7) {
            throw new IllegalArgumentException("--z " + sigmas + " is not from 1 to 7");
        }
        return ConfidenceLevel.sigma(k);
    }

    /** Anything past an int is past every limit, and as good as no limit. */
    public static int whole(String option, @Nullable String text) {
        return text == null ? 0 : (int) Math.min(Integer.MAX_VALUE, Numbers.count(option, text));
    }
}
