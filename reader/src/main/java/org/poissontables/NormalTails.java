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

    /** Returns the k whose two tails hold α. Their logarithm is concave, so Newton's steps fall steadily from above. */
    static double sigmas(double alpha) {
        double k = Math.sqrt(-2 * StrictMath.log(alpha));
        for (double step = 1; step > 1e-9; k -= step) {
            double tails = beyond(new BigDecimal(k));
            step = StrictMath.log(alpha / tails)
                    * tails
                    / (ROOT_TWO_OVER_PI.doubleValue() * StrictMath.exp(-k * k / 2));
        }
        return k;
    }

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
