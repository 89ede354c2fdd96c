package org.poissontables.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Conversions between keys and decimals that agree on every JDK, which {@link Double#toString} does not. */
public final class Decimals {
    private Decimals() {}

    /** Returns the double nearest to a decimal. */
    public static double nearest(BigDecimal value) {
        return Double.parseDouble(value.toString());
    }

    /** Returns a finite double, rounded to the fewest digits that still read back as it. */
    public static BigDecimal shortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (nearest(rounded) == value) {
                return rounded;
            }
        }
    }

    /** Returns a number as a person would write it: {@code 3} and {@code 0.0001}. */
    public static String text(double value) {
        double size = Math.abs(value);
        return size == 0 || (size > 1e-9 && size < 1e18) ? shortest(value).toPlainString() : Double.toString(value);
    }
}
