package org.poissontables.benchmarks;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.poissontables.Counts;

/** Seeded histograms of the kinds that detectors make. The bundled Garwood column at 1σ ends at 32,767. */
final class Mixes {
    static final int BINS = 65_536;

    private Mixes() {}

    /** Returns each bin's expected count. */
    static double[] means(String mix) {
        Random random = new Random(2);
        double[] means = new double[BINS];
        Arrays.setAll(means, bin -> switch (mix) {
            case "stored" -> 800 * random.nextDouble();
            case "spectrum" -> 1e5 * Math.exp(-14.0 * bin / BINS);
            case "occupancy" -> 1000;
            case "spread" -> 1 + 29_500 * random.nextDouble();
            case "edge" -> 32_767;
            case "decades" -> Math.pow(10, 6 * random.nextDouble());
            case "dead" -> random.nextInt(20) == 0 ? 0 : 1e5;
            case "small" -> 5 + 20 * random.nextDouble();
            case "middle" -> 50 + 300 * random.nextDouble();
            case "large" -> Math.pow(10, 4 + 2 * random.nextDouble());
            default -> throw new IllegalArgumentException("no mix is called " + mix);
        });
        return means;
    }

    static int[] draw(double[] means) {
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(3L);
        return Arrays.stream(means)
                .mapToInt(
                        mean -> mean == 0 ? 0 : PoissonSampler.of(random, mean).sample())
                .toArray();
    }

    /** Returns a view of the counts in the named kind of storage. A short holds at most 32767. */
    static Counts view(int[] counts, String type) {
        short[] shorts = new short[counts.length];
        float[] floats = new float[counts.length];
        for (int i = 0; i < counts.length; i++) {
            shorts[i] = (short) Math.min(counts[i], Short.MAX_VALUE);
            floats[i] = counts[i];
        }
        return switch (type) {
            case "int" -> Counts.of(counts);
            case "long" -> Counts.of(Arrays.stream(counts).asLongStream().toArray());
            case "short" -> Counts.of(shorts);
            case "float" -> Counts.of(floats);
            case "double" -> Counts.of(Arrays.stream(counts).asDoubleStream().toArray());
            case "buffer" ->
                Counts.of(ByteBuffer.allocateDirect(Integer.BYTES * counts.length)
                        .order(ByteOrder.nativeOrder())
                        .asIntBuffer()
                        .put(0, counts)
                        .asReadOnlyBuffer());
            default -> throw new IllegalArgumentException("no storage is called " + type);
        };
    }
}
