package org.poissontables.benchmarks.monitor;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.poissontables.Counts;
import org.poissontables.monitor.Scan;
import org.poissontables.monitor.Side;
import org.poissontables.monitor.Trigger;
import org.poissontables.tables.BundledTable;

/** One sample of a quiet stream at 5σ. The stream is far too long for a processor to learn its branches. */
@State(Scope.Thread)
@OperationsPerInvocation(Triggers.SAMPLES)
public class Triggers {
    static final int SAMPLES = 1_000_000;
    private static final int CHANNELS = 10_000;

    /** The mean of a sample. */
    @Param("6")
    public String data = "6";

    private final Trigger.Builder builder = Streams.trigger(5);
    private final Trigger excess = builder.build();
    private final Trigger both = Streams.trigger(5).side(Side.BOTH).build();
    private final Trigger baseline = Streams.trigger(5).baseline(1000, 40).build();
    private final Trigger following = Streams.trigger(5).follow(16).build();
    private final Trigger followingClosely = Streams.trigger(5).follow(2).build();
    private final Trigger[] channels = new Trigger[CHANNELS];
    private final Rivals.Focus focus = new Rivals.Focus(5);
    private final double[] means = new double[SAMPLES];
    private int[] counts;
    private Counts frame;
    private int shift;

    /** Draws the stream, and shows the JIT every kind of trigger. */
    @Setup
    public void setUp() {
        Arrays.fill(means, Double.parseDouble(data));
        counts = Streams.quiet(means[0], SAMPLES);
        frame = Counts.of(counts);
        Arrays.setAll(channels, channel -> builder.build());
        for (int t = 0; t < SAMPLES; t++) {
            excess.update(counts[t], means[t]);
            both.update(counts[t], means[t]);
            baseline.update(counts[t]);
            following.update(counts[t]);
        }
    }

    private int feed(Trigger trigger) {
        int alarms = 0;
        for (int t = 0; t < SAMPLES; t++) {
            alarms += trigger.update(counts[t], means[t]) ? 1 : 0;
        }
        return alarms;
    }

    @Benchmark
    public int excess() {
        return feed(excess);
    }

    @Benchmark
    public int both() {
        return feed(both);
    }

    @Benchmark
    public int frame() {
        int alarms = 0;
        for (int at = -1; (at = excess.firstAlarm(frame, at + 1, means)) >= 0; ) {
            alarms++;
        }
        return alarms;
    }

    private int teach(Trigger trigger) {
        int alarms = 0;
        for (int count : counts) {
            alarms += trigger.update(count) ? 1 : 0;
        }
        return alarms;
    }

    @Benchmark
    public int baseline() {
        return teach(baseline);
    }

    @Benchmark
    public int following() {
        return teach(following);
    }

    @Benchmark
    public int followingClosely() {
        return teach(followingClosely);
    }

    /** With no noise and a falling mean, every start stays on the hull. */
    @Benchmark
    public int smooth() {
        Trigger trigger = builder.build();
        int alarms = 0;
        for (int t = 0; t < SAMPLES; t++) {
            alarms += trigger.update(1000, 1000 - 1e-7 * t) ? 1 : 0;
        }
        return alarms;
    }

    @Benchmark
    public int channels() {
        int alarms = 0;
        // Each call starts elsewhere, or a channel would see the same hundred counts for ever.
        shift = (shift + 7919) % SAMPLES;
        int t = shift;
        for (int cycle = 0; cycle < SAMPLES / CHANNELS; cycle++) {
            for (Trigger channel : channels) {
                alarms += channel.update(counts[t], means[t]) ? 1 : 0;
                t = t + 1 == SAMPLES ? 0 : t + 1;
            }
        }
        return alarms;
    }

    @Benchmark
    public int focus() {
        int alarms = 0;
        for (int t = 0; t < SAMPLES; t++) {
            alarms += focus.fires(counts[t], means[t]) ? 1 : 0;
        }
        return alarms;
    }

    @Benchmark
    public Object scan() {
        return Scan.builder(BundledTable.open()).build().top(frame, means, 1);
    }

    @Benchmark
    public Object topHundred() {
        return Scan.builder(BundledTable.open()).build().top(frame, means, 100);
    }

    @Benchmark
    public Object narrowScan() {
        return Scan.builder(BundledTable.open()).maxWidth(100).build().top(frame, means, 1);
    }
}
