package org.poissontables;

import java.math.BigDecimal;
import java.math.MathContext;
import org.poissontables.text.Decimals;

/** The α of a level given in σ. It is a table's key, so it has to be the correctly rounded double on every JVM. */
final class NormalTails {
    /** At 7σ the alternating sum loses 10 digits and the complement another 12. */
    private static final MathContext DIGITS = new MathContext(60);

    private static final BigDecimal NEGLIGIBLE = BigDecimal.ONE.movePointLeft(50);
    private static final BigDecimal ROOT_TWO_OVER_PI =
            new BigDecimal("0.797884560802865355879892119868763736951717262329869315331852");

    private NormalTails() {}

    /** Returns erfc(k/√2) = 1 − √(2/π) Σ k (−k²/2)^j / (j! (2j + 1)). */
    static double beyond(BigDecimal k) {
        BigDecimal minusSquare = k.multiply(k).negate();
        BigDecimal power = k;
        BigDecimal sum = k;
        for (long j = 1; power.abs().compareTo(NEGLIGIBLE) > 0; j++) {
            power = power.multiply(minusSquare).divide(BigDecimal.valueOf(2 * j), DIGITS);
            sum = sum.add(power.divide(BigDecimal.valueOf(2 * j + 1), DIGITS));
        }
        return Decimals.nearest(BigDecimal.ONE.subtract(sum.multiply(ROOT_TWO_OVER_PI)));
    }
}
