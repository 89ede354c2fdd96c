package org.poissontables.options;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import org.poissontables.Method;
import org.poissontables.studies.IntervalRule;
import org.poissontables.studies.toys.Experiment;
import org.poissontables.studies.toys.Experiments;
import org.poissontables.studies.toys.ToyStudy;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe toy studies. */
public final class StudyOptions {
    @Mixin
    private IntervalOptions interval = new IntervalOptions();

    @Option(
            names = "--theta",
            required = true,
            paramLabel = "LIST",
            description = "True signals: a,b,c, where an item may be from:to:step.")
    private String thetas = "";

    @Option(names = "--toys", paramLabel = "N", description = "Toys at each signal, up to 1e15 (default: 1e6).")
    private String toys = "1e6";

    @Option(names = "--seed", paramLabel = "S", description = "Seed; it alone fixes the tallies (default: 1).")
    private long seed = 1;

    @Option(
            names = "--experiment",
            paramLabel = "E",
            description =
                    "count (default), flip-flop, average, on-off, or your own Experiment class on the class path.")
    private String experiment = "count";

    @Option(
            names = "--true-background",
            paramLabel = "B",
            description = "count, flip-flop: the real background, if it is not the assumed --background.")
    private @Nullable String trueBackground;

    @Option(
            names = "--background-spread",
            paramLabel = "SD",
            description = "count, flip-flop: draw each toy's real background from a gamma distribution this wide.")
    private @Nullable String spread;

    @Option(
            names = "--threshold",
            paramLabel = "Z",
            description = "flip-flop: quote upper-limit below this significance, --method from it on (default: 3).")
    private @Nullable String threshold;

    @Option(
            names = "--runs",
            paramLabel = "LIST",
            description = "average: numbers of runs, each averaged under three weightings and pooled (default: 10).")
    private @Nullable String runs;

    @Option(
            names = "--exposure",
            paramLabel = "T",
            description = "average: each run's exposure; theta and the background are then rates (default: 1).")
    private @Nullable String exposure;

    @Option(
            names = "--tau",
            paramLabel = "T",
            description = "on-off: the control region's exposure over the signal region's; --background is then the"
                    + " real one (default: 1).")
    private @Nullable String tau;

    /** Returns text such as {@code garwood at 1sigma, background 0.0, seed 1}. */
    public String describe() {
        String what = isBuiltIn()
                ? interval.method() + " at " + interval.level() + ", background " + interval.background()
                : experiment;
        return what + (experiment.equals("on-off") ? ", tau " + number("--tau", tau, 1) : "") + ", seed " + seed;
    }

    /** Returns the studies by the name that their rows get, after checking all that can be checked before a run. */
    public Map<String, ToyStudy> studies() {
        List<Double> signals = Lists.numbers("theta", thetas);
        double[] points = signals.stream().mapToDouble(Double::doubleValue).toArray();
        long count = Numbers.count("--toys", toys);
        Map<String, ToyStudy> studies = new LinkedHashMap<>();
        experiments().forEach((name, each) -> {
            studies.put(name, ToyStudy.of(each, points, count, seed));
            // A bad signal should not wait for its turn in a long run.
            for (double extreme : List.of(Collections.min(signals), Collections.max(signals))) {
                each.start(extreme, RandomSource.SPLIT_MIX_64.create(seed));
            }
        });
        return studies;
    }

    private boolean isBuiltIn() {
        return List.of("count", "flip-flop", "average", "on-off").contains(experiment);
    }

    private Map<String, Experiment> experiments() {
        allowOnly("--true-background", trueBackground, "count", "flip-flop");
        allowOnly("--background-spread", spread, "count", "flip-flop");
        allowOnly("--threshold", threshold, "flip-flop");
        allowOnly("--runs", runs, "average");
        allowOnly("--exposure", exposure, "average");
        allowOnly("--tau", tau, "on-off");
        if (!isBuiltIn()) {
            Experiment own = ownExperiment();
            if (interval.anyGiven()) {
                throw new IllegalArgumentException(
                        "--method, --cl and --background do not reach your own experiment; set them in " + experiment);
            }
            return Map.of(experiment, own);
        }
        return switch (experiment) {
            case "average" -> averages();
            case "on-off" ->
                Map.of(
                        experiment,
                        Experiments.onOff(
                                interval.method(), interval.level(), interval.background(), number("--tau", tau, 1)));
            default -> Map.of(experiment, singleCount());
        };
    }

    private void allowOnly(String option, @Nullable String value, String... experiments) {
        if (value != null && !List.of(experiments).contains(experiment)) {
            throw new IllegalArgumentException(option + " needs --experiment " + String.join(" or ", experiments));
        }
    }

    private Experiment singleCount() {
        double assumed = interval.background();
        IntervalRule rule = IntervalRule.of(interval.method(), interval.level(), assumed);
        if (experiment.equals("flip-flop")) {
            IntervalRule limit = IntervalRule.of(Method.UPPER_LIMIT, interval.level(), assumed);
            rule = IntervalRule.flipFlop(limit, rule, assumed, number("--threshold", threshold, 3));
        }
        double real = number("--true-background", trueBackground, assumed);
        double width = number("--background-spread", spread, 0);
        return width == 0 ? Experiments.count(rule, real) : Experiments.drawnBackground(rule, real, width);
    }

    private Map<String, Experiment> averages() {
        Map<String, Experiment> experiments = new LinkedHashMap<>();
        double each = number("--exposure", exposure, 1);
        for (long count : Lists.counts("--runs", runs == null ? "10" : runs)) {
            int k = (int) Math.min(count, Integer.MAX_VALUE);
            for (Experiments.Weights weights : Experiments.Weights.values()) {
                String name = weights.name().toLowerCase(Locale.ROOT).replace('_', '-');
                experiments.put(
                        "average-" + k + "-" + name,
                        Experiments.average(weights, interval.level(), k, each, interval.background()));
            }
            experiments.put(
                    "pooled-" + k,
                    Experiments.pooled(interval.method(), interval.level(), k, each, interval.background()));
        }
        return experiments;
    }

    private Experiment ownExperiment() {
        try {
            return Class.forName(experiment, false, Thread.currentThread().getContextClassLoader())
                    .asSubclass(Experiment.class)
                    .getConstructor()
                    .newInstance();
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(
                    "unknown experiment '" + experiment
                            + "'; use count, flip-flop, average, on-off or a class on the class path",
                    e);
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new IllegalArgumentException(
                    experiment + " must be a public Experiment with a working public constructor without arguments ("
                            + e + ")",
                    e);
        }
    }

    private static double number(String option, @Nullable String text, double otherwise) {
        return text == null ? otherwise : Numbers.notNegative(option, text);
    }
}
