package org.poissontables.generator.inversion;

import org.poissontables.generator.numerics.CountWindow;

/** Where a test inversion puts one end of an interval. */
sealed interface Place {
    /** The lowest mean allowed. */
    Place BOUND = new Bound();

    /** See {@link #BOUND}. */
    record Bound() implements Place {}

    /** The tie point of k &lt; m. */
    record Tie(long k, long m) implements Place {}

    /** Where a window's probability rises through the level. */
    record Rise(CountWindow window) implements Place {}

    /** Where it falls through the level. */
    record Fall(CountWindow window) implements Place {}
}
