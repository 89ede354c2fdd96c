package org.poissontables.generator.construction;

import org.poissontables.Interval;

/** One method at one level and, where that is part of the key, one background. Implementations are thread-safe. */
@FunctionalInterface
public interface Construction {
    /** Returns the interval that a table stores for a count. */
    Interval interval(long n);
}
