package org.poissontables.monitor.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.monitor.Region;

/**
 * A run's regions at one scale. Blocks are taken by |z|, passing over any that overlaps one already taken. A fault
 * seldom fills an aligned block, so each block's edges are fitted, and a deficit that falls a little short is tested
 * again with those edges. An excess is not, or every cosmic ray would alarm. Touching boxes of one sign then join.
 */
public final class Faults {
    /** How far the log-likelihood may fall before an edge stops looking further. */
    private static final double HEALTHY_GAP = 10;
    /** A dead bin is low at any scale, so it counts for little against one. */
    private static final double DEAD_WEIGHT = 0.1;

    public final double scale;

    private final Finder finder;
    private final Blocks blocks;
    private final Bands bands;
    private final double[] counts;
    private final double fewest;
    private final List<Piece> pieces = new ArrayList<>();
    /** By bin: the place from 1 of the piece that took it, or 0. */
    private final int[] takenBy;

    private double blamed;

    private record Seed(int block, double z) {}

    /** A box that was taken, and then the region that grows from it until that joins an earlier one. */
    private static final class Piece {
        final int place;
        Box box;
        int bins;
        double z;

        @Nullable
        Piece joined;

        Piece(int place, Box box, double z) {
            this.place = place;
            this.box = box;
            this.z = z;
            bins = box.area();
        }
    }

    public Faults(Finder finder, double[] counts, double scale) {
        this.finder = finder;
        this.counts = counts;
        this.scale = scale;
        blocks = finder.blocks;
        bands = finder.bands;
        fewest = finder.fewest(scale);
        takenBy = new int[blocks.bins];
        for (Seed seed : seeds()) {
            Box block = blocks.box(seed.block);
            if (isFree(block)) {
                Box box = blocks.inner.holds(block) ? fitted(block) : block;
                double z = box.equals(block) ? seed.z : z(box, seed.block);
                if (Math.abs(seed.z) > finder.threshold || Math.abs(z) > finder.fittedThreshold) {
                    take(box, larger(seed.z, z));
                }
            }
        }
    }

    private static double larger(double z, double other) {
        return Math.abs(other) > Math.abs(z) ? other : z;
    }

    /** Returns the blocks that stand out, the worst first and then the smallest. */
    private List<Seed> seeds() {
        List<Seed> seeds = new ArrayList<>();
        for (int block = nextDoubtful(0); block < counts.length; block = nextDoubtful(block + 1)) {
            double z = Bands.z(counts[block], bands.counts[block], scale * bands.low[block], scale * bands.high[block]);
            if (finder.standsOut(z)) {
                seeds.add(new Seed(block, z));
            }
        }
        seeds.sort(Comparator.comparingDouble(seed -> -Math.abs(seed.z)));
        return seeds;
    }

    /** Nearly all of a search is spent in this loop, so it is kept apart, where the JIT compiles it early and well. */
    private int nextDoubtful(int from) {
        for (int block = from; block < counts.length; block++) {
            double expected = scale * bands.counts[block];
            // The first test spares reading the band.
            if (finder.mayStandOut(counts[block], expected, expected, fewest)
                    && finder.mayStandOut(
                            counts[block], bands.low[block] * expected, bands.high[block] * expected, fewest)) {
                return block;
            }
        }
        return counts.length;
    }

    private boolean isFree(Box box) {
        return pieces.isEmpty() || bins(box).allMatch(bin -> takenBy[bin] == 0);
    }

    private IntStream bins(Box box) {
        int width = box.length(1);
        return IntStream.range(0, box.area())
                .map(i -> (box.top() + i / width) * blocks.columns + box.left() + i % width);
    }

    private Box fitted(Box block) {
        Box box = block;
        for (int round = 0; round < 3; round++) {
            Box before = box;
            for (int axis = 0; axis < 2; axis++) {
                box = withEdge(withEdge(box, axis, 1), axis, -1);
            }
            if (box.equals(before)) {
                break;
            }
        }
        return box;
    }

    /** Moves an edge, by at most the box's length, to where the box's ratio explains the counts best against 1. */
    private Box withEdge(Box box, int axis, int step) {
        double ratio = (blocks.sum(counts, box) + 0.5) / (scale * blocks.sum(bands.counts, box) + 0.5);
        double log = Math.log(ratio);
        int start = step > 0 ? box.first(axis) : box.last(axis);
        int edge = start;
        double gain = 0;
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 2 * box.length(axis); i++) {
            Box slice = box.with(axis, start + i * step, start + i * step);
            if (i >= box.length(axis) && !(gain > best - HEALTHY_GAP && blocks.inner.holds(slice) && isFree(slice))) {
                break;
            }
            gain += blocks.sum(counts, slice) * log - (ratio - 1) * scale * blocks.sum(bands.counts, slice);
            if (gain > best) {
                best = gain;
                edge = start + i * step;
            }
        }
        return box.with(axis, start, edge);
    }

    /** A fitted box has no band of its own, so it takes the widest of its seed and the blocks like it. */
    private double z(Box box, int seed) {
        int[] like = blocks.like(box).toArray();
        double low = Arrays.stream(like).mapToDouble(block -> bands.low[block]).reduce(bands.low[seed], Math::min);
        double high =
                Arrays.stream(like).mapToDouble(block -> bands.high[block]).reduce(bands.high[seed], Math::max);
        return Bands.z(blocks.sum(counts, box), blocks.sum(bands.counts, box), scale * low, scale * high);
    }

    private void take(Box box, double z) {
        Piece piece = new Piece(pieces.size() + 1, box, z);
        pieces.add(piece);
        bins(box).forEach(bin -> takenBy[bin] = piece.place);
        blamed += box.area() * (blocks.sum(counts, box) == 0 ? DEAD_WEIGHT : 1);
        for (int axis = 0; axis < 2 && blocks.inner.holds(box); axis++) {
            for (int beside : new int[] {box.first(axis) - 1, box.last(axis) + 1}) {
                Box rim = box.with(axis, beside, beside);
                if (blocks.inner.holds(rim)) {
                    bins(rim).filter(bin -> takenBy[bin] > 0).forEach(bin -> join(piece.place, takenBy[bin]));
                }
            }
        }
    }

    private Piece whole(int place) {
        Piece piece = pieces.get(place - 1);
        while (piece.joined != null) {
            piece = piece.joined;
        }
        return piece;
    }

    /** Joins two regions unless their box would be mostly healthy, as that of a dead row and a dead column is. */
    private void join(int place, int otherPlace) {
        Piece one = whole(Math.min(whole(place).place, whole(otherPlace).place));
        Piece other = whole(Math.max(whole(place).place, whole(otherPlace).place));
        Box box = one.box.around(other.box);
        if (one.place != other.place && one.z * other.z > 0 && box.area() <= 2L * (one.bins + other.bins)) {
            other.joined = one;
            one.box = box;
            one.bins += other.bins;
            one.z = larger(one.z, other.z);
        }
    }

    /** Returns the number of bins in regions, or less if they are dead. */
    double blamed() {
        return blamed;
    }

    /** Tries the totals of the bins outside the regions that are chosen by their z, if they have any counts. */
    Faults without(DoublePredicate chosen) {
        double count = 0;
        double reference = 0;
        for (int bin = 0; bin < blocks.bins; bin++) {
            if (takenBy[bin] == 0 || !chosen.test(pieces.get(takenBy[bin] - 1).z)) {
                count += counts[bin];
                reference += bands.counts[bin];
            }
        }
        return count > 0 && reference > 0 ? new Faults(finder, counts, count / reference) : this;
    }

    /** Returns the regions, the worst first. */
    public List<Region> regions() {
        return pieces.stream()
                .filter(piece -> piece.joined == null)
                .sorted(Comparator.comparingDouble(piece -> -Math.abs(piece.z)))
                .map(piece -> blocks.region(
                        piece.box, blocks.sum(counts, piece.box), scale * blocks.sum(bands.counts, piece.box), piece.z))
                .toList();
    }
}
