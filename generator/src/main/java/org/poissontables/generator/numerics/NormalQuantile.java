package org.poissontables.generator.numerics;

import org.apache.commons.numbers.core.DD;

/**
 * Inverts the normal distribution's tail from its logarithm. Built on double-double alone, it agrees on every JVM, as
 * the fits in a table must. The reader's {@code NormalTail} is a rational function with ten digits, for lookups.
 */
public final class NormalQuantile {
    private static final DD LOG_ROOT_TWO_PI = Elementary.log(Elementary.TWO_PI).scalb(-1);
    private static final double LAST_STEP = 1e-12;

    private NormalQuantile() {}

    /**
     * Returns the z ≥ 0 beyond which a standard normal variable has a probability of at most ½, given its logarithm.
     */
    public static DD ofLogTail(DD logTail) {
        // The logarithm is concave, so Newton's method comes down from this bound and never passes the root.
        DD z = logTail.multiply(-2).sqrt();
        double step;
        do {
            DD mills = MillsRatio.at(z);
            step = Elementary.log(mills)
                            .subtract(z.square().scalb(-1))
                            .subtract(LOG_ROOT_TWO_PI)
                            .subtract(logTail)
                            .hi()
                    * mills.hi();
            z = z.add(step);
        } while (Math.abs(step) > LAST_STEP * (1 + z.hi()));
        return z;
    }
}
