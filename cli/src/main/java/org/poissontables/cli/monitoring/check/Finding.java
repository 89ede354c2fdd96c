package org.poissontables.cli.monitoring.check;

import static org.poissontables.cli.output.NumberText.rounded;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.poissontables.cli.monitoring.check.runs.Shape;
import org.poissontables.monitor.Comparison;

/** What was found of a bin, of the region between two corner bins, or of a whole histogram. */
record Finding(int first, int last, long count, double reference, double expected, double low, double high, double z) {
    /** Stands for the bins of a histogram's total. */
    static final int WHOLE = -1;

    static final Comparator<Finding> WORST_FIRST = Comparator.comparingDouble(each -> -Math.abs(each.z));
    static final List<String> OF_BIN = List.of("reference", "expected", "ratio", "band_low", "band_high", "z");
    static final List<String> OF_REGION = List.of("expected", "ratio", "z");

    /** Returns what a comparison has at an index, as that of a bin. */
    static Finding of(int bin, long count, Comparison from, int at) {
        double reference = (double) from.reference(at);
        return new Finding(
                bin, bin, count, reference, from.expected(at), from.bandLow(at), from.bandHigh(at), from.z(at));
    }

    static Finding untested(long count) {
        return new Finding(WHOLE, WHOLE, count, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /** Returns its values for one of the two lists of columns. */
    double[] values(boolean asRegion) {
        double ratio = (double) count / expected;
        return asRegion ? new double[] {expected, ratio, z} : new double[] {reference, expected, ratio, low, high, z};
    }

    String describe(String histogram, Shape shape) {
        return place(histogram, shape) + ": " + numbers();
    }

    String place(String histogram, Shape shape) {
        String named = histogram.isEmpty() ? "" : "histogram '" + histogram + "'";
        return first == WHOLE
                ? (named.isEmpty() ? "the run" : named) + (z < 0 ? " has died" : " has woken")
                : (named.isEmpty() ? "" : named + ", ") + shape.describe(first, last);
    }

    String numbers() {
        return String.format(Locale.ROOT, "%d where %s is expected, z = %+.2f", count, rounded(expected), z);
    }
}
