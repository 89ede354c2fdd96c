package org.poissontables.benchmarks.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.poissontables.benchmarks.monitor.Rivals.Detector;
import org.poissontables.monitor.Side;
import org.poissontables.monitor.Trigger;

/** Simulates the trigger's false alarms, and the faintest bursts that it finds. It prints the docs' tables. */
public final class TriggerStudy {
    private static final int SAMPLES = 50_000_000;
    private static final int BASELINE = 200;
    private static final int GAP = 40;

    private static final int CALIBRATION_SAMPLES = 20_000_000;
    private static final int CALIBRATION_ALARMS = 200;
    private static final int BURSTS = 4000;
    private static final int QUIET_BEFORE = 512;
    private static final List<DoubleFunction<Detector>> DETECTORS =
            List.of(k -> Streams.trigger(k).build()::update, Rivals.Focus::new, Rivals.Doubling::new);

    private TriggerStudy() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        System.out.println("| mean | excess | deficit | excess, baseline | deficit, baseline |\n|---|---|---|---|---|");
        for (String text : List.of("0.001", "0.1", "1", "10", "1000", "100000")) {
            double mean = Double.parseDouble(text);
            System.out.println("| " + text + " | " + falseAlarms(Streams.quiet(mean, SAMPLES), mean));
        }
        System.out.println("\n| mean | width | `Trigger` | FOCuS | doubling widths |\n|---|---|---|---|---|");
        for (double mean : new double[] {0.3, 6, 150}) {
            faintestBursts(mean);
        }
        costOfFollowing();
    }

    /** Prints the faintest bursts of W samples at 5σ, with a known mean and then following at that W. */
    private static void costOfFollowing() {
        System.out.println("\n| mean | W = 2 | W = 10 | W = 50 |\n|---|---|---|---|");
        for (double mean : new double[] {0.3, 6, 150}) {
            System.out.print("| " + mean + " |");
            for (int width : new int[] {2, 10, 50}) {
                double known = faintest(() -> Streams.trigger(5).build()::update, mean, width, 10);
                double following =
                        faintest(() -> learning(Streams.trigger(5).follow(width).build()), mean, width, 10);
                System.out.printf(Locale.ROOT, " %.1f / %.1f |", known, following);
            }
            System.out.println();
        }
    }

    private static Detector learning(Trigger trigger) {
        return (count, unused) -> trigger.update(count);
    }

    /** Returns the cells of a row: the false alarms at 3σ, 4σ and 5σ, as a share of the estimate. */
    private static String falseAlarms(int[] counts, double mean) {
        StringBuilder row = new StringBuilder();
        for (boolean known : new boolean[] {true, false}) {
            for (Side side : List.of(Side.EXCESS, Side.DEFICIT)) {
                for (int k = 3; k <= 5; k++) {
                    Trigger.Builder builder = Streams.trigger(k).side(side);
                    Trigger trigger = (known ? builder : builder.baseline(BASELINE, GAP)).build();
                    int alarms = alarms(known ? trigger::update : learning(trigger), counts, mean);
                    double share = alarms / (trigger.falseAlarmRate() * counts.length);
                    row.append(String.format(Locale.ROOT, k < 5 ? "%.2f / " : "%.2f | ", share));
                }
            }
        }
        return row.toString().strip();
    }

    private static int alarms(Detector detector, int[] counts, double mean) {
        int alarms = 0;
        for (int count : counts) {
            alarms += detector.fires(count, mean) ? 1 : 0;
        }
        return alarms;
    }

    private static void faintestBursts(double mean) {
        int[] quiet = Streams.quiet(mean, CALIBRATION_SAMPLES);
        List<Double> thresholds = new ArrayList<>();
        System.out.print("| " + mean + " | threshold (alarms) |");
        for (DoubleFunction<Detector> detector : DETECTORS) {
            double k = least(4, 5.2, 8, trial -> alarms(detector.apply(trial), quiet, mean) <= CALIBRATION_ALARMS);
            thresholds.add(k);
            System.out.printf(Locale.ROOT, " %.2f (%d) |", k, alarms(detector.apply(k), quiet, mean));
        }
        for (int width : new int[] {1, 6, 50, 400}) {
            System.out.print("\n| | " + width + " |");
            for (int i = 0; i < DETECTORS.size(); i++) {
                DoubleFunction<Detector> detector = DETECTORS.get(i);
                double k = thresholds.get(i);
                double signal = faintest(() -> detector.apply(k), mean, width, 6);
                System.out.printf(Locale.ROOT, signal < 100 ? " %.1f |" : " %.0f |", signal);
            }
        }
        System.out.println();
    }

    /** Returns the added counts at which half of the bursts are found, if that is within about so many σ. */
    private static double faintest(Supplier<Detector> detector, double mean, int width, double sigmas) {
        double noise = Math.sqrt(mean * width);
        return least(3 * noise, sigmas * (noise + 1), 10, s -> found(detector.get(), mean, width, s) >= BURSTS / 2);
    }

    /** Returns how many bursts fire before they end. Every detector sees the same counts. */
    private static int found(Detector detector, double mean, int width, double signal) {
        IntSupplier quiet = Streams.source(mean, 2);
        IntSupplier burst = Streams.source(mean + signal / width, 3);
        int found = 0;
        for (int trial = 0; trial < BURSTS; trial++) {
            for (int t = 0; t < QUIET_BEFORE; t++) {
                detector.fires(quiet.getAsInt(), mean);
            }
            boolean fired = false;
            for (int t = 0; t < width; t++) {
                fired |= detector.fires(burst.getAsInt(), mean);
            }
            found += fired ? 1 : 0;
            // A certain alarm, so that no burst helps the next.
            detector.fires((long) (100 + 10 * mean), mean);
        }
        return found;
    }

    private static double least(double low, double high, int halvings, DoublePredicate enough) {
        for (int i = 0; i < halvings; i++) {
            double middle = (low + high) / 2;
            if (enough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
