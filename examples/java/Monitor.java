import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.tables.BundledTable;

/**
 * Watches 10,000 simulated channels, and flags counts that exclude their expected rate at 5σ. It exits with 1 unless it
 * finds just the planted faults and allocates nothing once warm.
 */
public final class Monitor {
    private static final int CHANNELS = 10_000;
    private static final int CYCLES = 500;
    /** Chance alone flags about one count in two million, so a channel is only reported if it keeps at it. */
    private static final int FLAGS_TO_REPORT = 5;

    private static final List<Integer> HOT = List.of(17, 4242, 9001);
    private static final List<Integer> DEAD = List.of(256, 7777);

    private final Column garwood = BundledTable.open().column(Method.GARWOOD, ConfidenceLevel.sigma(5));
    private final double[] expected = new double[CHANNELS];
    private final DiscreteSampler[] detector = new DiscreteSampler[CHANNELS];
    private final int[] tooHigh = new int[CHANNELS];
    private final int[] tooLow = new int[CHANNELS];

    private Monitor() {
        UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
        for (int channel = 0; channel < CHANNELS; channel++) {
            // From 30 to 300,000 a cycle, so both the table and its series are used.
            expected[channel] = 30 * Math.pow(10, 4 * random.nextDouble());
            double real = (HOT.contains(channel) ? 2 : 1) * expected[channel];
            detector[channel] = DEAD.contains(channel) ? () -> 0 : PoissonSampler.of(random, real);
        }
        garwood.preload();
    }

    private void watch() {
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            for (int channel = 0; channel < CHANNELS; channel++) {
                int count = detector[channel].sample();
                if (garwood.excludes(count, expected[channel])) {
                    (count > expected[channel] ? tooHigh : tooLow)[channel]++;
                }
            }
        }
    }

    private static List<Integer> reported(int[] flags) {
        return IntStream.range(0, CHANNELS)
                .filter(channel -> flags[channel] >= FLAGS_TO_REPORT)
                .boxed()
                .toList();
    }

    public static void main(String[] args) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Monitor monitor = new Monitor();
        long allocated = 0;
        // The earlier rounds load and compile the code.
        for (int round = 0; round < 3; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            monitor.watch();
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        List<Integer> hot = reported(monitor.tooHigh);
        List<Integer> dead = reported(monitor.tooLow);
        System.out.println("hot: " + hot + ", dead: " + dead);
        System.out.println(allocated + " bytes allocated in the last " + CYCLES * CHANNELS + " checks");
        System.exit(hot.equals(HOT) && dead.equals(DEAD) && allocated == 0 ? 0 : 1);
    }
}
