package org.poissontables.verifier.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.dfp.Dfp;

/** The Poisson probabilities at one mean, from the ratios of neighbours alone: no exponential and no factorial. */
final class Distribution {
    private final long first;
    private final List<Dfp> weights = new ArrayList<>();
    /** The sums of the weights before each index. */
    private final List<Dfp> sums = new ArrayList<>();

    Distribution(Dfp mean) {
        long mode = (long) mean.toDouble();
        long k = mode;
        Dfp inverse = mean.reciprocal();
        for (Dfp weight = Digits.ONE; k >= 0 && weight.greaterThan(Digits.NEGLIGIBLE); k--) {
            weights.add(weight);
            weight = weight.multiply(inverse).multiply(Digits.whole(k));
        }
        first = k + 1;
        Collections.reverse(weights);
        k = mode;
        for (Dfp weight = Digits.ONE; weight.greaterThan(Digits.NEGLIGIBLE); weights.add(weight)) {
            weight = weight.multiply(mean).divide(Digits.whole(++k));
        }
        Dfp sum = Digits.ZERO;
        sums.add(sum);
        for (Dfp weight : weights) {
            sum = sum.add(weight);
            sums.add(sum);
        }
    }

    /** Returns a count past which all probabilities are negligible. */
    long last() {
        return first + weights.size();
    }

    Dfp exactly(long k) {
        return k < first || k >= last()
                ? Digits.ZERO
                : weights.get((int) (k - first)).divide(total());
    }

    Dfp atMost(long k) {
        return sums.get((int) Math.max(0, Math.min(weights.size(), k - first + 1)))
                .divide(total());
    }

    Dfp atLeast(long k) {
        return Digits.ONE.subtract(atMost(k - 1));
    }

    Dfp outside(long from, long to) {
        return atMost(from - 1).add(atLeast(to + 1));
    }

    private Dfp total() {
        return sums.get(weights.size());
    }
}
