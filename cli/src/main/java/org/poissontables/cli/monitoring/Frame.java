package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.poissontables.Counts;
import org.poissontables.cli.monitoring.AlarmRows.Mark;
import org.poissontables.monitor.Trigger;
import org.poissontables.monitor.Window;
import org.poissontables.monitor.doubts.Doubts;

/**
 * The latest samples, which a trigger takes many at a time. A window may have started any time ago, so this also keeps
 * the marks of just those older samples at which one still can.
 */
final class Frame {
    private static final int SIZE = 1024;

    interface Alarms {
        void write(Window window, Mark first, Mark last) throws IOException;
    }

    private final Trigger trigger;
    private final boolean hasMeans;
    private final boolean oneByOne;
    private final Doubts doubts;
    private final long[] counts = new long[SIZE];
    private final double[] scales = new double[SIZE];
    private final List<Mark> recent = new ArrayList<>();
    private long[] starts = {};
    private List<Mark> ofStarts = List.of();
    private long firstRecent;
    private int tested;
    private int size;

    Frame(Trigger trigger, boolean hasMeans, boolean hasExposures, Doubts doubts) {
        this.trigger = trigger;
        this.hasMeans = hasMeans;
        oneByOne = hasExposures && !hasMeans;
        this.doubts = doubts;
    }

    /** Adds a sample, and returns whether the frame must be tested before the next. */
    boolean add(long count, double meanOrExposure, Mark mark) {
        if (size == SIZE) {
            size = 0;
            tested = 0;
            // Smooth input keeps very many starts, which are then sorted out less often.
            if (recent.size() >= starts.length) {
                forgetMarks();
            }
        }
        counts[size] = count;
        scales[size++] = meanOrExposure;
        recent.add(mark);
        return size == SIZE || oneByOne;
    }

    /** Tests the samples that are waiting. */
    void test(Alarms alarms) throws IOException {
        while (tested < size) {
            Counts frame = Counts.of(counts).slice(0, size);
            int fired;
            if (oneByOne) {
                fired = trigger.updateWithExposure(counts[tested], scales[tested]) ? tested : -1;
            } else {
                fired = hasMeans ? trigger.firstAlarm(frame, tested, scales) : trigger.firstAlarm(frame, tested);
            }
            for (int end = fired < 0 ? size : fired + 1; tested < end; tested++) {
                doubts.add(counts[tested], scales[tested], tested == fired);
            }
            if (fired >= 0) {
                Window window = trigger.window();
                alarms.write(window, mark(window.start()), mark(window.end()));
            }
        }
    }

    /** Returns how many samples were ever added. */
    long samples() {
        return firstRecent + recent.size();
    }

    private void forgetMarks() {
        long[] possible = trigger.possibleStarts();
        ofStarts = Arrays.stream(possible).mapToObj(this::mark).toList();
        starts = possible;
        firstRecent = samples();
        recent.clear();
    }

    private Mark mark(long sample) {
        return sample >= firstRecent
                ? recent.get((int) (sample - firstRecent))
                : ofStarts.get(Arrays.binarySearch(starts, sample));
    }
}
