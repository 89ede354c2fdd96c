package org.poissontables.cli.monitoring;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.poissontables.cli.monitoring.Samples.Mark;
import org.poissontables.monitor.Trigger;

/** A window may have started any time ago. This keeps the marks of just those samples at which one still can. */
final class StartMarks {
    private static final int RECENT = 128;

    private final Trigger trigger;
    private final Mark[] recent = new Mark[RECENT];
    private Map<Long, Mark> older = new HashMap<>();
    private long firstRecent;
    private int size;

    StartMarks(Trigger trigger) {
        this.trigger = trigger;
    }

    /** Takes the mark of the sample that the trigger gets next. */
    void add(Mark mark) {
        if (size == RECENT) {
            Map<Long, Mark> kept = new HashMap<>();
            for (long start : trigger.possibleStarts()) {
                kept.put(start, of(start));
            }
            older = kept;
            firstRecent += size;
            size = 0;
        }
        recent[size++] = mark;
    }

    Mark of(long sample) {
        return sample >= firstRecent ? recent[(int) (sample - firstRecent)] : Objects.requireNonNull(older.get(sample));
    }
}
