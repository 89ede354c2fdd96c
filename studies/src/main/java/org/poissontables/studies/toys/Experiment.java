package org.poissontables.studies.toys;

import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A procedure whose coverage toys can measure. {@link Experiments} has the built-in ones. It is called from several
 * threads, and is serializable so that a cluster can run it.
 */
@FunctionalInterface
public interface Experiment extends Serializable {
    /**
     * Sets up one block of toys: resolve columns and build samplers here, not in each toy.
     *
     * @param theta the true signal
     * @param random the block's own generator, which must be the toys' only source of chance
     */
    Toy start(double theta, UniformRandomProvider random);
}
