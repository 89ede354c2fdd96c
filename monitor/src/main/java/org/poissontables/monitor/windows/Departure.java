package org.poissontables.monitor.windows;

import java.util.List;
import org.poissontables.Significance;
import org.poissontables.monitor.Side;
import org.poissontables.monitor.Window;

/** One watched side, with its tolerance: how far a window's count and mean depart in that direction. Immutable. */
public final class Departure {
    /** The last count that a table answers. */
    static final double MAX_COUNT = 0x1p53;
    /** Far more than the rounding of any sum, so that a bound stays one. */
    private static final double SAFETY = 1 - 1e-6;

    private final Significance significance;
    /** 1 for an excess, and −1 for a deficit. */
    private final double sign;
    /** From a mean to the tolerated one. */
    private final double scale;

    private Departure(Significance significance, double sign, double tolerance) {
        this.significance = significance;
        this.sign = sign;
        scale = 1 + sign * tolerance;
    }

    /** Returns the watched sides, the excess first. */
    public static List<Departure> of(Significance significance, Side side, double tolerance) {
        Departure excess = new Departure(significance, 1, tolerance);
        Departure deficit = new Departure(significance, -1, tolerance);
        return switch (side) {
            case EXCESS -> List.of(excess);
            case DEFICIT -> List.of(deficit);
            case BOTH -> List.of(excess, deficit);
        };
    }

    boolean isExcess() {
        return sign > 0;
    }

    double tolerated(double mean) {
        return Math.min(scale * mean, Double.MAX_VALUE);
    }

    /** Returns the counts by which a stretch is past its tolerated mean, on this side. */
    double surplus(double count, double mean) {
        return sign * (count - scale * mean);
    }

    /** Returns whether the first stretch's ratio of count to mean lies at least as far to this side. */
    boolean isSteeper(double count, double mean, double otherCount, double otherMean) {
        return isExcess() ? count * otherMean >= otherCount * mean : count * otherMean <= otherCount * mean;
    }

    /**
     * Returns a surplus up to which a window of this {@link #size} surely has |z| ≤ k. It is concave in the size, and
     * never falls. It holds since |z| is at most the root of twice the deviance, which is at most k there.
     */
    double allowance(double size, double k) {
        return SAFETY * k * (isExcess() ? Math.sqrt(size) : Math.sqrt(size) + k * (1.0 / 3));
    }

    /** The same, but nearer the truth for an excess over a small mean. The root of the deviance is still below k. */
    double closerAllowance(double size, double k) {
        double root = Math.sqrt(size);
        return isExcess() ? SAFETY * k * root * (1 + k / (6 * root + k / 2)) : allowance(size, k);
    }

    /** Returns the least that the allowance grows for each unit of size, up to this size. */
    static double leastSlope(double size, double k) {
        return SAFETY * k / (2 * Math.sqrt(size));
    }

    /** Returns what a stretch's allowance depends on. It adds up over samples. */
    double size(double count, double mean) {
        return isExcess() ? scale * mean : count;
    }

    /** Returns |z| for a window that departs to this side, and else 0. */
    double sigmas(double count, double mean) {
        // Past a table's last count, z is the root of the deviance, which grows in proportion to the window.
        double shrink = count <= MAX_COUNT ? 1 : Math.scalb(1.0, 52 - Math.getExponent(count));
        double z = significance.z((long) (count * shrink), tolerated(mean) * shrink) / Math.sqrt(shrink);
        return Math.max(0, sign * z);
    }

    /** The same for counts whose variance is so many times their mean, and which so count for that much less. */
    double sigmas(double count, double mean, double dispersion) {
        double whole = Math.floor(count / dispersion);
        double part = count / dispersion - whole;
        double z = sigmas(whole, mean / dispersion);
        return part == 0 || Double.isInfinite(z) ? z : z + part * (sigmas(whole + 1, mean / dispersion) - z);
    }

    /** Returns a window whose |z| is given. */
    Window window(long start, long end, double count, double mean, double sigmas) {
        return new Window(start, end, (long) count, mean, sign * sigmas);
    }
}
