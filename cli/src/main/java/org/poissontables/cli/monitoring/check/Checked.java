package org.poissontables.cli.monitoring.check;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.poissontables.Counts;
import org.poissontables.cli.output.Sheet;
import org.poissontables.cli.plot.Bin;
import org.poissontables.cli.plot.DrawnBins;
import org.poissontables.monitor.Reference;

/** One histogram of a run, compared with the same of the good runs. */
final class Checked {
    static final List<String> COLUMNS = List.of("reference", "expected", "ratio", "band_low", "band_high", "z");

    /** What the exposures are. */
    enum Basis {
        GIVEN("with the given exposures"),
        LIVE_TIMES("with live times as exposures"),
        TOTALS("with totals for exposures, so only the shape is tested");

        final String words;

        Basis(String words) {
            this.words = words;
        }
    }

    final String name;
    final RunCounts run;
    final BitSet masked;
    final BitSet outliers = new BitSet();
    final Basis basis;

    private final Reference reference;
    private final double scale;
    private final double[] z;
    private final double worst;

    /**
     * Takes the run and then the good runs, and their exposures if any are given.
     *
     * @throws IllegalArgumentException with the reason, if they cannot be compared
     */
    Checked(String name, List<RunCounts> runs, List<Double> given, Mask mask, Reference.Builder builder) {
        this.name = name;
        run = runs.get(0);
        masked = mask.of(name, run.counts.length);
        for (RunCounts each : runs) {
            each.requireBinningOf(run);
            masked.or(each.absent);
        }
        List<OptionalDouble> liveTimes = runs.stream().map(RunCounts::liveTime).toList();
        basis = !given.isEmpty()
                ? Basis.GIVEN
                : liveTimes.stream().allMatch(OptionalDouble::isPresent) ? Basis.LIVE_TIMES : Basis.TOTALS;
        requireCounts(runs);
        List<Double> exposures = basis == Basis.LIVE_TIMES
                ? liveTimes.stream().map(OptionalDouble::getAsDouble).toList()
                : given;
        for (int i = 1; i < runs.size(); i++) {
            Counts good = Counts.of(runs.get(i).counts);
            builder = basis == Basis.TOTALS ? builder.add(good) : builder.add(good, exposures.get(i));
        }
        reference = builder.mask(masked.stream().toArray()).build();
        Counts counts = Counts.of(run.counts);
        z = new double[counts.size()];
        int[] bins = new int[counts.size()];
        int found;
        if (basis == Basis.TOTALS) {
            scale = reference.scale(counts);
            found = reference.outliers(counts, bins);
            reference.z(counts, z);
        } else {
            scale = reference.scale(exposures.get(0));
            found = reference.outliers(counts, exposures.get(0), bins);
            reference.z(counts, exposures.get(0), z);
        }
        Arrays.stream(bins, 0, found).forEach(outliers::set);
        worst = Arrays.stream(z).map(Math::abs).max().orElse(0);
    }

    /** With exposures, a good run may be empty by chance, as long as another is not. */
    private void requireCounts(List<RunCounts> runs) {
        List<RunCounts> empty =
                runs.stream().filter(each -> each.isEmpty(masked)).toList();
        if (!empty.isEmpty() && (basis == Basis.TOTALS || empty.contains(run) || empty.size() == runs.size() - 1)) {
            throw new IllegalArgumentException(
                    "it has no counts in " + empty.get(0).source + (masked.isEmpty() ? "" : ", outside the mask"));
        }
    }

    double z(int bin) {
        return z[bin];
    }

    double expected(int bin) {
        return scale * (double) reference.count(bin);
    }

    double worst() {
        return worst;
    }

    /** Returns the worst outliers, the very worst first. */
    List<Integer> worst(int most) {
        return outliers.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(bin -> -Math.abs(z[bin])))
                .limit(most)
                .toList();
    }

    /** Returns whether a linear axis would flatten most of the bins that have counts. */
    boolean spansDecades() {
        long[] sorted = IntStream.range(0, z.length)
                .filter(bin -> !masked.get(bin) && run.counts[bin] > 0)
                .mapToLong(bin -> run.counts[bin])
                .sorted()
                .toArray();
        return sorted[sorted.length - 1] > 30 * sorted[sorted.length / 2];
    }

    /** Returns a bin's values for the {@link #COLUMNS}. */
    double[] values(int bin) {
        double ratio = (double) run.counts[bin] / expected(bin);
        return new double[] {
            (double) reference.count(bin), expected(bin), ratio, reference.bandLow(bin), reference.bandHigh(bin), z[bin]
        };
    }

    void write(Sheet sheet, int bin) throws IOException {
        double[] values = values(bin);
        for (int i = 0; i < values.length; i++) {
            if (masked.get(bin)) {
                sheet.blank();
            } else if (i == 0) {
                sheet.whole(reference.count(bin));
            } else {
                sheet.optional(values[i]);
            }
        }
    }

    Bin drawn(int bin, DrawnBins bars) {
        return bars.within(run.counts[bin], expected(bin), z[bin], reference.bandLow(bin), reference.bandHigh(bin));
    }
}
