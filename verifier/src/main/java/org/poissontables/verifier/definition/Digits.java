package org.poissontables.verifier.definition;

import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;

/** The working precision: 50 decimal digits, and a few to spare. */
final class Digits {
    private static final DfpField FIELD = new DfpField(56);

    static final Dfp ZERO = FIELD.getZero();
    static final Dfp ONE = FIELD.getOne();
    static final Dfp NEGLIGIBLE = FIELD.newDfp("1e-50");

    private Digits() {}

    static Dfp of(double value) {
        return value == 0 ? ZERO : FIELD.newDfp(value);
    }

    static Dfp whole(long value) {
        return FIELD.newDfp(value);
    }

    static Dfp max(Dfp x, Dfp y) {
        return x.lessThan(y) ? y : x;
    }
}
