package org.poissontables.generator;

import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.Erfcx;
import org.poissontables.InvalidValueException;
import org.poissontables.generator.methods.Constructions;
import org.poissontables.generator.numerics.PreciseTails;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Tails;

/** How unlikely a count is under the background alone: p = Prob(N ≥ n | b). Its logarithm and Z never underflow. */
public final class Excess {
    private static final long LIMIT = 1_000_000_000_000_000L;
    private static final double LOG_OF_SAFE_TAIL = -600;

    private final double pValue;
    private final double logPValue;
    private final double z;

    private Excess(double pValue, double logPValue, double z) {
        this.pValue = pValue;
        this.logPValue = logPValue;
        this.z = z;
    }

    /**
     * Returns the excess of a count over a background.
     *
     * @throws InvalidValueException if either is negative or above 10^15
     */
    public static Excess of(long count, double background) {
        Constructions.checkCount(count, LIMIT, "an excess");
        Constructions.checkBackground(background, (double) LIMIT, "an excess");
        if (count == 0) {
            return new Excess(1, 0, Double.NEGATIVE_INFINITY);
        }
        if (background == 0) {
            return new Excess(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        PreciseTails tails = PreciseTails.of((double) count, DD.of(background));
        double p = tails.atLeast().hi();
        if (p > 0.5) {
            return new Excess(
                    p,
                    Math.log1p(-tails.below().hi()),
                    -normalQuantile(tails.logBelow().hi()));
        }
        double logP = tails.logAtLeast().hi();
        return new Excess(p, logP, normalQuantile(logP));
    }

    /** Takes the logarithms of p and of 1 − p. */
    static Excess ofLogs(double logP, double logComplement) {
        return new Excess(
                Math.exp(logP), logP, logP > logComplement ? -normalQuantile(logComplement) : normalQuantile(logP));
    }

    private static double normalQuantile(double logTail) {
        if (logTail > LOG_OF_SAFE_TAIL) {
            return Tails.normalQuantile(Math.exp(logTail));
        }
        double bound = Math.sqrt(-2 * logTail);
        return Roots.estimate(
                z -> logTail + z * z / 2 - Math.log(Erfcx.value(z / Math.sqrt(2)) / 2), bound, 0.2, 0, 2 * bound);
    }

    /** Returns p, which is 0 where it underflows a double. */
    public double pValue() {
        return pValue;
    }

    /** Returns the natural logarithm of p. */
    public double logPValue() {
        return logPValue;
    }

    /** Returns the one-sided significance: the Z beyond which a standard normal variable has the probability p. */
    public double z() {
        return z;
    }

    @Override
    public String toString() {
        return "p = " + pValue + ", Z = " + z;
    }
}
