package org.poissontables.benchmarks;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.poissontables.Counts;
import org.poissontables.Significance;
import org.poissontables.tables.BundledTable;

/** The signed significance of each bin, beside the same from Commons Numbers. */
@State(Scope.Thread)
public class Sigmas {
    private static final int SOLVED = 4096;

    /** One of the {@link Mixes}. */
    @Param("small")
    public String data = "small";

    private final Significance significance = BundledTable.open().significance();
    private final double[] z = new double[Mixes.BINS];
    private double[] means;
    private int[] ints;
    private Counts counts;

    /** Builds the data. */
    @Setup
    public void setUp() {
        means = Mixes.means(data);
        ints = Mixes.draw(means);
        counts = Counts.of(ints);
    }

    @Benchmark
    @OperationsPerInvocation(Mixes.BINS)
    public void table() {
        significance.z(counts, means, z);
    }

    @Benchmark
    @OperationsPerInvocation(SOLVED)
    public void solved() {
        for (int i = 0; i < SOLVED; i++) {
            boolean excess = ints[i] > means[i];
            double p = excess
                    ? RegularizedGamma.P.value(ints[i], means[i])
                    : RegularizedGamma.Q.value(ints[i] + 1, means[i]);
            z[i] = p >= 0.5 ? 0 : (excess ? 1 : -1) * Math.sqrt(2) * InverseErfc.value(2 * p);
        }
    }
}
