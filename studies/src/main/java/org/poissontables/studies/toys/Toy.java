package org.poissontables.studies.toys;

/** Repeats an experiment at one true signal. Only one thread uses it. */
@FunctionalInterface
public interface Toy {
    /** Draws new data, and returns whether the interval made from them holds the true signal. */
    boolean covers();

    /** Draws several toys and returns how many cover. A copy of this loop in your class lets the JIT specialise it. */
    default int countCovering(int toys) {
        int covered = 0;
        for (int i = 0; i < toys; i++) {
            covered += covers() ? 1 : 0;
        }
        return covered;
    }
}
