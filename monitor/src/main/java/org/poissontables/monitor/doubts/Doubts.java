package org.poissontables.monitor.doubts;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What a stream shows against its trigger's false-alarm rate, which holds only for Poisson counts about the right mean.
 * Each limit lies far beyond chance, and one burst of up to 500 samples after a quiet stretch raises no doubt. A doubt
 * stays as it was first found. One thread owns it.
 */
public final class Doubts {
    private static final int LONGEST_BURST = 500;
    private static final int SLOTS = 8;
    /** A stream that alarms twice this early has shown no quiet for a burst to stand out from. */
    private static final int OPENING = 20;

    private static final int PAIRS_IN_BLOCK = 16;
    private static final int VOTES = 8;
    /** What quiet blocks can save up against the votes of a long, ragged burst. */
    private static final int CREDIT = 24;

    private final double falseAlarmRate;
    private final long slotWidth;
    /** The alarms of the latest stretches, of which {@link #SLOTS} make a burst. */
    private final long[] slots = new long[SLOTS + 1];

    private long samples;
    private long alarms;
    private long mostInBurst;
    private boolean openedQuietly = true;
    private int slot;
    private long inSlot;

    private long lastCount;
    private double lastScale;
    private int pairs;
    private double squares;
    private final Votes more = new Votes();
    private final Votes less = new Votes();

    private boolean neverFell = true;
    private int rises;
    private long factor;
    private int multiples;

    private @Nullable String ofPromise;
    private @Nullable String ofCounts;

    /** Takes a trigger's false-alarm rate, and the samples for which a burst stays in its baseline. */
    public Doubts(double falseAlarmRate, long memory) {
        this.falseAlarmRate = falseAlarmRate;
        slotWidth = (LONGEST_BURST + memory) / SLOTS + 1;
    }

    /** Takes the next sample. Its mean is in proportion to {@code scale}: the mean itself, or the exposure. */
    public void add(long count, double scale, boolean fired) {
        if (++inSlot == slotWidth) {
            inSlot = 0;
            slot = (slot + 1) % slots.length;
            slots[slot] = 0;
        }
        if (++samples % 2 == 0) {
            addPair(count, scale);
        }
        if (ofCounts == null && (neverFell || factor != 1)) {
            addValue(count, scale);
        }
        if (fired && ofPromise == null) {
            addAlarm();
        }
        lastCount = count;
        lastScale = scale;
    }

    /** Returns the first sign that the false-alarm rate does not hold, as a clause for a person. */
    public Optional<String> ofPromise() {
        return Optional.ofNullable(ofPromise);
    }

    /** Returns the first sign that the values are no counts at all, likewise. */
    public Optional<String> ofCounts() {
        return Optional.ofNullable(ofCounts);
    }

    /** The stretch with the most alarms may be a real burst, so only the others are held against chance. */
    private void addAlarm() {
        slots[slot]++;
        openedQuietly &= ++alarms < 2 || samples > OPENING;
        mostInBurst = Math.max(mostInBurst, LongStream.of(slots).sum());
        double chance = falseAlarmRate * (double) samples;
        if (alarms - (openedQuietly ? mostInBurst : 0) > 10 + 3 * chance) {
            ofPromise = String.format(
                    Locale.ROOT,
                    "alarms far outnumber chance, with %d in %d samples where it gives about %.2g",
                    alarms,
                    samples,
                    chance);
            if (Math.max(more.lead, less.lead) > 1) {
                ofPromise += ", and " + variation();
            }
        }
    }

    /**
     * Given their sum, the first of two Poisson counts is binomial, whatever the rate. So its squared distance from its
     * share, over that variance, averages 1. Blocks of pairs vote, and a burst can sway only the few that it is in.
     */
    private void addPair(long count, double scale) {
        double sum = (double) lastCount + (double) count;
        double share = lastScale / (lastScale + scale);
        double variance = sum * share * (1 - share);
        // Fewer counts say nothing of their spread.
        if (!(variance > 0.4)) {
            return;
        }
        double distance = (double) lastCount - sum * share;
        squares += distance * distance / variance;
        if (++pairs == PAIRS_IN_BLOCK) {
            // Chance gives each vote to about one block in 30.
            double dispersion = squares / pairs;
            more.add(dispersion > 1.8, dispersion);
            less.add(dispersion < 0.45, dispersion);
            pairs = 0;
            squares = 0;
            if (ofPromise == null && Math.max(more.lead, less.lead) >= VOTES) {
                ofPromise = variation();
            }
        }
    }

    private String variation() {
        Votes winner = more.lead > less.lead ? more : less;
        return String.format(
                Locale.ROOT,
                "neighbouring samples vary far %s than Poisson counts, with about %.2g times their variance",
                more.lead > less.lead ? "more" : "less",
                winner.sum / (double) winner.blocks);
    }

    private void addValue(long count, double scale) {
        double rise = (double) count * lastScale - (double) lastCount * scale;
        neverFell &= rise >= 0;
        rises += rise > 0 && count > lastCount ? 1 : 0;
        // A stuck counter is a multiple of itself, which shows no factor.
        if (count > 0 && count != lastCount) {
            factor = BigInteger.valueOf(factor).gcd(BigInteger.valueOf(count)).longValue();
            multiples++;
        }
        if (neverFell && rises >= 16) {
            ofCounts = "its values only rise, as times or running totals do";
        } else if (multiples >= 12 && multiples * Math.log((double) factor) > 21) {
            ofCounts = "its values all share the factor " + factor + ", as a rate or a scaled count does";
        }
    }

    /** By how many the blocks that voted one way lead those that did not, and the dispersions that they saw. */
    private static final class Votes {
        private int lead;
        private long blocks;
        private double sum;

        void add(boolean voted, double dispersion) {
            lead = voted ? Math.min(VOTES, lead + 1) : Math.max(-CREDIT, lead - 1);
            blocks += voted ? 1 : 0;
            sum += voted ? dispersion : 0;
        }
    }
}
