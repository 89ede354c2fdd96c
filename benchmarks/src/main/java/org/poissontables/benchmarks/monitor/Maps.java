package org.poissontables.benchmarks.monitor;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.monitor.Reference;
import org.poissontables.monitor.Region;
import org.poissontables.monitor.Regions;
import org.poissontables.tables.BundledTable;

/** One pixel of a healthy 256 × 256 map against 20 good runs, at 5σ and with no exposures. */
@State(Scope.Thread)
public class Maps {
    private static final int SIDE = 256;

    /** The mean at the centre, which is 800 times that in a corner. An X-ray camera's is about 10. */
    @Param("10")
    public String data = "10";

    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final int[] bins = new int[SIDE * SIDE];
    private Counts run;
    private Reference reference;
    private Regions search;

    /** Draws the runs. */
    @Setup
    public void setUp() {
        Reference.Builder builder = Reference.builder(BundledTable.open(), ConfidenceLevel.sigma(5));
        IntStream.range(0, 20).forEach(good -> builder.add(draw()));
        reference = builder.build();
        search = builder.regions(SIDE, SIDE);
        run = draw();
    }

    private Counts draw() {
        return Counts.of(IntStream.range(0, SIDE * SIDE)
                .mapToDouble(pixel -> Math.hypot((pixel >> 8) - SIDE / 2.0, pixel % SIDE - SIDE / 2.0))
                .map(radius -> Double.parseDouble(data) * Math.exp(-radius / 27))
                .mapToInt(mean -> PoissonSampler.of(random, mean).sample())
                .toArray());
    }

    @Benchmark
    @OperationsPerInvocation(SIDE * SIDE)
    public List<Region> regions() {
        return search.find(run);
    }

    @Benchmark
    @OperationsPerInvocation(SIDE * SIDE)
    public int singly() {
        return reference.outliers(run, bins);
    }
}
