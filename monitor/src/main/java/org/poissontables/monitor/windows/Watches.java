package org.poissontables.monitor.windows;

import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.monitor.Window;

/** A trigger's one or two sides, given each sample's means. It numbers the samples, and keeps the hold-off. */
public final class Watches {
    /** The most samples that {@link #firstToFire} takes. */
    public static final int MOST_AT_ONCE = Screen.MOST;

    private final long holdOff;
    private final Watch first;
    private final @Nullable Watch second;

    private long samples;
    private long untested;
    private long testedFrom;
    private @Nullable Watch fired;
    private long firedAt;

    public Watches(List<Departure> departures, Threshold threshold, long holdOff) {
        this.holdOff = holdOff;
        first = new Watch(departures.get(0), threshold);
        second = departures.size() > 1 ? new Watch(departures.get(1), threshold) : null;
    }

    /** Takes a sample, and returns whether it fires. The second mean is for deficits, if both sides are watched. */
    public boolean fires(double count, double firstMean, double secondMean) {
        if (samples++ < testedFrom) {
            untested++;
            return false;
        }
        Watch firing = first.fires(count, firstMean) ? first : null;
        if (second != null && second.fires(count, secondMean)) {
            firing = firing == null || second.sigmas() > firing.sigmas() ? second : firing;
        }
        if (firing != null) {
            fired = firing;
            firedAt = samples - 1;
            restart();
            testedFrom = samples + Math.min(holdOff, Long.MAX_VALUE - samples);
        }
        return firing != null;
    }

    /** Takes samples up to the first that fires, and returns its index, or −1. */
    public int firstToFire(double[] counts, double[] means, int length) {
        int nextScreen = 0;
        int pause = Screen.FEWEST;
        for (int i = 0; i < length; i++) {
            if (i >= nextScreen && length - i >= Screen.FEWEST && samples >= testedFrom) {
                // Screens that keep stopping early cost more than they save.
                nextScreen = i + pause;
                pause *= 2;
                i = takeCleared(counts, means, i, length);
            }
            if (i < length && fires(counts[i], means[i], means[i])) {
                return i;
            }
        }
        return -1;
    }

    /** Takes samples as long as they surely do not fire, and returns the index of the next. */
    private int takeCleared(double[] counts, double[] means, int from, int to) {
        int inDoubt = first.firstInDoubt(counts, means, from, to);
        if (second != null) {
            inDoubt = Math.min(inDoubt, second.firstInDoubt(counts, means, from, to));
            second.takeCleared(counts, means, from, inDoubt);
        }
        first.takeCleared(counts, means, from, inDoubt);
        samples += inDoubt - from;
        return inDoubt;
    }

    /** Takes a sample that is not tested, and adds nothing to the windows that span it. */
    public void passOver() {
        samples++;
        untested++;
        first.passOver();
        if (second != null) {
            second.passOver();
        }
    }

    /** Forgets every start. */
    public void restart() {
        first.restart();
        if (second != null) {
            second.restart();
        }
    }

    public void endHoldOff() {
        testedFrom = 0;
    }

    public void setDispersion(double ratio) {
        first.setDispersion(ratio);
        if (second != null) {
            second.setDispersion(ratio);
        }
    }

    /** Returns the side that fired last. */
    public Watch fired() {
        if (fired == null) {
            throw new IllegalStateException("the trigger has not fired");
        }
        return fired;
    }

    public Window window() {
        return fired().window(firedAt);
    }

    public LongStream starts() {
        return LongStream.concat(first.starts(samples), second == null ? LongStream.empty() : second.starts(samples));
    }

    public long samples() {
        return samples;
    }

    public long tested() {
        return samples - untested;
    }
}
