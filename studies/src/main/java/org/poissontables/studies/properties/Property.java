package org.poissontables.studies.properties;

import java.util.Locale;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;

/** The properties that Porter wants of an interval. Later releases may add constants. */
public enum Property {
    /** The coverage is never below the level. */
    EXACT,
    /** The interval holds n − b. */
    CONTAINS_ESTIMATE,
    /** Neither end falls as the count rises. */
    ORDERED,
    /** Both ends rise with the count. */
    STRICTLY_ORDERED,
    /** The interval never gets shorter as the count rises. */
    LENGTH_MONOTONE,
    /** The interval at a higher level holds that at a lower one. */
    NESTED,
    /** The ends have no jump as the level changes. */
    CONTINUOUS_IN_LEVEL,
    /** There is a p-value, with a single peak in the signal and in the count, and no jump in the signal. */
    SENSIBLE_P_VALUES;

    /**
     * The outcome of a check.
     *
     * @param holds whether the search found no counterexample, which is evidence and not a proof
     * @param evidence the range examined, or else a counterexample
     */
    public record Finding(boolean holds, String evidence) {}

    /**
     * Searches for a counterexample, at small counts and around the background.
     *
     * @throws org.poissontables.InvalidValueException unless the background is from 0 to 1000
     */
    public Finding check(Method method, ConfidenceLevel level, double background) {
        Subject subject = new Subject(method, level, background);
        return switch (this) {
            case EXACT -> CountChecks.exact(subject);
            case CONTAINS_ESTIMATE -> LevelChecks.containsEstimate(subject);
            case ORDERED -> CountChecks.ordered(subject, false);
            case STRICTLY_ORDERED -> CountChecks.ordered(subject, true);
            case LENGTH_MONOTONE -> CountChecks.lengthMonotone(subject);
            case NESTED -> LevelChecks.nested(subject);
            case CONTINUOUS_IN_LEVEL -> LevelChecks.continuous(subject);
            case SENSIBLE_P_VALUES -> PValueChecks.sensible(subject);
        };
    }

    /** Returns the name in words, such as {@code strictly ordered}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace("p_v", "p-v").replace('_', ' ');
    }
}
