package org.poissontables.cli.monitoring.check;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.BinPlaces;
import org.poissontables.cli.input.Place;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.model.Bins;

/** One histogram of one run, read whole. */
final class RunCounts {
    final String source;
    /** Says which column was read. */
    final String column;

    final long[] counts;
    /** The bins that were not measured, or are sums of others. */
    final BitSet absent = new BitSet();

    private final @Nullable Bins histogram;
    private final boolean labelsLead;
    /** For delimited text, a hash of each row's labels, unless they tell no rows apart. */
    private long[] labels = {};

    RunCounts(String source, BinCounts bins) throws IOException {
        this.source = source;
        histogram = bins.rows() instanceof BinRows rows ? rows.histogram() : null;
        BinPlaces places = bins.places(column -> false);
        labelsLead = places.startColumn() < bins.column();
        column = bins.describe();
        BinPlaces.Plane plane = places.plane().orElse(null);
        LongStream.Builder all = LongStream.builder();
        LongStream.Builder hashes = LongStream.builder();
        int[] bin = {0};
        bins.rows().forEach(() -> {
            absent.set(bin[0], !bins.takesPart());
            all.add(absent.get(bin[0]) ? 0 : bins.count("check"));
            if (histogram == null) {
                hashes.add(plane == null ? hash(places.inRow(bin[0])) : 1_000_003 * hash(plane.x()) + hash(plane.y()));
            }
            bin[0]++;
        });
        counts = all.build().toArray();
        long[] found = hashes.build().toArray();
        if (places.startColumn() >= 0 && Arrays.stream(found).anyMatch(hash -> hash != found[0])) {
            labels = found;
        }
    }

    /** A number is the same label however it is written. */
    private static long hash(Place place) {
        double number = Double.isNaN(place.low()) ? Place.numberOrNaN(place.label()) : place.low();
        return Double.isNaN(number)
                ? place.label().hashCode()
                : Double.doubleToLongBits(number + 0.0) + 31L * Double.hashCode(place.high());
    }

    OptionalDouble liveTime() {
        return histogram == null ? OptionalDouble.empty() : histogram.liveTime();
    }

    /** Returns the number of its axes, or 0 for delimited text. */
    int axes() {
        return histogram == null ? 0 : histogram.axes().size();
    }

    /** Returns whether no bin outside a mask has a count. */
    boolean isEmpty(BitSet masked) {
        for (int bin = masked.nextClearBit(0); bin < counts.length; bin = masked.nextClearBit(bin + 1)) {
            if (counts[bin] > 0) {
                return false;
            }
        }
        return true;
    }

    /** A column after the counts may be an error and no label, so it tells only if the rows are in another order. */
    private boolean labelsDiffer(RunCounts run) {
        if (labels.length != run.labels.length || Arrays.equals(labels, run.labels)) {
            return false;
        }
        return (labelsLead && run.labelsLead) || Arrays.equals(sorted(labels), sorted(run.labels));
    }

    private static long[] sorted(long[] values) {
        return Arrays.stream(values).sorted().toArray();
    }

    void requireBinningOf(RunCounts run) {
        String difference = null;
        if (histogram != null && run.histogram != null) {
            difference = histogram.difference(run.histogram);
        } else if (counts.length != run.counts.length) {
            difference = counts.length + " bins against " + run.counts.length;
        } else if (labelsDiffer(run)) {
            difference = "bin " + Arrays.mismatch(labels, run.labels) + ", counted from 0, has another label";
        }
        if (difference != null) {
            throw new IllegalArgumentException(source + " has other binning than " + run.source + ": " + difference);
        }
    }
}
