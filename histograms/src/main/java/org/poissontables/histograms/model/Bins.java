package org.poissontables.histograms.model;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Squares;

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
 * @param masked the bins that were not measured; they hold 0
 * @param liveTime the seconds for which it counted, if the file says so
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Bins(
        String name,
        String type,
        List<Axis> axes,
        double[] sumw,
        double @Nullable [] sumw2,
        @Nullable String unfit,
        List<String> remarks,
        BitSet masked,
        OptionalDouble liveTime) {
    /** Returns a histogram, as plain counts if every weight was 1. */
    public static Bins of(
            String name, String type, List<Axis> axes, double[] sumw, double @Nullable [] sumw2, List<String> remarks) {
        Bins bins = withSquares(name, type, axes, sumw, sumw2, remarks);
        return bins.isWeighted() ? bins : withSquares(name, type, axes, sumw, null, bins.remarks);
    }

    /** Returns a histogram that shows its sumw2 even if every weight was 1, unless its errors were set to 0. */
    public static Bins withSquares(
            String name, String type, List<Axis> axes, double[] sumw, double @Nullable [] sumw2, List<String> remarks) {
        boolean plain = sumw2 != null;
        boolean zeroed = false;
        for (int i = 0; sumw2 != null && plain && i < sumw.length; i++) {
            boolean here = Squares.areZeroed(sumw[i], sumw2[i]);
            plain = here || Squares.arePlain(sumw[i], sumw2[i]);
            zeroed |= here;
        }
        if (plain && zeroed) {
            return withSquares(name, type, axes, sumw, null, plus(remarks, Squares.ZEROED));
        }
        return new Bins(
                name, type, axes, sumw, plain ? sumw : sumw2, null, remarks, new BitSet(), OptionalDouble.empty());
    }

    private static List<String> plus(List<String> remarks, String remark) {
        return Stream.concat(remarks.stream(), Stream.of(remark)).toList();
    }

    /** Returns the same contents, marked as no counts. They may still be a background or an expectation. */
    public Bins unfit(String reason) {
        return new Bins(name, type, axes, sumw, null, reason, plus(remarks, reason), masked, liveTime);
    }

    /** Takes the bins that were not measured, which must hold 0 already. */
    public Bins masking(BitSet bins) {
        String remark = bins.cardinality() + " of its bins are masked, and so in no sum, plot or test";
        return bins.isEmpty()
                ? this
                : new Bins(name, type, axes, sumw, sumw2, unfit, plus(remarks, remark), bins, liveTime);
    }

    public Bins timed(OptionalDouble seconds) {
        return new Bins(name, type, axes, sumw, sumw2, unfit, remarks, masked, seconds);
    }

    Bins named(String other) {
        return new Bins(other, type, axes, sumw, sumw2, unfit, remarks, masked, liveTime);
    }

    public boolean isMasked(int bin) {
        return masked.get(bin);
    }

    /** Returns a bin's place in sumw or sumw2 as a command takes it: NaN if it is masked, and never -0. */
    double content(double[] contents, int bin) {
        return isMasked(bin) ? Double.NaN : contents[bin] + 0.0;
    }

    /** Returns where a bin lies on one axis, flow included. */
    public int index(int bin, int axis) {
        int rest = bin;
        for (int later = axes.size() - 1; later > axis; later--) {
            rest /= axes.get(later).size();
        }
        return rest % axes.get(axis).size();
    }

    public boolean hasLabels() {
        return axes.stream().anyMatch(axis -> axis.labels() != null);
    }

    /** Returns the bins that belong in no sum or test: the masked ones, and those labelled as sums of others. */
    public BitSet leftOut() {
        BitSet bins = where((axis, index) -> axis.mayHaveTotal() && Cells.isTotal(axis.label(index)));
        bins.or(masked);
        return bins;
    }

    /** Returns the underflow and overflow bins of every axis. */
    public BitSet flow() {
        return where(Axis::isFlow);
    }

    /** Returns the bins whose index on some axis passes a test. */
    private BitSet where(BiPredicate<Axis, Integer> test) {
        BitSet bins = new BitSet();
        int period = sumw.length;
        for (int i = 0; i < axes.size() && period > 0; i++) {
            int stride = period / axes.get(i).size();
            for (int index = 0; index < axes.get(i).size(); index++) {
                if (test.test(axes.get(i), index)) {
                    for (int start = index * stride; start < sumw.length; start += period) {
                        bins.set(start, start + stride);
                    }
                }
            }
            period = stride;
        }
        return bins;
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
            // Most bins of a large map are empty, and finding a place takes divisions.
            if (stored[from] == 0) {
                continue;
            }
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

    /** Returns whether any event had a weight other than 1. */
    public boolean isWeighted() {
        return firstWeighted() >= 0;
    }

    private int firstWeighted() {
        for (int i = 0; sumw2 != null && i < sumw.length; i++) {
            if (!Squares.arePlain(sumw[i], sumw2[i])) {
                return i;
            }
        }
        return -1;
    }

    /** Returns why the contents are neither counts nor weighted sums with their squares, or null if they are. */
    public @Nullable String fault() {
        if (unfit != null) {
            return "histogram '" + name + "': " + unfit;
        }
        for (int i = 0; sumw2 == null && i < sumw.length; i++) {
            if (Double.isNaN(sumw[i])) {
                return "histogram '" + name + "', bin " + i + " holds no number";
            }
            if (!Squares.isCount(sumw[i])) {
                return "histogram '" + name + "', bin " + i + ": count " + sumw[i]
                        + " is not a whole number from 0 to 2^53; a weighted or scaled histogram"
                        + " needs its sumw2, from weighted storage or ROOT's Sumw2";
            }
        }
        return null;
    }

    /** Refuses a histogram that does not hold plain counts. */
    public void requireCounts(String source) {
        requireCounts(source, "");
    }

    void requireCounts(String source, String remedy) {
        int bin = firstWeighted();
        String fault = sumw2 == null || bin < 0
                ? fault()
                : "histogram '" + name + "' is weighted, and plain counts are needed: bin " + bin + " has sumw "
                        + Cells.compact(sumw[bin]) + " and sumw2 " + Cells.compact(sumw2[bin]);
        if (fault != null) {
            throw new IllegalArgumentException(source + ", " + fault + remedy);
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
        BitSet flow = flow();
        List<Axis> inner =
                axes.stream().map(axis -> axis.withFlow(false, false)).toList();
        BitSet innerMask = new BitSet();
        for (int bin = flow.nextClearBit(0), kept = 0; bin < masked.length(); bin = flow.nextClearBit(bin + 1)) {
            innerMask.set(kept++, isMasked(bin));
        }
        double[] squares = sumw2 == null ? null : without(flow, sumw2);
        return new Bins(name, type, inner, without(flow, sumw), squares, unfit, remarks, innerMask, liveTime);
    }

    public boolean isFlow(int bin) {
        return IntStream.range(0, axes.size()).anyMatch(axis -> axes.get(axis).isFlow(index(bin, axis)));
    }

    private static double[] without(BitSet dropped, double[] values) {
        double[] kept = new double[values.length - dropped.cardinality()];
        for (int from = dropped.nextClearBit(0), to = 0; to < kept.length; from = dropped.nextClearBit(from + 1)) {
            kept[to++] = values[from];
        }
        return kept;
    }
}
