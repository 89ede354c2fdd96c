package org.poissontables.cli.monitoring.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.Counts;
import org.poissontables.cli.monitoring.check.runs.PairedRuns;
import org.poissontables.cli.monitoring.check.runs.RunFiles;
import org.poissontables.cli.monitoring.check.runs.Shape;
import org.poissontables.histograms.model.Limits;
import org.poissontables.monitor.Comparison;
import org.poissontables.monitor.Exposures;
import org.poissontables.monitor.Reference;

/**
 * Checks histograms one at a time. A total cannot stand for an exposure where it is empty, or has only stray counts.
 * Such a histogram waits until the file's others have given each run an exposure.
 */
final class Checker {
    /** Fewer counts than this may be strays. */
    private static final int FEW = 30;
    /** A histogram with few counts has died or woken only if its total has changed at least so many times. */
    private static final int STARK = 10;

    /** Runs agree in every bin by a chance of at most about exp(−rarity). */
    private static final double RARITY_OF_A_COPY = 15;

    private static final int LARGE = 1 << 20;
    /** A bin is held for the run and for the good run that is being read. */
    private static final long READ_BYTES = 2 * Double.BYTES;

    private static final int[] ALL = {};

    final Findings findings;

    private final RunFiles files;
    private final CheckOptions options;
    private final Mask mask;
    private final double[] given;

    /** Each histogram's total in each file. */
    private final Map<String, long[]> totals = new LinkedHashMap<>();

    private final List<String> waiting = new ArrayList<>();
    private final Set<String> scaled = new HashSet<>();
    private double @Nullable [] byOthers;
    /** The exposures that were given or found in the files, if any. */
    private double[] exposures = {};

    /** The good runs that have had the run's counts in every histogram so far. */
    private final BitSet twins = new BitSet();

    private double rarity;
    private @Nullable Checked last;

    /** Takes the exposure of each file, or none. */
    Checker(RunFiles files, CheckOptions options, Mask mask, double[] given) {
        this.files = files;
        this.options = options;
        this.mask = mask;
        this.given = given;
        findings = new Findings(files, options);
        twins.set(1, files.size());
    }

    private interface Step {
        void run() throws IOException;
    }

    void checkAll(List<String> names, DoubleConsumer progress) throws IOException {
        for (int i = 0; i < names.size(); i++) {
            int done = i;
            attempt(
                    names.get(i),
                    () -> check(names.get(done), share -> progress.accept((done + share) / names.size())));
        }
        for (String name : List.copyOf(waiting)) {
            attempt(name, () -> checkByOthers(name));
        }
        if (!findings.checked.isEmpty()) {
            twins.stream()
                    .forEach(file -> findings.notes.add("warning: " + files.source(file)
                            + " has the very counts of the run; a copy of it hides any fault"));
        }
        if (exposures.length > 0) {
            long[] sums = new long[files.size()];
            totals.values().forEach(each -> Arrays.setAll(sums, file -> sums[file] + each[file]));
            findings.notes.addAll(RunExposures.check(files, exposures, sums, given.length > 0));
        }
    }

    /** Returns the twins that chance cannot explain. If most good runs are twins, the counts are a test pattern. */
    BitSet copies() {
        return rarity > RARITY_OF_A_COPY && 2 * twins.cardinality() < files.size() ? twins : new BitSet();
    }

    private void attempt(String name, Step step) throws IOException {
        try {
            step.run();
        } catch (IllegalArgumentException e) {
            findings.checked.remove(name);
            findings.unchecked.put(name, String.valueOf(e.getMessage()));
        }
    }

    /** Returns a histogram that has been checked, with its arrays. */
    Checked again(String name) throws IOException {
        if (last == null || !last.outcome.equals(findings.checked.get(name))) {
            check(name, share -> {});
        }
        return Objects.requireNonNull(last);
    }

    private void check(String name, DoubleConsumer progress) throws IOException {
        last = null;
        PairedRuns runs = files.read(name, READ_BYTES + options.bytesPerBin(files.size(), 1));
        requireHeap(runs.shape, runs.run.filled());
        double[] chosen = scaled.contains(name) ? byOthers() : given;
        Gathered good = gather(runs, name, chosen, ALL, progress);
        if (Arrays.stream(good.exposures).mapToObj(Double::isNaN).distinct().count() > 1) {
            findings.notes.add("warning: only some of the files give an exposure or live time, so none is used");
            chosen = none();
            good = gather(runs, name, chosen, ALL, progress);
        }
        totals.put(name, good.totals);
        long least = Arrays.stream(good.totals).min().orElseThrow();
        boolean alwaysEmpty = Arrays.stream(good.totals).allMatch(total -> total == 0);
        if (alwaysEmpty || (!good.isExposed() && least < FEW)) {
            waiting.add(name);
        }
        if (alwaysEmpty || (!good.isExposed() && least == 0)) {
            return;
        }
        requireHeap(runs.shape, good.filled);
        if (isSparse(runs.shape, good.filled)) {
            good = gather(runs, name, chosen, good.filled.stream().toArray(), share -> {});
        }
        twins.and(good.twins);
        rarity += twins.isEmpty()
                ? 0
                : Arrays.stream(runs.run.counts()).map(Math::log1p).sum() / 2;
        exposures = good.isExposed() && !scaled.contains(name) ? good.exposures : exposures;
        Finding whole = good.isExposed() ? whole(good.totals, good.exposures) : null;
        last = new Checked(name, runs, good, options, List.of(runs.columns, basis(name, runs, good)), whole);
        findings.checked.put(name, last.outcome);
    }

    /** Bin by bin, what is empty in every run can be left out. That is worth a second reading of a large histogram. */
    private boolean isSparse(Shape shape, BitSet filled) {
        return !options.regions && shape.bins() > LARGE && filled.cardinality() < shape.bins() / 2;
    }

    private void requireHeap(Shape shape, BitSet filled) {
        long compared = filled.isEmpty() || isSparse(shape, filled) ? filled.cardinality() : shape.bins();
        Limits.requireHeap(
                READ_BYTES * shape.bins()
                        + compared
                                * options.bytesPerBin(files.size(), shape.axes().size()),
                "a check of " + shape.bins() + " bins");
    }

    private Gathered gather(PairedRuns runs, String name, double[] chosen, int[] kept, DoubleConsumer progress)
            throws IOException {
        return new Gathered(runs, chosen, kept, mask.of(name, runs.shape), options.builder(), progress);
    }

    private double[] none() {
        return DoubleStream.generate(() -> Double.NaN).limit(files.size()).toArray();
    }

    private String basis(String name, PairedRuns runs, Gathered good) {
        if (!good.isExposed()) {
            return ", with totals for exposures, so only the shape is tested";
        }
        if (good.byRow) {
            return ", and each row tested singly with its own exposure";
        }
        if (scaled.contains(name)) {
            return ", with nearly empty histograms scaled by the others";
        }
        return given.length > 0
                ? ", with the given exposures"
                : runs.columns.isEmpty() ? ", with live times as exposures" : "";
    }

    private void checkByOthers(String name) throws IOException {
        long[] own = Objects.requireNonNull(totals.get(name));
        int empty = IntStream.range(0, own.length)
                .filter(file -> own[file] == 0)
                .findFirst()
                .orElse(-1);
        boolean alwaysEmpty = Arrays.stream(own).allMatch(total -> total == 0);
        if (alwaysEmpty && (!findings.checked.isEmpty() || byOthers().length > 0)) {
            findings.alwaysEmpty++;
        } else if (empty >= 0 && byOthers().length == 0) {
            throw new IllegalArgumentException("it has no counts in " + (alwaysEmpty ? "any run" : files.source(empty))
                    + (options.masks.isEmpty() ? "" : ", outside the mask")
                    + (alwaysEmpty ? "" : ", and neither exposures nor other histograms give it a scale"));
        } else if (empty >= 0 || (byOthers().length > 0 && whole(own, byOthers()) != null)) {
            scaled.add(name);
            check(name, share -> {});
        }
    }

    /** Returns each file's exposure as its busy histograms show it, or none. It looks past those that were chosen. */
    private double[] byOthers() throws IOException {
        if (byOthers != null) {
            return byOthers;
        }
        List<long[]> busy =
                new ArrayList<>(totals.values().stream().filter(Checker::isBusy).toList());
        for (String name : busy.isEmpty() ? files.allHistograms() : Set.<String>of()) {
            try {
                if (!totals.containsKey(name) && !findings.unchecked.containsKey(name)) {
                    busy.add(gather(files.read(name, 0), name, none(), ALL, share -> {}).totals);
                }
            } catch (IllegalArgumentException unreadable) {
                // It was not asked for, so it only has no say in the scale.
            }
        }
        busy.removeIf(each -> !isBusy(each));
        long[][] byFile = new long[files.size()][];
        Arrays.setAll(
                byFile, file -> busy.stream().mapToLong(each -> each[file]).toArray());
        byOthers = busy.isEmpty() ? new double[0] : Exposures.fromTotals(byFile);
        return byOthers;
    }

    private static boolean isBusy(long[] totals) {
        return Arrays.stream(totals).allMatch(total -> total >= FEW);
    }

    /** Compares a histogram's total as one bin, which shows a death that no faint bin can. Null if it is normal. */
    private @Nullable Finding whole(long[] totals, double[] exposures) {
        Reference.Builder builder = options.builder();
        IntStream.range(1, totals.length)
                .forEach(file -> builder.add(Counts.of(new long[] {totals[file]}), exposures[file]));
        Comparison total = builder.build().compare(Counts.of(new long[] {totals[0]}), exposures[0]);
        boolean died = totals[0] < FEW && (double) totals[0] * STARK < total.expected(0);
        boolean woke =
                total.reference(0) < FEW * (totals.length - 1L) && (double) totals[0] > STARK * total.expected(0);
        return (died || woke) && total.outliers().length > 0 ? Finding.of(Finding.WHOLE, totals[0], total, 0) : null;
    }
}
