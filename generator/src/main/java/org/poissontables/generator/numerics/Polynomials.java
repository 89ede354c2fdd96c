package org.poissontables.generator.numerics;

import org.apache.commons.numbers.core.DD;

/** Interpolation in double-double. */
public final class Polynomials {
    private Polynomials() {}

    /** Returns the coefficients, from the constant up, of the polynomial through points with distinct x. */
    public static DD[] through(DD[] x, DD[] y) {
        DD[] c = y.clone();
        // Newton's divided differences, then their expansion into powers.
        for (int order = 1; order < c.length; order++) {
            for (int i = c.length - 1; i >= order; i--) {
                c[i] = c[i].subtract(c[i - 1]).divide(x[i].subtract(x[i - order]));
            }
        }
        for (int node = c.length - 2; node >= 0; node--) {
            for (int i = node; i < c.length - 1; i++) {
                c[i] = c[i].subtract(c[i + 1].multiply(x[node]));
            }
        }
        return c;
    }
}
