package org.poissontables.monitor.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.poissontables.Counts;
import org.poissontables.InvalidValueException;

/**
 * Copies of the good runs, packed because many are held at once and most bins are empty or faint. An empty bin takes a
 * bit, and a count takes a byte for every seven of its bits, the lowest first, with the sign set on all but the last.
 */
public final class GoodRuns {
    private final List<BitSet> filled = new ArrayList<>();
    private final List<byte[]> packed = new ArrayList<>();
    private final List<Double> exposures = new ArrayList<>();

    /** The first bin, and the one after the last. */
    public int first;

    public int end;

    /** Copies a run, with an exposure of 0 where none is known. */
    public void add(Counts run, double exposure) {
        if (size() == 0) {
            first = run.first();
            end = first + run.size();
        } else if ((exposure > 0) != hasExposures()) {
            throw new IllegalArgumentException("either every good run has an exposure, or none has");
        }
        sameBins(run, first, end);
        double[] block = new double[512];
        BitSet bins = new BitSet();
        byte[] bytes = {};
        int size = 0;
        for (int from = first, length; from < end; from += length) {
            length = run.read(from, block);
            if (bytes.length - size < Long.BYTES * length) {
                bytes = Arrays.copyOf(bytes, 2 * size + Long.BYTES * block.length);
            }
            for (int i = 0; i < length; i++) {
                for (long rest = (long) block[i]; rest > 0; rest >>= 7) {
                    bins.set(from + i);
                    bytes[size++] = (byte) (rest < 0x80 ? rest : rest | 0x80);
                }
            }
        }
        filled.add(bins);
        packed.add(Arrays.copyOf(bytes, size));
        exposures.add(exposure);
    }

    static Counts sameBins(Counts run, int first, int end) {
        if (run.first() != first || run.size() != end - first) {
            throw new IllegalArgumentException(
                    "this run has " + run + ", but the good runs have the bins " + first + " to " + (end - 1));
        }
        return run;
    }

    public int size() {
        return packed.size();
    }

    public boolean hasExposures() {
        return exposures.get(0) > 0;
    }

    /** Takes a bin that is not empty. */
    interface Visitor {
        void visit(int bin, double count);
    }

    void forEach(int run, Visitor visitor) {
        BitSet bins = filled.get(run);
        byte[] bytes = packed.get(run);
        int next = 0;
        for (int bin = bins.nextSetBit(0); bin >= 0; bin = bins.nextSetBit(bin + 1)) {
            long count = 0;
            int shift = 0;
            do {
                count |= (bytes[next] & 0x7FL) << shift;
                shift += 7;
            } while (bytes[next++] < 0);
            visitor.visit(bin, (double) count);
        }
    }

    /** Writes a run's counts by bin number, with 0 for the bins that are left out. */
    double[] unpack(int run, boolean[] leftOut, double[] counts) {
        Arrays.fill(counts, 0, end, 0);
        forEach(run, (bin, count) -> counts[bin] = leftOut[bin] ? 0 : count);
        return counts;
    }

    /** Adds all runs to {@code sums}, but for the bins that are left out. */
    double[] sum(boolean[] leftOut, double[] sums) {
        for (int run = 0; run < size(); run++) {
            forEach(run, (bin, count) -> {
                if (count > 0x1p53 - sums[bin]) {
                    throw new InvalidValueException(
                            "the good runs' counts in bin " + bin + " add up to more than 2^53");
                }
                sums[bin] += leftOut[bin] ? 0 : count;
            });
        }
        return sums;
    }

    /** Returns the exposures, or else the totals without the bins that are left out. */
    public double[] exposuresOrTotals(boolean[] leftOut) {
        double[] each = exposures.stream().mapToDouble(Double::doubleValue).toArray();
        for (int i = 0; i < size() && !hasExposures(); i++) {
            int run = i;
            forEach(run, (bin, count) -> each[run] += leftOut[bin] ? 0 : count);
        }
        return each;
    }

    /** Returns each run's factor from the sums to its expectation: by exposures, or else by most of its bins. */
    double[] scales(boolean[] masked, double[] sums) {
        double[] scales = exposuresOrTotals(masked);
        double all = Arrays.stream(scales).sum();
        double[] counts = new double[hasExposures() ? 0 : end];
        Arrays.setAll(
                scales,
                run -> hasExposures()
                        ? scales[run] / all
                        : Stretches.scale(unpack(run, masked, counts), sums, end, scales[run] / all));
        return scales;
    }
}
