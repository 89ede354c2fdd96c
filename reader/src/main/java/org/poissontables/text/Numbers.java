package org.poissontables.text;

import java.math.BigDecimal;
import org.poissontables.InvalidValueException;

/** Reads decimal numbers strictly: no hexadecimal, no type suffix, no NaN. Each error names the value. */
public final class Numbers {
    private static final int MAX_LENGTH = 100;
    private static final int MAX_EXPONENT = 400;
    private static final BigDecimal MAX_COUNT = BigDecimal.valueOf(Long.MAX_VALUE);

    private Numbers() {}

    /** Reads a whole number of at least 0, which may be written {@code 12.0} or {@code 1.2e+01}. */
    public static long count(String name, String text) {
        BigDecimal value = decimal(name, text);
        if (value.signum() < 0 || value.stripTrailingZeros().scale() > 0) {
            throw new InvalidValueException(name + " " + text.strip() + " is not a whole number of at least 0");
        }
        if (value.compareTo(MAX_COUNT) > 0) {
            throw new InvalidValueException(name + " " + text.strip() + " is past the limit for a whole number");
        }
        return value.longValue();
    }

    /** Reads a finite number. */
    public static double real(String name, String text) {
        double value = Double.parseDouble(decimal(name, text).toString());
        if (Double.isInfinite(value)) {
            throw new InvalidValueException(name + " " + text.strip() + " is too large");
        }
        return value;
    }

    /** Reads a finite number of at least 0. */
    public static double notNegative(String name, String text) {
        double value = real(name, text);
        if (value < 0) {
            throw new InvalidValueException(name + " " + text.strip() + " is negative; it must be at least 0");
        }
        return value;
    }

    /** Reads a number exactly. Its length and exponent are bounded, so arithmetic on it is quick. */
    public static BigDecimal decimal(String name, String text) {
        String digits = text.strip();
        if (digits.length() > MAX_LENGTH) {
            throw new InvalidValueException(
                    name + " '" + digits.substring(0, 20) + "...' is longer than " + MAX_LENGTH + " characters");
        }
        BigDecimal value;
        try {
            value = new BigDecimal(digits);
        } catch (NumberFormatException e) {
            throw new InvalidValueException(
                    digits.isEmpty() ? name + " is empty" : name + " '" + digits + "' is not a number");
        }
        if (Math.abs((long) value.scale()) > MAX_EXPONENT) {
            throw new InvalidValueException(name + " " + digits + " has an exponent out of range");
        }
        return value;
    }
}
