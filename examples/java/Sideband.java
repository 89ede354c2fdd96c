import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.Surface;
import org.poissontables.studies.toys.Experiment;
import org.poissontables.studies.toys.Experiments;
import org.poissontables.studies.toys.Toy;
import org.poissontables.tables.BundledTable;

/** Estimates a background of 5 afresh in each toy, from a sideband 2.7 times as wide, and treats it as known. */
public final class Sideband implements Experiment {
    @Override
    public Toy start(double theta, UniformRandomProvider random) {
        Surface fc = BundledTable.open().surface(Method.FELDMAN_COUSINS, ConfidenceLevel.of(0.9));
        DiscreteSampler signalRegion = Experiments.poisson(random, theta + 5);
        DiscreteSampler sideband = Experiments.poisson(random, 2.7 * 5);
        return () -> {
            int n = signalRegion.sample();
            double b = sideband.sample() / 2.7;
            return fc.lower(n, b) <= theta && theta <= fc.upper(n, b);
        };
    }
}
