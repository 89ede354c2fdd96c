package org.poissontables.monitor.background;

import java.util.Arrays;

/**
 * The sum of the {@code length} values that end {@code gap} values back. Nothing is ever subtracted, so a huge value
 * leaves no rounding behind once it has passed. The values are taken in rounds of {@code length}, and the sum is that
 * of this round so far, plus the matching tail of the round before.
 */
final class SlidingSum {
    private final double[] gap;
    /** Before {@link #next}, the values of this round; from it on, the last round's sums from there to its end. */
    private final double[] round;

    private int oldestOfGap;
    private int next;
    private double thisRound;

    /** Starts as if every value so far had been the same. */
    SlidingSum(int length, int gap, double soFar) {
        this.gap = new double[gap];
        round = new double[length];
        Arrays.fill(this.gap, soFar);
        Arrays.fill(round, soFar);
        endRound();
    }

    void add(double value) {
        double entering = value;
        if (gap.length > 0) {
            entering = gap[oldestOfGap];
            gap[oldestOfGap] = value;
            oldestOfGap = oldestOfGap + 1 == gap.length ? 0 : oldestOfGap + 1;
        }
        round[next++] = entering;
        thisRound += entering;
        if (next == round.length) {
            endRound();
        }
    }

    private void endRound() {
        double tail = 0;
        for (int i = round.length - 1; i >= 0; i--) {
            tail += round[i];
            round[i] = tail;
        }
        next = 0;
        thisRound = 0;
    }

    double sum() {
        return thisRound + round[next];
    }
}
