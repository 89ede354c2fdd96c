package org.poissontables.verifier.definition;

import org.apache.commons.math3.dfp.Dfp;

/** A method as a yes-or-no question, which flips at the true end of an interval. */
@FunctionalInterface
interface Definition {
    /** Returns whether a mean, close to one end of the interval of n, is on the inner side of that end. */
    boolean inside(long n, boolean upperEnd, Dfp mean);
}
