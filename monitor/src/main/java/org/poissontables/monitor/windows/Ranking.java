package org.poissontables.monitor.windows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.poissontables.monitor.Window;

/**
 * The best windows of a histogram that do not overlap. The bins are halved again and again, so that every window
 * crosses one middle or lies in one short piece, and the best of each kind waits in a queue. Taking a window can only
 * make the others worse. So one that reaches the front is the next best, unless it overlaps a taken one, and only then
 * is its kind searched again.
 */
public final class Ranking {
    /** A piece of up to this many bins is searched whole. */
    private static final int SHORT = 4096;
    /** Stands for the middle of such a piece. */
    private static final int ANYWHERE = -1;

    private static final Comparator<Candidate> BEST_FIRST = Comparator.<Candidate>comparingDouble(
                    candidate -> -Math.abs(candidate.best().z()))
            .thenComparingLong(candidate -> candidate.best().start());

    private final Search search;
    private final Queue<Candidate> queue = new PriorityQueue<>(BEST_FIRST);
    /** The stretches of bins that no window has taken: from the first of each to the bin after its last. */
    private final NavigableMap<Integer, Integer> free = new TreeMap<>();

    /** The best window from {@code from} to before {@code to}, of those that cross a middle. */
    private record Candidate(int from, int middle, int to, Window best) {}

    /** Takes the bins from {@code from} to before {@code to}. */
    public Ranking(Search search, int from, int to) {
        this.search = search;
        free.put(from, to);
        divide(from, to);
    }

    private void divide(int from, int to) {
        int middle = to - from <= SHORT ? ANYWHERE : (from + to) >>> 1;
        searchFreeBins(from, middle, to);
        if (middle != ANYWHERE) {
            divide(from, middle);
            divide(middle, to);
        }
    }

    /** Returns the best windows, or all if they are fewer. */
    public List<Window> top(int windows) {
        List<Window> top = new ArrayList<>();
        for (Candidate next; (next = queue.poll()) != null; ) {
            Window best = next.best();
            Map.Entry<Integer, Integer> stretch = free.floorEntry((int) best.start());
            if (best.end() < stretch.getValue()) {
                top.add(best);
                if (top.size() == windows) {
                    break;
                }
                free.put(stretch.getKey(), (int) best.start());
                free.put((int) best.end() + 1, stretch.getValue());
            }
            searchFreeBins(next.from(), next.middle(), next.to());
        }
        return List.copyOf(top);
    }

    private void searchFreeBins(int from, int middle, int to) {
        free.subMap(free.floorKey(from), true, to, false).forEach((start, end) -> {
            int first = Math.max(from, start);
            int last = Math.min(to, end);
            if (middle == ANYWHERE) {
                offer(first, middle, last, search.best(first, last, 0));
            } else if (first < middle && middle < last) {
                offer(first, middle, last, search.bestAcross(first, middle, last));
            }
        });
    }

    private void offer(int from, int middle, int to, @Nullable Window best) {
        if (best != null) {
            queue.add(new Candidate(from, middle, to, best));
        }
    }
}
