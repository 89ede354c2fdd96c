package org.poissontables.cli.monitoring;

import org.jspecify.annotations.Nullable;
import org.poissontables.cli.output.Console;
import org.poissontables.histograms.model.Lines;

/**
 * Finds the long gaps between samples: rows that were passed over, or a step in time far beyond the usual one. That is
 * the average of recent steps weighted by their own lengths, so times that repeat, or that come in bunches, do not make
 * the next step look long.
 */
final class Gaps {
    private static final double FEWEST_STEPS = 10;
    private static final double KEPT = 31.0 / 32;

    private final Times times;
    private final double longSteps;
    private final Console console;
    private long lastRow = -1;
    private String lastTime = "";
    private double lastInstant = Double.NaN;
    private double lastExposure;
    private boolean anyOddTime;

    // Fading sums over the steps.
    private double steps;
    private double headway;
    private double squares;
    private double exposures;

    /** A gap that is no longer than the longest burst does no more harm than that burst's own samples. */
    Gaps(Times times, int longestBurst, Console console) {
        this.times = times;
        this.console = console;
        longSteps = Math.max(FEWEST_STEPS, longestBurst);
    }

    /** Takes the current row, and describes the gap before it, or returns null. */
    @Nullable
    String before(long row, double exposure) {
        long passed = lastRow < 0 ? 0 : row - lastRow - 1;
        lastRow = row;
        String gap = times.columns().isEmpty() ? null : inTime(times.text(), exposure);
        return gap == null && passed > longSteps ? "a gap of " + passed + " rows" : gap;
    }

    private @Nullable String inTime(String time, double exposure) {
        double instant = Times.parse(time);
        if (!Double.isFinite(instant)) {
            if (!anyOddTime) {
                console.note("the time " + Lines.quoted(time) + " is no number or ISO date; such times show no gaps");
            }
            anyOddTime = true;
            return null;
        }
        double step = Times.step(lastInstant, instant, time);
        boolean isGap = Math.abs(step) > 0 && isLong(step, Math.max(exposure, lastExposure));
        String gap = isGap ? "a gap in time, from " + lastTime + " to " + time : null;
        lastTime = time;
        lastInstant = instant;
        lastExposure = exposure;
        return gap;
    }

    /** A longer exposure than usual excuses a longer step. */
    private boolean isLong(double signedStep, double exposure) {
        // A column that goes to and fro holds no times, and may jump at the very burst that is sought.
        boolean isTime = 3 * Math.abs(headway) > steps;
        double step = Math.abs(signedStep);
        double usual = steps == 0 ? step : squares / steps * Math.max(1, exposure * steps / exposures);
        double learned = Math.min(step, FEWEST_STEPS * usual);
        steps = KEPT * steps + learned;
        headway = KEPT * headway + Math.copySign(learned, signedStep);
        squares = KEPT * squares + learned * learned;
        exposures = KEPT * exposures + learned * exposure;
        return isTime && step > longSteps * usual;
    }
}
