package org.poissontables.spark;

import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.spark.TaskContext;
import org.poissontables.studies.toys.Experiment;
import org.poissontables.studies.toys.Toy;

/** A user's experiment whose tasks each fail on their first attempt, after some of their blocks are done. */
public final class FailsOnce implements Experiment {
    static final AtomicInteger FAILURES = new AtomicInteger();

    private static final long serialVersionUID = 1L;

    private int blocks;

    @Override
    public Toy start(double theta, UniformRandomProvider random) {
        TaskContext task = TaskContext.get();
        if (task != null && task.attemptNumber() == 0 && ++blocks == 2) {
            FAILURES.incrementAndGet();
            throw new IllegalStateException("a planted failure");
        }
        return () -> random.nextDouble() < theta;
    }
}
