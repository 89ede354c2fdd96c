package org.poissontables.studies;

import org.poissontables.InvalidValueException;
import org.poissontables.generator.numerics.Tails;

/** What the most significant of many bins is worth, given that any of them could have been the one. */
public final class LookElsewhere {
    private LookElsewhere() {}

    /**
     * Returns 1 − (1 − 2Φ(−|z|))^bins: the chance that at least one of that many independent bins lies as far from its
     * expectation, on either side. For counts, which are discrete, it is an upper bound. It underflows to 0 past a
     * significance of about 38.
     *
     * @throws InvalidValueException if z is NaN, or there is no bin
     */
    public static double chance(double z, long bins) {
        if (Double.isNaN(z) || bins < 1) {
            throw new InvalidValueException("no chance is defined for z = " + z + " among " + bins + " bins");
        }
        double halfSquare = z * z / 2;
        double ofOne = Double.isInfinite(halfSquare) ? 0 : Tails.below(0.5, halfSquare);
        return 0 - Math.expm1((double) bins * Math.log1p(-ofOne));
    }
}
