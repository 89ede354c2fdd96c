package org.poissontables.cli.monitoring.check;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.poissontables.Counts;
import org.poissontables.cli.monitoring.check.Outcome.SuspectRun;
import org.poissontables.cli.monitoring.check.Outcome.Tally;
import org.poissontables.cli.monitoring.check.runs.PairedRuns;
import org.poissontables.cli.monitoring.check.runs.Shape;
import org.poissontables.cli.plot.runs.RunPicture;
import org.poissontables.histograms.model.Axis;
import org.poissontables.monitor.Comparison;
import org.poissontables.monitor.Reference;
import org.poissontables.monitor.Region;
import org.poissontables.monitor.Regions;
import org.poissontables.monitor.Suspect;

/** One histogram of a run, compared with the same of the good runs. It holds arrays, so only one is kept at a time. */
final class Checked implements RunPicture.Bins {
    /** Beyond those that a report lists, one outlier is kept for so many bins, to save reading a large one again. */
    private static final int BINS_PER_KEPT = 1000;

    final Outcome outcome;

    final int[] outliers;

    private final Shape shape;
    private final double[] counts;
    private final Gathered good;
    private final IntFunction<Finding> bins;
    /** Whether the library's regions are on the histogram's axes, and not bins by their numbers. */
    private final boolean onAxes;

    Checked(
            String name,
            PairedRuns runs,
            Gathered good,
            CheckOptions options,
            List<String> basis,
            @Nullable Finding whole)
            throws IOException {
        shape = runs.shape;
        counts = runs.run.counts();
        this.good = good;
        onAxes = options.regions && shape.hasNeighbours();
        int tested = counts.length - good.masked.cardinality();
        if (good.byRow) {
            RowByRow rows = new RowByRow(runs, good.masked, options);
            bins = rows.bins::get;
            outliers = rows.outliers.stream().toArray();
            List<Finding> worst = Arrays.stream(outliers)
                    .mapToObj(bins)
                    .sorted(Finding.WORST_FIRST)
                    .toList();
            double worstZ = worst.isEmpty() ? 0 : Math.abs(worst.get(0).z());
            outcome = new Outcome(name, shape, basis, tested, rows.tally, whole, worst, worstZ, 0, List.of());
            return;
        }
        Counts run = good.counts(runs.run);
        Comparison result;
        List<Suspect> suspects;
        double threshold = 0;
        if (options.regions) {
            Regions regions = regions(good.builder);
            result = good.isExposed() ? regions.compare(run, good.exposures[0]) : regions.compare(run);
            suspects = regions.suspects();
            threshold = regions.threshold();
        } else {
            Reference reference = good.builder.build();
            result = good.isExposed() ? reference.compare(run, good.exposures[0]) : reference.compare(run);
            suspects = reference.suspects();
        }
        bins = bin -> good.index(bin) < 0
                ? new Finding(bin, bin, 0, 0, 0, 1 - options.tolerance(), 1 + options.tolerance(), 0)
                : Finding.of(bin, count(bin), result, good.index(bin));
        outliers = Arrays.stream(result.outliers()).map(good::bin).toArray();
        List<Finding> worst = options.regions
                ? result.regions().stream().map(this::finding).toList()
                : Arrays.stream(result.worst(Report.LISTED + counts.length / BINS_PER_KEPT))
                        .map(good::bin)
                        .mapToObj(bins)
                        .toList();
        List<SuspectRun> named =
                suspects.stream().map(suspect -> named(name, suspect)).toList();
        outcome = new Outcome(
                name, shape, basis, tested, Tally.of(result), whole, worst, result.worstZ(), threshold, named);
    }

    private Regions regions(Reference.Builder builder) {
        if (!onAxes) {
            return builder.singleBins();
        }
        List<Axis> axes = shape.axes();
        for (int i = 0; i < axes.size(); i++) {
            builder.flowBins(i, axes.get(i).underflow(), axes.get(i).overflow());
        }
        return axes.size() == 1
                ? builder.regions(axes.get(0).bins())
                : builder.regions(axes.get(0).bins(), axes.get(1).bins());
    }

    private SuspectRun named(String name, Suspect suspect) {
        Finding worst = finding(suspect.worst().get(0));
        return new SuspectRun(suspect.run() + 1, suspect.found(), worst.place(name, shape), worst);
    }

    private Finding finding(Region region) {
        int first = onAxes ? shape.binAt(region::first) : good.bin(region.first(0));
        int last = onAxes ? shape.binAt(region::last) : first;
        double none = Double.NaN;
        return new Finding(first, last, region.count(), none, region.expected(), none, none, region.z());
    }

    /** Returns a bin's results, or only its count if it is masked. */
    Finding finding(int bin) {
        return good.masked.get(bin) ? Finding.untested(count(bin)) : bins.apply(bin);
    }

    /** Returns its picture, with what was found marked. */
    RunPicture picture() {
        RunPicture picture = new RunPicture(outcome.name(), shape.drawn(), this);
        if (outcome.threshold() > 0) {
            outcome.worst().forEach(region -> picture.region(region.first(), region.last()));
        } else {
            Arrays.stream(outliers).forEach(picture::ring);
        }
        return picture;
    }

    @Override
    public long count(int bin) {
        return (long) counts[bin];
    }

    @Override
    public double expected(int bin) {
        return finding(bin).expected();
    }

    @Override
    public double z(int bin) {
        return outcome.threshold() > 0 ? Double.NaN : finding(bin).z();
    }

    @Override
    public double bandLow(int bin) {
        return outcome.threshold() > 0 ? Double.NaN : finding(bin).low();
    }

    @Override
    public double bandHigh(int bin) {
        return outcome.threshold() > 0 ? Double.NaN : finding(bin).high();
    }
}
