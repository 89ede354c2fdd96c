package org.poissontables;

import java.util.Arrays;
import java.util.Locale;

/**
 * The ways to turn a Poisson count into an interval for the signal θ, where the count has mean θ + b. They follow F. C.
 * Porter, "Confidence intervals for the Poisson distribution". Later releases may add constants.
 */
public enum Method {
    /** Equal tails of α/2: the recommended default. */
    GARWOOD(Background.SHIFT, true, "equal tails; the recommended default"),
    /** The one-sided upper limit. */
    UPPER_LIMIT(Background.SHIFT, true, "one-sided upper limit"),
    /** The one-sided lower limit; the upper end is +∞. */
    LOWER_LIMIT(Background.SHIFT, true, "one-sided lower limit"),
    /** Equal tails, each with half the probability of the observed count. */
    MID_P(Background.SHIFT, false, "equal tails, each with half of the observed count's probability"),
    /** The normal approximation n ± z√n. */
    SQRT_N(Background.SHIFT, false, "n +/- z sqrt(n)"),
    /** Inverts the test that ranks counts by their probability. */
    STERNE(Background.SHIFT, true, "test inversion, ranked by probability"),
    /** Inverts the test that ranks counts by their smaller tail. */
    BLAKER(Background.SHIFT, true, "test inversion, ranked by the smaller tail"),
    /** Inverts the exact likelihood-ratio test. */
    LIKELIHOOD_RATIO(Background.SHIFT, true, "test inversion, ranked by likelihood ratio"),
    /** Inverts the exact score test. */
    SCORE(Background.SHIFT, true, "test inversion, ranked by distance from the mean"),
    /** Smallest acceptance sets, moved as early as possible. */
    CROW_GARDNER(Background.SHIFT, true, "smallest acceptance sets, moved as early as possible"),
    /** Crow–Gardner with coinciding ends moved apart. */
    MODIFIED_CROW_GARDNER(Background.SHIFT, true, "crow-gardner with coinciding ends moved apart"),
    /** Smallest acceptance sets, moved as late as possible. */
    KABAILA_BYRNE(Background.SHIFT, true, "smallest acceptance sets, moved as late as possible"),
    /** Likelihood-ratio ordering with θ ≥ 0. */
    FELDMAN_COUSINS(Background.KEY, true, "likelihood-ratio ordering with a signal of at least 0"),
    /** Feldman–Cousins with an upper end that never rises with b, as in the tables published in 1998. */
    FELDMAN_COUSINS_1998(Background.KEY, true, "feldman-cousins as in the published 1998 tables"),
    /** The CLs upper limit. */
    CLS(Background.KEY, true, "the CLs upper limit"),
    /** The highest-density credible interval under a uniform prior on θ ≥ 0. */
    BAYES_UNIFORM(Background.KEY, false, "highest posterior density, uniform prior"),
    /** The highest-density credible interval under the prior 1/√(θ + b) on θ ≥ 0. */
    BAYES_JEFFREYS(Background.KEY, false, "highest posterior density, Jeffreys prior"),
    /** {@link #LIKELIHOOD_RATIO} with negative ends raised to 0. It is served from that method's columns. */
    CUT_LIKELIHOOD_RATIO(Background.SHIFT, true, "likelihood-ratio with negative ends raised to 0");

    private enum Background {
        SHIFT,
        KEY
    }

    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final Background background;
    private final boolean neverUndercovers;
    private final String description;

    Method(Background background, boolean neverUndercovers, String description) {
        this.background = background;
        this.neverUndercovers = neverUndercovers;
        this.description = description;
    }

    /**
     * Finds a method by its {@link #id()}, in any case, or by the alias {@code fc} or {@code lr}.
     *
     * @throws IllegalArgumentException if there is no such method
     */
    public static Method parse(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        for (Method method : values()) {
            if (method.id.equals(wanted)) {
                return method;
            }
        }
        return switch (wanted) {
            case "fc" -> FELDMAN_COUSINS;
            case "lr" -> LIKELIHOOD_RATIO;
            default ->
                throw new IllegalArgumentException(
                        "unknown method '" + text + "'; the methods are " + Arrays.toString(values()));
        };
    }

    /** Returns the name used on the command line and in files, such as {@code feldman-cousins}. */
    public String id() {
        return id;
    }

    /** Returns a one-line description. */
    public String description() {
        return description;
    }

    /** Returns whether one {@link ShiftColumn} serves every background. If not, each background has its own column. */
    public boolean subtractsBackground() {
        return background == Background.SHIFT;
    }

    /** Returns whether the method considers signals below 0, so that an end may be negative. */
    public boolean allowsNegativeSignal() {
        return subtractsBackground() && this != CUT_LIKELIHOOD_RATIO;
    }

    /** Returns whether the coverage is at least the confidence level for every signal. */
    public boolean neverUndercovers() {
        return neverUndercovers;
    }

    /** Returns the {@link #id()}. */
    @Override
    public String toString() {
        return id;
    }
}
