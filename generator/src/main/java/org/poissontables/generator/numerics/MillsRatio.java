package org.poissontables.generator.numerics;

import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/** M(w), the normal distribution's upper tail over its density, for w ≥ 0. It solves M′ = wM − 1. */
final class MillsRatio {
    private static final int NODES_PER_UNIT = 8;
    private static final int LAST_NODE = 12;
    private static final int TERMS = 20;
    private static final double FRACTION_FROM = 3;

    /** Taylor series about each node, made on demand. */
    private static final @Nullable Taylor[] NODES = new Taylor[LAST_NODE * NODES_PER_UNIT + 1];

    /** The final field publishes the array safely. */
    private static final class Taylor {
        private final DD[] coefficients = new DD[TERMS];

        Taylor(double w) {
            coefficients[0] = w < FRACTION_FROM ? bySeries(w) : byContinuedFraction(DD.of(w));
            coefficients[1] = coefficients[0].multiply(w).subtract(1);
            for (int k = 2; k < TERMS; k++) {
                coefficients[k] =
                        coefficients[k - 1].multiply(w).add(coefficients[k - 2]).divide(k);
            }
        }
    }

    private MillsRatio() {}

    static DD at(DD w) {
        if (w.hi() > LAST_NODE) {
            return byContinuedFraction(w);
        }
        int index = (int) Math.rint(w.hi() * NODES_PER_UNIT);
        double node = (double) index / NODES_PER_UNIT;
        Taylor taylor = NODES[index];
        if (taylor == null) {
            taylor = new Taylor(node);
            NODES[index] = taylor;
        }
        return Elementary.polynomial(taylor.coefficients, TERMS, w.subtract(node));
    }

    private static DD bySeries(double w) {
        DD sum = DD.ZERO;
        DD term = DD.of(w);
        for (int odd = 3; term.hi() > 1e-34; odd += 2) {
            sum = sum.add(term);
            term = term.multiply(w * w).divide(odd);
        }
        return Elementary.TWO_PI
                .sqrt()
                .scalb(-1)
                .multiply(Elementary.exp(DD.of(w * w / 2)))
                .subtract(sum);
    }

    private static DD byContinuedFraction(DD w) {
        DD denominator = w;
        for (int k = (int) (1600 / (w.hi() * w.hi())) + 24; k > 0; k--) {
            denominator = w.add(DD.of(k).divide(denominator));
        }
        return denominator.reciprocal();
    }
}
