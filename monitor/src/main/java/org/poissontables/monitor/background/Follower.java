package org.poissontables.monitor.background;

import org.poissontables.monitor.background.Forecast.Block;

/**
 * Follows a rate that moves, without learning the bursts on top of it.
 *
 * <p>Samples form blocks as long as the longest burst. A burst then shows by the end of the block after the one in
 * which it began, so a block is learned only then, and only if neither was part of an event. An event starts with an
 * alarm, or with a block far from its forecast on a side that nobody watches. It lasts until the counts are back. If
 * they stay away it is a step, and learning starts afresh.
 */
public final class Follower {
    /** Nothing is tested until this many blocks, and this many samples, are learned. */
    private static final int FIRST_BLOCKS = 8;

    private static final int FIRST_SAMPLES = 16;
    /** Samples with no count say nothing of the dispersion, so it waits this long for one. */
    private static final int FIRST_EMPTY_SAMPLES = 64;
    /** An event of so many blocks is a step. */
    private static final int STEP_BLOCKS = 16;
    /** A block this far from its forecast is not background, alarm or no alarm. */
    private static final double ODD_SIGMAS = 5;
    /** An event is over once the counts are this near to the forecast. */
    private static final double BACK_SIGMAS = 2;
    /** The dispersion in use changes in steps of this share, since each change makes a trigger retest its windows. */
    private static final double DISPERSION_STEP = 0.02;

    private final int width;
    private final Forecast forecast;
    private final Dispersion neighbours;

    private Block current = new Block();
    private Block previous = new Block();
    private boolean isPreviousQuiet;
    private int filled;
    /** The number of the current block's first sample, since the last fresh start. */
    private double start;

    private double lastCount;
    private double lastExposure;
    private long learned;
    /** The blocks that were not learned, since the last that was and held a count. */
    private int setAside;

    private long unexposed;
    private long restarts;

    // The cautious rates at the start of this block, and their change with each sample.
    private double high = Double.NaN;
    private double low = Double.NaN;
    private double highSlope;
    private double lowSlope;
    private double dispersion = 1;

    /** 1 during an excess, −1 during a deficit, and else 0. */
    private int eventSign;

    private boolean isReported;
    private int eventBlocks;
    /** An event is judged on stretches of this many blocks, since a faint one does not show in a single block. */
    private int stretchBlocks;

    private double stretchCount;
    private double stretchMean;

    /** Takes the longest burst, in samples. */
    public Follower(int width) {
        this.width = width;
        forecast = new Forecast(width);
        neighbours = new Dispersion(width);
    }

    /** Returns the next sample's rate for the test of an excess or of a deficit, or NaN if there is none yet. */
    public double rate(boolean excess) {
        return rateAt(filled, excess);
    }

    private double rateAt(double sample, boolean excess) {
        double rate = excess ? high + highSlope * sample : low + lowSlope * sample;
        return rate < 0 ? 0 : rate;
    }

    /** Returns the factor by which a window's variance is to be taken as larger than its mean. */
    public double dispersion() {
        return dispersion;
    }

    /** Returns whether an event that has had its alarm is still going on. */
    public boolean isInReportedEvent() {
        return isReported;
    }

    /** Returns how often it has started afresh by itself. */
    public long restarts() {
        return restarts;
    }

    /** Starts an event, for a window of so many samples that ends with the next to be added. */
    public void alarm(boolean excess, long samples) {
        startEvent(excess ? 1 : -1, (int) Math.min(STEP_BLOCKS / 2, (samples - 1) / width + 1));
        isReported = true;
    }

    private void startEvent(int sign, int blocks) {
        eventSign = sign;
        eventBlocks = 0;
        stretchBlocks = blocks;
        stretchCount = 0;
        stretchMean = 0;
    }

    /** Notes a sample with no exposure. After a long run of those, the rate may be anywhere. */
    public void passOver() {
        if (++unexposed > (long) STEP_BLOCKS * width && !Double.isNaN(high)) {
            startAfresh();
        }
    }

    /** Takes a sample whose exposure is above 0. */
    public void add(double count, double exposure) {
        Block block = current;
        if (lastExposure > 0) {
            double difference = count * lastExposure - lastCount * exposure;
            block.squares += difference * difference / (exposure * lastExposure);
            block.poissonSquares += count + lastCount;
        }
        lastCount = count;
        lastExposure = exposure;
        unexposed = 0;
        block.count += count;
        block.exposure += exposure;
        block.time += exposure * filled;
        if (++filled == width) {
            endBlock(block);
        }
    }

    private void endBlock(Block block) {
        double middle = block.time / block.exposure;
        block.time = start + middle;
        // A line needs two points.
        block.isScored = learned >= 2;
        forecast.score(block);
        boolean isQuiet = Double.isNaN(high) || isQuiet(block, middle);
        boolean isSound = true;
        if (isQuiet && isPreviousQuiet) {
            forecast.learn(previous, neighbours.measured());
            isSound = neighbours.learn(previous, !Double.isNaN(high));
            learned++;
            setAside = previous.count > 0 ? 0 : setAside;
        } else if (learned > 0) {
            setAside++;
        }
        // Events that leave no counts to learn between them are the background too.
        if (!isSound || (eventSign == 0 ? setAside : eventBlocks) >= STEP_BLOCKS) {
            startAfresh();
            return;
        }
        start += width;
        int fewestSamples = forecast.level() > 0 ? FIRST_SAMPLES : FIRST_EMPTY_SAMPLES;
        if (learned >= FIRST_BLOCKS && learned * width >= fewestSamples) {
            setRates(block.count == 0);
        }
        isPreviousQuiet = isQuiet;
        current = previous;
        previous = block;
        startBlock();
    }

    /** Returns whether a block is no part of an event, and starts or ends one. */
    private boolean isQuiet(Block block, double middle) {
        double most = block.exposure * rateAt(middle, true);
        double least = block.exposure * rateAt(middle, false);
        if (eventSign == 0) {
            boolean isOdd = block.count > most
                    ? departs(block.count, most, ODD_SIGMAS)
                    : block.count < least && departs(block.count, least, ODD_SIGMAS);
            if (!isOdd) {
                return true;
            }
            startEvent(block.count > most ? 1 : -1, 1);
        }
        // The event's first block may hold little of it, and so is not judged.
        if (eventBlocks++ > 0) {
            stretchCount += block.count;
            stretchMean += eventSign > 0 ? most : least;
            if ((eventBlocks - 1) % stretchBlocks == 0) {
                boolean isDead = eventSign < 0 && stretchCount == 0;
                boolean isAway =
                        eventSign * (stretchCount - stretchMean) > 0 && departs(stretchCount, stretchMean, BACK_SIGMAS);
                eventSign = isDead || isAway ? eventSign : 0;
                isReported &= eventSign != 0;
                stretchCount = 0;
                stretchMean = 0;
            }
        }
        return false;
    }

    /** Returns whether a count lies so many σ from a mean, by the likelihood ratio. */
    private boolean departs(double count, double mean, double sigmas) {
        double limit = sigmas * sigmas * dispersion;
        double surplus = count - mean;
        // The first test is implied by the second, and spares a quiet block the logarithm.
        return surplus * surplus > limit * Math.min(count, mean)
                && 2 * ((count > 0 ? count * Math.log(count / mean) : 0) - surplus) > limit;
    }

    private void setRates(boolean wasEmpty) {
        double middle = start + (width - 1) / 2.0;
        double counting = neighbours.cautious();
        double variance = forecast.variance(middle, counting);
        // A falling line is as noisy as the higher rates that it was fitted to.
        double rate = Math.max(forecast.rate(middle), forecast.level());
        // These margins are close to the bars of Garwood's interval at 2σ, for the count rate / variance.
        double up = 2 * (variance + Math.sqrt(variance * (rate + variance)));
        double down = rate > variance ? 2 * Math.sqrt(variance * rate) - variance : rate;
        double atStart = forecast.rate(start);
        boolean isFirst = Double.isNaN(high);
        // A line that reaches 0 in this block is held level, so that the margin is not lost with it.
        highSlope = atStart > 0 && forecast.rate(start + width) > 0 ? forecast.slope() : 0;
        high = Math.max(atStart, 0) + up;
        // Silence is never evidence of a lower rate, or a faint detector's death would be followed and not seen.
        if (wasEmpty && !isFirst) {
            low = rateAt(width, false);
            lowSlope = 0;
            return;
        }
        lowSlope = forecast.slope();
        low = atStart - down;
        // Blocks that stray much further than neighbours do, as rolling sums will, are noise of their own.
        double wanted = Math.max(counting, forecast.error() / 3);
        dispersion = Math.abs(wanted - dispersion) > DISPERSION_STEP * dispersion ? wanted : dispersion;
    }

    private void startBlock() {
        filled = 0;
        current.count = 0;
        current.exposure = 0;
        current.time = 0;
        current.squares = 0;
        current.poissonSquares = 0;
    }

    private void startAfresh() {
        restarts++;
        restart();
    }

    /** Forgets all that was learned. */
    public void restart() {
        forecast.clear();
        neighbours.clear();
        startBlock();
        isPreviousQuiet = false;
        start = 0;
        lastExposure = 0;
        learned = 0;
        setAside = 0;
        high = Double.NaN;
        low = Double.NaN;
        dispersion = 1;
        eventSign = 0;
        isReported = false;
    }
}
