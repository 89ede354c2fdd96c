package org.poissontables;

import org.jspecify.annotations.Nullable;
import org.poissontables.bulk.Call;
import org.poissontables.bulk.Passes;
import org.poissontables.bulk.Quadrature;
import org.poissontables.text.Decimals;

/**
 * Garwood error bars for a histogram from which an uncertain background is subtracted. The bars start from the estimate
 * n − b. The one down is the quadrature sum of the count's bar down and the background's bar up, and the reverse for
 * the one up. <b>Such intervals are approximate</b>: they may cover a little less than their level.
 *
 * <p>Make it once and keep it. It is immutable and thread-safe, and follows the rules of {@link Column}'s bulk calls.
 */
public final class SubtractedBars {
    /** Within this, and its inverse, no square overflows. */
    private static final double LARGEST = 1e100;

    private final ShiftColumn garwood;
    private final double z;

    private SubtractedBars(ShiftColumn garwood) {
        this.garwood = garwood;
        z = NormalTails.sigmas(garwood.level().alpha());
    }

    /**
     * Returns the bars at a column's level.
     *
     * @throws IllegalArgumentException if its method is not {@link Method#GARWOOD}
     */
    public static SubtractedBars of(ShiftColumn garwood) {
        if (garwood.method() != Method.GARWOOD) {
            throw new IllegalArgumentException(
                    "only garwood's bars can be added in quadrature to a background's;" + " this column is " + garwood);
        }
        return new SubtractedBars(garwood);
    }

    /**
     * Writes the bars for backgrounds b ± σ. A background's bars are zσ, where the level is z sigmas, and the one down
     * is at most b.
     *
     * @param counts the observed counts
     * @param backgrounds each bin's b
     * @param errors each bin's σ, one standard deviation whatever the level, from 0 to 10^100
     * @param down gets the bars down
     * @param up gets the bars up
     */
    public void errorBars(Counts counts, double[] backgrounds, double[] errors, double[] down, double[] up) {
        counts.checkInput(backgrounds, "backgrounds");
        counts.checkInput(errors, "background errors");
        int plain = Passes.bothWithin(backgrounds, errors, counts.first(), counts.end(), LARGEST);
        int badBackground = Passes.firstOutside(backgrounds, plain, counts.end(), 0, Double.MAX_VALUE);
        int to = Passes.firstOutside(errors, plain, badBackground, 0, LARGEST);
        try (Call call = counts.call(down, up).with(backgrounds)) {
            call.end = to;
            Quadrature.withErrors(garwood.lookup, call, errors, z);
            garwood.requireDone(call);
        }
        if (to < badBackground) {
            throw outside("background error", errors[to], Refusals.where(to), "0");
        }
        if (to < counts.end()) {
            throw Refusals.notFiniteOrNegative("background", backgrounds[to], to);
        }
    }

    /**
     * Writes the bars for a background measured in a control region, such as a sideband: b = off / τ.
     *
     * @param on the counts in the signal region
     * @param off the counts in the control region, for the same bins
     * @param tau the control region's exposure over the signal region's, from 10^−100 to 10^100
     * @param down gets the bars down
     * @param up gets the bars up
     */
    public void errorBars(Counts on, Counts off, double tau, double[] down, double[] up) {
        if (!(tau >= 1 / LARGEST && tau <= LARGEST)) {
            throw outside("tau", tau, "", "1e-100");
        }
        write(on, off, on.end(), tau, null, down, up);
    }

    /** As {@link #errorBars(Counts, Counts, double, double[], double[])}, with a τ for each bin. */
    public void errorBars(Counts on, Counts off, double[] taus, double[] down, double[] up) {
        on.checkInput(taus, "values of tau");
        int to = Passes.firstOutside(taus, on.first(), on.end(), 1 / LARGEST, LARGEST);
        write(on, off, to, 0, taus, down, up);
        if (to < on.end()) {
            throw outside("tau", taus[to], Refusals.where(to), "1e-100");
        }
    }

    private void write(
            Counts on, Counts off, int to, double tau, double @Nullable [] taus, double[] down, double[] up) {
        if (on.first() != off.first() || on.end() != off.end()) {
            throw new IllegalArgumentException("the signal region has " + on + ", and the control region " + off);
        }
        try (Call call = on.call(down, up).with(tau).with(taus)) {
            call.end = to;
            Quadrature.withControl(garwood.lookup, call, off.source);
            int stop = call.bin;
            if (stop < to && on.source.load(stop, 1, call.block()) > 0 && on.get(stop) <= garwood.maxCount()) {
                throw Refusals.count(garwood.info, "control-region count", off.source.raw(stop), stop);
            }
            garwood.requireDone(call);
        }
    }

    private static InvalidValueException outside(String name, double value, String where, String least) {
        return new InvalidValueException(
                name + " " + Decimals.text(value) + where + " is not a number from " + least + " to 1e100");
    }
}
