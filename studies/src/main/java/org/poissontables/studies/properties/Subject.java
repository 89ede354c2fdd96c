package org.poissontables.studies.properties;

import java.math.BigDecimal;
import java.math.MathContext;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.studies.properties.Property.Finding;

/** What is being checked, how far the checks look, and how they word what they find. */
record Subject(Method method, ConfidenceLevel level, double b) {
    private static final double MAX_BACKGROUND = 1000;

    Subject {
        if (!(b >= 0 && b <= MAX_BACKGROUND)) {
            throw new InvalidValueException(
                    "background " + b + " is outside the range of a comparison, from 0 to 1000");
        }
    }

    /** Returns the last count of the checks at one level. */
    long lastCount() {
        return 200 + (long) (b + 5 * Math.sqrt(b));
    }

    /** Returns the last count of the checks that also vary the level or the signal. */
    long lastScannedCount() {
        return 20 + (long) (b + 3 * Math.sqrt(b));
    }

    /** Returns the stride that keeps those checks to some 60 counts. */
    long countStride() {
        return 1 + lastScannedCount() / 60;
    }

    String scannedCounts() {
        return "n = 0 to " + lastScannedCount() + (countStride() > 1 ? " in steps of " + countStride() : "");
    }

    /** Returns the lowest signal that the method allows. */
    double lowestTheta() {
        return method.allowsNegativeSignal() ? 0 - b : 0;
    }

    static Finding pass(String range) {
        return new Finding(true, range);
    }

    static Finding fail(String counterexample) {
        return new Finding(false, counterexample);
    }

    static String text(double value) {
        return text(value, 6);
    }

    static String text(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    static String text(Interval interval) {
        return "[" + text(interval.lower()) + ", " + text(interval.upper()) + "]";
    }
}
