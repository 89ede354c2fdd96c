package org.poissontables.histograms.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One histogram, of any format. Its arrays hold the flow bins too, and the last axis runs fastest.
 *
 * @param name its name in its file
 * @param type what its format calls it
 * @param axes its axes
 * @param sumw the content of each bin
 * @param sumw2 the sums of squared weights, if they are to be shown
 * @param unfit why the contents are no counts, whole though they may be, if the file says so
 * @param remarks what a user of its numbers should be told
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Bins(
        String name,
        String type,
        List<Axis> axes,
        double[] sumw,
        double @Nullable [] sumw2,
        @Nullable String unfit,
        List<String> remarks) {
    private static final double MAX_COUNT = 0x1p53;

    /** An error that was set to the root of the count comes back squared with this much rounding. */
    private static final double SQUARED_ROOT = 0x1p-51;

    /** Returns a histogram, as plain counts if every weight was 1. */
    public static Bins of(
            String name, String type, List<Axis> axes, double[] sumw, double @Nullable [] sumw2, List<String> remarks) {
        return new Bins(name, type, axes, sumw, hasWeights(sumw, sumw2) ? sumw2 : null, null, remarks);
    }

    /** Returns the number of bins that some axes span, if it is within the limit. */
    public static int size(List<Axis> axes) {
        double size = 1;
        for (Axis axis : axes) {
            size *= axis.size();
        }
        return Limits.bins(size);
    }

    /** Returns contents that were stored with the first axis running fastest, in our order. */
    public static double[] transposed(double[] stored, List<Axis> axes) {
        if (axes.size() < 2) {
            return stored;
        }
        int[] sizes = axes.stream().mapToInt(Axis::size).toArray();
        double[] ours = new double[stored.length];
        for (int from = 0; from < stored.length; from++) {
            int to = 0;
            int rest = from;
            for (int size : sizes) {
                to = to * size + rest % size;
                rest /= size;
            }
            ours[to] = stored[from];
        }
        return ours;
    }

    private static boolean hasWeights(double[] sumw, double @Nullable [] sumw2) {
        for (int i = 0; sumw2 != null && i < sumw.length; i++) {
            if (!(isCount(sumw[i]) && Math.abs(sumw2[i] - sumw[i]) <= SQUARED_ROOT * sumw[i])) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCount(double value) {
        return value >= 0 && value <= MAX_COUNT && value == Math.rint(value);
    }

    /** Returns whether any event had a weight other than 1. */
    public boolean isWeighted() {
        return hasWeights(sumw, sumw2);
    }

    /** Returns why the contents are neither counts nor weighted sums with their squares, or null if they are. */
    public @Nullable String fault() {
        if (sumw2 != null) {
            return null;
        }
        for (int i = 0; i < sumw.length; i++) {
            if (Double.isNaN(sumw[i])) {
                return "histogram '" + name + "', bin " + i + " holds no number";
            }
            if (!isCount(sumw[i])) {
                return "histogram '" + name + "', bin " + i + ": count " + sumw[i]
                        + " is not a whole number from 0 to 2^53; a weighted or scaled histogram"
                        + " needs its sumw2, from weighted storage or ROOT's Sumw2";
            }
        }
        return unfit == null ? null : "histogram '" + name + "': " + unfit;
    }

    /** Refuses a histogram that does not hold plain counts. */
    public void requireCounts(String source) {
        String fault = isWeighted() ? "histogram '" + name + "' is weighted, and plain counts are needed" : fault();
        if (fault != null) {
            throw new IllegalArgumentException(source + ", " + fault);
        }
    }

    public Summary summary() {
        double sum = 0;
        for (double content : sumw) {
            sum += content;
        }
        return new Summary(name, type, sumw.length, sum, axes.size(), sumw2 != null, isWeighted(), fault());
    }

    /** Returns how the binning of another histogram differs, or null if it is the same. */
    public @Nullable String difference(Bins other) {
        if (axes.size() != other.axes.size()) {
            return axes.size() + " axes against " + other.axes.size();
        }
        for (int i = 0; i < axes.size(); i++) {
            String difference = axes.get(i).difference(other.axes.get(i));
            if (difference != null) {
                return "axis " + i + " has " + difference;
            }
        }
        return null;
    }

    public Bins withoutFlow() {
        int[] kept = IntStream.range(0, sumw.length).filter(i -> !isFlow(i)).toArray();
        List<Axis> inner =
                axes.stream().map(axis -> axis.withFlow(false, false)).toList();
        return new Bins(name, type, inner, pick(sumw, kept), sumw2 == null ? null : pick(sumw2, kept), unfit, remarks);
    }

    private boolean isFlow(int bin) {
        int rest = bin;
        for (int i = axes.size() - 1; i >= 0; i--) {
            if (axes.get(i).isFlow(rest % axes.get(i).size())) {
                return true;
            }
            rest /= axes.get(i).size();
        }
        return false;
    }

    private static double[] pick(double[] values, int[] kept) {
        return Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
    }
}
