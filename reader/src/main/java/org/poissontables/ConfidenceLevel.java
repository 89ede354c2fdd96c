package org.poissontables;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.poissontables.text.Decimals;

/**
 * A confidence level from 10% to 7σ. A level is its α: the double nearest to 1 − CL computed in decimal, or to
 * erfc(k/√2) for kσ, for one-sided methods too. So {@code 1sigma}, {@code 0.6827} and {@code 0.68} are three levels.
 */
public final class ConfidenceLevel implements Comparable<ConfidenceLevel> {
    private static final double MAX_ALPHA = 0.9;
    /** The α of 7σ. */
    private static final double MIN_ALPHA = 2.55962508777167e-12;

    /** The α of 1σ to 7σ. The usual levels do without BigDecimal, which takes 25 ms to start on JDK 25. */
    private static final double[] WHOLE_SIGMAS = {
        0.3173105078629141,
        0.04550026389635842,
        0.002699796063260189,
        6.334248366623985e-5,
        5.733031437583878e-7,
        1.973175290075396e-9,
        MIN_ALPHA
    };

    private static final double MILLION = 1e6;
    private static final int MAX_TEXT_LENGTH = 60;

    private final double alpha;
    private final double sigmas;

    /** Takes {@code sigmas} only to print it; it is 0 for a level that was not given in σ. */
    ConfidenceLevel(double alpha, double sigmas) {
        this.alpha = alpha;
        this.sigmas = sigmas;
    }

    /**
     * Returns the level of a fraction, read as the decimal that it prints as: {@code of(0.9)} has α = 0.1.
     *
     * @throws IllegalArgumentException if the level is not from 10% to 7σ
     */
    public static ConfidenceLevel of(double fraction) {
        double millionths = Math.rint(fraction * MILLION);
        // A quotient of two whole numbers is rounded once, as a decimal is.
        double alpha = (MILLION - millionths) / MILLION;
        if (millionths / MILLION == fraction && isInRange(alpha)) {
            return new ConfidenceLevel(alpha, 0);
        }
        String text = Decimals.text(fraction);
        requireInRange(fraction > 0 && fraction < 1, text);
        return fromFraction(Decimals.shortest(fraction), text);
    }

    /**
     * Returns the level 1 − α.
     *
     * @throws IllegalArgumentException if the level is not from 10% to 7σ
     */
    public static ConfidenceLevel ofAlpha(double alpha) {
        requireInRange(isInRange(alpha), "1 - " + alpha);
        return new ConfidenceLevel(alpha, 0);
    }

    /**
     * Returns the probability that a normal variable lies within {@code k} standard deviations of its mean.
     *
     * @throws IllegalArgumentException if the level is not from 10% to 7σ
     */
    public static ConfidenceLevel sigma(double k) {
        if (k >= 1 && k <= WHOLE_SIGMAS.length && k == Math.rint(k)) {
            return new ConfidenceLevel(WHOLE_SIGMAS[(int) k - 1], k);
        }
        String text = Decimals.text(k) + "sigma";
        requireInRange(k > 0 && k <= 7, text);
        return fromSigmas(Decimals.shortest(k), text);
    }

    /**
     * Reads a level written {@code 0.9}, {@code 90%}, {@code 90} or {@code 1sigma}.
     *
     * @throws IllegalArgumentException if the text is none of those, or the level is not from 10% to 7σ
     */
    public static ConfidenceLevel parse(String text) {
        String written = text.strip().toLowerCase(Locale.ROOT).replace("σ", "sigma");
        if (isDigit(written, 0, '1', '7') && written.substring(1).equals("sigma")) {
            return sigma(written.charAt(0) - '0');
        }
        if (isDigit(written, 0, '1', '9')
                && isDigit(written, 1, '0', '9')
                && written.substring(2).equals("%")) {
            return of(Integer.parseInt(written, 0, 2, 10) / 100.0);
        }
        if (written.endsWith("sigma")) {
            return fromSigmas(number(written, "sigma", text), text);
        }
        boolean percent = written.endsWith("%");
        BigDecimal value = number(written, percent ? "%" : "", text);
        return fromFraction(percent || value.compareTo(BigDecimal.ONE) > 0 ? value.movePointLeft(2) : value, text);
    }

    private static boolean isDigit(String text, int at, char least, char most) {
        return at < text.length() && text.charAt(at) >= least && text.charAt(at) <= most;
    }

    private static BigDecimal number(String written, String unit, String text) {
        if (written.length() > MAX_TEXT_LENGTH) {
            throw new IllegalArgumentException("a confidence level has at most " + MAX_TEXT_LENGTH + " characters");
        }
        BigDecimal value;
        try {
            value = new BigDecimal(
                    written.substring(0, written.length() - unit.length()).strip());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a confidence level; write it as 0.9, 90%, 90 or 1sigma", e);
        }
        // Before any arithmetic, which an exponent such as 1e-999999999 would stall.
        requireInRange(value.doubleValue() > 0.01 && value.doubleValue() <= 100, text);
        return value;
    }

    private static ConfidenceLevel fromFraction(BigDecimal fraction, String text) {
        double alpha = Decimals.nearest(BigDecimal.ONE.subtract(fraction));
        requireInRange(isInRange(alpha), text);
        return new ConfidenceLevel(alpha, 0);
    }

    private static ConfidenceLevel fromSigmas(BigDecimal k, String text) {
        requireInRange(k.doubleValue() <= 7, text);
        double alpha = NormalTails.beyond(k);
        requireInRange(isInRange(alpha), text);
        return new ConfidenceLevel(alpha, Decimals.nearest(k));
    }

    static boolean isInRange(double alpha) {
        return alpha >= MIN_ALPHA && alpha <= MAX_ALPHA;
    }

    private static void requireInRange(boolean inRange, String text) {
        if (!inRange) {
            throw new IllegalArgumentException("confidence level " + text
                    + " is outside the range from 10% to 7sigma; write a level as 0.9, 90%, 90 or 1sigma");
        }
    }

    /** Returns α = 1 − CL, the probability with which an interval may miss. */
    public double alpha() {
        return alpha;
    }

    /** Returns the level as a fraction. Near 1 it has fewer useful digits than {@link #alpha()}. */
    public double fraction() {
        return Decimals.nearest(BigDecimal.ONE.subtract(Decimals.shortest(alpha)));
    }

    /** Orders levels from the lowest confidence to the highest. */
    @Override
    public int compareTo(ConfidenceLevel other) {
        return Double.compare(other.alpha, alpha);
    }

    @Override
    @SuppressWarnings("exports") // Users need not have the annotation.
    public boolean equals(@Nullable Object other) {
        return other instanceof ConfidenceLevel level && level.alpha == alpha;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(alpha);
    }

    /** Returns text such as {@code 90%} or {@code 1sigma}, which {@link #parse} reads as this level. */
    @Override
    public String toString() {
        if (sigmas > 0) {
            return Decimals.text(sigmas) + "sigma";
        }
        BigDecimal percent = BigDecimal.ONE.subtract(Decimals.shortest(alpha)).movePointRight(2);
        return percent.stripTrailingZeros().toPlainString() + "%";
    }
}
