package org.poissontables.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.poissontables.Counts;
import org.poissontables.RatioColumn;
import org.poissontables.tables.BundledTable;

/** Two counts in each bin, at 1σ: a run over a reference run, passed over total, and their z. */
@State(Scope.Thread)
@OperationsPerInvocation(Mixes.BINS)
public class Ratios {
    /** One of the {@link Mixes}, which both runs share; or {@code unrelated}, for six decades in each on its own. */
    @Param("decades")
    public String data = "decades";

    private final RatioColumn ratio = BundledTable.open().ratio(Fixtures.ONE_SIGMA);
    private final double[] lower = new double[Mixes.BINS];
    private final double[] upper = new double[Mixes.BINS];
    private int[] firstInts;
    private int[] secondInts;
    private Counts first;
    private Counts second;
    private Counts total;
    private double exposure = 1.5;

    /** Builds the data. The reference run is half as long again. */
    @Setup
    public void setUp() {
        boolean unrelated = data.equals("unrelated");
        double[] means = Mixes.means(unrelated ? "decades" : data);
        Random random = new Random(7);
        double[] longer = Arrays.stream(means)
                .map(mean -> 1.5 * (unrelated ? means[random.nextInt(Mixes.BINS)] : mean))
                .toArray();
        // One draw, so that the two runs share no random numbers.
        double[] both = Arrays.copyOf(means, 2 * Mixes.BINS);
        System.arraycopy(longer, 0, both, Mixes.BINS, Mixes.BINS);
        int[] drawn = Mixes.draw(both);
        firstInts = Arrays.copyOf(drawn, Mixes.BINS);
        secondInts = Arrays.copyOfRange(drawn, Mixes.BINS, drawn.length);
        int[] sums = new int[Mixes.BINS];
        Arrays.setAll(sums, bin -> firstInts[bin] + secondInts[bin]);
        first = Counts.of(firstInts);
        second = Counts.of(secondInts);
        total = Counts.of(sums);
    }

    @Benchmark
    public void ends() {
        ratio.endpoints(first, 1, second, 1.5, lower, upper);
    }

    @Benchmark
    public void efficiency() {
        ratio.efficiency(first, total, lower, upper);
    }

    /** Each call has another exposure, so that none gains from the pairs that the one before has kept. */
    @Benchmark
    public void z() {
        exposure = Math.nextUp(exposure);
        RatioColumn.z(first, 1, second, exposure, lower);
    }
}
