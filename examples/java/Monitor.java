import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Counts;
import org.poissontables.Method;
import org.poissontables.Significance;
import org.poissontables.tables.BundledTable;

/**
 * Watches a million channels in a mapped file, as a DAQ's shared memory would hold them. It exits with 1 unless it
 * finds just the planted faults and allocates nothing once warm.
 */
public final class Monitor {
    private static final int CHANNELS = 1_000_000;
    private static final int CYCLES = 200;
    /** The file is a ring of frames, each taken at its own luminosity. */
    private static final double[] LUMINOSITY = {1.1, 1.0, 0.9, 0.8};
    /** At one cycle a second, chance alone raises about two alarms in eight hours. */
    private static final double ALARM_SIGMAS = 6.5;

    private static final List<Integer> HOT = List.of(17, 4242, 9001);
    private static final List<Integer> DEAD = List.of(256, 7777);

    private final Column garwood = BundledTable.open().column(Method.GARWOOD, ConfidenceLevel.sigma(5));
    private final Significance significance = BundledTable.open().significance();
    private final Counts[] frames = new Counts[LUMINOSITY.length];
    private final double[] reference;
    private final int[] suspects = new int[CHANNELS];
    /** The z of each channel's last alarm. */
    private final double[] alarms = new double[CHANNELS];

    private Monitor(IntBuffer shared, double[] reference) {
        this.reference = reference;
        Arrays.setAll(frames, frame -> Counts.of(shared.slice(frame * CHANNELS, CHANNELS)));
    }

    private void check(Counts counts, double luminosity) {
        int found = garwood.outliers(counts, reference, luminosity, suspects);
        for (int k = 0; k < found; k++) {
            int channel = suspects[k];
            double z = significance.z(counts.get(channel), luminosity * reference[channel]);
            if (Math.abs(z) > ALARM_SIGMAS) {
                alarms[channel] = z;
            }
        }
    }

    private void watch(long[] nanos) {
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            long start = System.nanoTime();
            check(frames[cycle % frames.length], LUMINOSITY[cycle % frames.length]);
            nanos[cycle] = System.nanoTime() - start;
        }
    }

    private List<Integer> channelsWithSign(int sign) {
        return IntStream.range(0, CHANNELS)
                .filter(channel -> alarms[channel] * sign > 0)
                .boxed()
                .toList();
    }

    /** Plays the DAQ: fills a file with counts, and returns it mapped read-only. */
    private static IntBuffer simulate(double[] reference) throws IOException {
        Path file = Files.createTempFile("channels", ".bin");
        long bytes = (long) Integer.BYTES * CHANNELS * LUMINOSITY.length;
        try (FileChannel shared = FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            IntBuffer counts = shared.map(FileChannel.MapMode.READ_WRITE, 0, bytes)
                    .order(ByteOrder.nativeOrder())
                    .asIntBuffer();
            UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
            for (double luminosity : LUMINOSITY) {
                for (int channel = 0; channel < CHANNELS; channel++) {
                    double mean = (HOT.contains(channel) ? 3 : 1) * luminosity * reference[channel];
                    counts.put(
                            DEAD.contains(channel)
                                    ? 0
                                    : PoissonSampler.of(random, mean).sample());
                }
            }
            return counts.flip().asReadOnlyBuffer();
        }
    }

    public static void main(String[] args) throws IOException {
        // From 50 to 50,000 counts a cycle.
        double[] reference =
                new Random(1).doubles(CHANNELS).map(u -> 50 * Math.pow(1000, u)).toArray();
        Monitor monitor = new Monitor(simulate(reference), reference);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] nanos = new long[CYCLES];
        long allocated = 0;
        // The earlier rounds load and compile the code.
        for (int round = 0; round < 3; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            monitor.watch(nanos);
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        List<Integer> hot = monitor.channelsWithSign(1);
        List<Integer> dead = monitor.channelsWithSign(-1);
        Arrays.sort(nanos);
        System.out.println("hot: " + hot + ", dead: " + dead);
        System.out.printf(
                Locale.ROOT,
                "%d cycles of %d channels: median %.2f ms, worst %.2f ms, %d bytes allocated%n",
                CYCLES,
                CHANNELS,
                nanos[CYCLES / 2] / 1e6,
                nanos[CYCLES - 1] / 1e6,
                allocated);
        System.exit(hot.equals(HOT) && dead.equals(DEAD) && allocated == 0 ? 0 : 1);
    }
}
