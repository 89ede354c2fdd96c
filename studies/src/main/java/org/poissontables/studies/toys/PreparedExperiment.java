package org.poissontables.studies.toys;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** An experiment that builds its tables once for each signal, and shares them between that signal's blocks. */
final class PreparedExperiment implements Experiment {
    private static final long serialVersionUID = 1L;
    /** Threads work on neighbouring points, so few are live at once. */
    private static final int KEPT_POINTS = 8;

    /** Builds the tables of one signal, and returns what starts a block on them. */
    interface Preparation extends Serializable {
        Function<UniformRandomProvider, Toy> at(double theta);
    }

    private final Preparation preparation;
    private transient @Nullable Map<Double, Function<UniformRandomProvider, Toy>> recent;

    PreparedExperiment(Preparation preparation) {
        this.preparation = preparation;
    }

    @Override
    public Toy start(double theta, UniformRandomProvider random) {
        return prepared(theta).apply(random);
    }

    private synchronized Function<UniformRandomProvider, Toy> prepared(double theta) {
        if (recent == null || recent.size() > KEPT_POINTS) {
            recent = new HashMap<>();
        }
        return recent.computeIfAbsent(theta, preparation::at);
    }
}
