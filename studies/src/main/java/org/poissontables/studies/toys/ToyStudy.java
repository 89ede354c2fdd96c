package org.poissontables.studies.toys;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.poissontables.generator.parallel.InOrder;

/**
 * Toys of one experiment over a scan of true signals. The work is cut into blocks, each seeded from (seed, point,
 * block) alone. So the tallies are the same on any number of threads, and blocks can be run anywhere and added.
 */
public final class ToyStudy implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Part of what a seed means: changing it changes every tally. */
    private static final int BLOCK_TOYS = 1 << 20;

    private static final long MAX_TOYS = 1_000_000_000_000_000L;

    private final Experiment experiment;
    private final double[] thetas;
    private final long toys;
    private final long seed;

    private ToyStudy(Experiment experiment, double[] thetas, long toys, long seed) {
        this.experiment = experiment;
        this.thetas = thetas;
        this.toys = toys;
        this.seed = seed;
    }

    /**
     * Returns a study.
     *
     * @param experiment what one toy does
     * @param thetas the true signals, one for each point
     * @param toysPerPoint from 1 to 10^15
     * @param seed any number
     */
    public static ToyStudy of(Experiment experiment, double[] thetas, long toysPerPoint, long seed) {
        if (toysPerPoint < 1 || toysPerPoint > MAX_TOYS) {
            throw new IllegalArgumentException("the number of toys must be from 1 to 10^15, not " + toysPerPoint);
        }
        if (thetas.length == 0 || !Arrays.stream(thetas).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a study needs at least one theta, and all of them finite");
        }
        return new ToyStudy(experiment, thetas.clone(), toysPerPoint, seed);
    }

    /** Returns the number of true signals. */
    public int points() {
        return thetas.length;
    }

    /** Returns the number of blocks at each point. */
    public long blocksPerPoint() {
        return (toys - 1) / BLOCK_TOYS + 1;
    }

    /** Runs one block on the calling thread. Both indices start at 0. */
    public Tally runBlock(int point, long block) {
        int size = (int) Math.min(BLOCK_TOYS, toys - Objects.checkIndex(block, blocksPerPoint()) * BLOCK_TOYS);
        Toy toy = experiment.start(thetas[point], generator(point, block));
        return new Tally(thetas[point], size, ToyLoop.countCovering(toy, size));
    }

    /** The mixing is invertible, so no two blocks of any seeds start in the same state. */
    private UniformRandomProvider generator(int point, long block) {
        long[] state = {seed, point, block, 0};
        for (int i = 0; i < 3 * state.length; i++) {
            state[(i + 1) % state.length] +=
                    RandomSource.SPLIT_MIX_64.create(state[i % state.length]).nextLong();
        }
        return RandomSource.XO_SHI_RO_256_PP.create(state);
    }

    /** Runs the study on every core, and returns a tally for each point. */
    public List<Tally> run() throws InterruptedException {
        return run(Runtime.getRuntime().availableProcessors(), done -> {});
    }

    /**
     * Runs the study, in memory that does not grow with the number of toys, and returns a tally for each point.
     *
     * @param threads from 1 to 1024
     * @param progress told the share of the work done, from 0 to 1, on the calling thread
     */
    public List<Tally> run(int threads, DoubleConsumer progress) throws InterruptedException {
        List<Tally> tallies = new ArrayList<>();
        InOrder.Receiver<Tally, RuntimeException> add = block -> {
            int last = tallies.size() - 1;
            if (last < 0 || tallies.get(last).toys() == toys) {
                tallies.add(block);
                last++;
            } else {
                tallies.set(last, tallies.get(last).plus(block));
            }
            progress.accept((last + (double) tallies.get(last).toys() / (double) toys) / points());
        };
        try (InOrder<Tally, RuntimeException> blocks = new InOrder<>(threads, add)) {
            for (int point = 0; point < points(); point++) {
                for (long block = 0; block < blocksPerPoint(); block++) {
                    int thisPoint = point;
                    long thisBlock = block;
                    blocks.submit(() -> runBlock(thisPoint, thisBlock));
                }
            }
            blocks.finish();
        }
        return List.copyOf(tallies);
    }
}
