import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.ShiftColumn;
import org.poissontables.studies.toys.Experiment;
import org.poissontables.studies.toys.Experiments;
import org.poissontables.studies.toys.Toy;
import org.poissontables.tables.BundledTable;

/** Estimates a background of 5 from a sideband twice as wide, and then treats the estimate as known. */
public final class Sideband implements Experiment {
    @Override
    public Toy start(double theta, UniformRandomProvider random) {
        ShiftColumn garwood = BundledTable.open().column(Method.GARWOOD, ConfidenceLevel.of(0.9));
        DiscreteSampler signalRegion = Experiments.poisson(random, theta + 5);
        DiscreteSampler sideband = Experiments.poisson(random, 2 * 5);
        return () -> {
            int n = signalRegion.sample();
            double b = sideband.sample() / 2.0;
            return garwood.lower(n, b) <= theta && theta <= garwood.upper(n, b);
        };
    }
}
