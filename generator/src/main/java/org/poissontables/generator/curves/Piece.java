package org.poissontables.generator.curves;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.poissontables.format.Curves;
import org.poissontables.generator.numerics.Polynomials;

/** A polynomial from {@code start} on, in the doubles that a table stores: see {@link Curves#PIECE_DOUBLES}. */
final class Piece {
    private static final int CONSTANT_AT = 2;

    final double start;
    private final double[] stored = new double[Curves.PIECE_DOUBLES];

    /** Interpolates values at distinct nodes. */
    Piece(double start, double origin, double[] nodes, DD[] values) {
        this.start = start;
        DD[] offsets = new DD[nodes.length];
        Arrays.setAll(offsets, i -> DD.ofDifference(nodes[i], origin));
        DD[] coefficients = Polynomials.through(offsets, values);
        stored[0] = origin;
        stored[1] = coefficients[0].hi();
        stored[CONSTANT_AT] = coefficients[0].lo();
        for (int k = 1; k < coefficients.length; k++) {
            stored[CONSTANT_AT + k] = coefficients[k].hi();
        }
    }

    /** Returns the value at x, without the rounding of a reader. */
    DD at(double x) {
        DD t = DD.ofDifference(x, stored[0]);
        DD sum = DD.ZERO;
        for (int i = stored.length - 1; i >= CONSTANT_AT; i--) {
            sum = sum.multiply(t).add(stored[i]);
        }
        return sum.add(stored[1]);
    }

    /** Bounds what a reader loses to rounding, anywhere up to {@code last}, before its final addition. */
    double roundingBound(double last) {
        double t = Math.max(stored[0] - start, last - stored[0]);
        double size = 0;
        double slope = 0;
        double error = 0;
        for (int i = stored.length - 1; i >= CONSTANT_AT; i--) {
            slope = slope * t + size;
            double product = size * t;
            size = product + Math.abs(stored[i]);
            error = error * t + (product == 0 ? 0 : (Math.ulp(product) + Math.ulp(size)) / 2);
        }
        // Doubles within a factor of 2 have an exact difference.
        return error + (2 * start >= stored[0] ? 0 : slope * Math.ulp(t) / 2);
    }

    void writeTo(ByteBuffer bytes) {
        for (double value : stored) {
            bytes.putDouble(value);
        }
    }
}
