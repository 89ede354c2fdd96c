package org.poissontables.studies;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Interval;
import org.poissontables.InvalidValueException;
import org.poissontables.Method;
import org.poissontables.generator.Intervals;
import org.poissontables.generator.numerics.Roots;

/**
 * Runs that measure one rate Γ. Their total count is Poisson with the mean Γ ΣT + ΣbT, so any method gives an exact
 * interval from it, which no weighted average of the runs' own intervals does. Not thread-safe.
 */
public final class PooledRuns {
    private static final int MAX_BACKGROUND_RATES = 1_000_000;

    private final TreeMap<Double, Long> countsByBackgroundRate = new TreeMap<>();
    private long count;
    // Summed exactly, so that the order of the runs makes no difference.
    private BigDecimal exposure = BigDecimal.ZERO;
    private BigDecimal background = BigDecimal.ZERO;

    /** Starts with no runs. */
    public PooledRuns() {}

    /**
     * Adds a run and returns this.
     *
     * @param runCount its count
     * @param runExposure its exposure T, above 0
     * @param backgroundRate its known background per unit of exposure
     * @throws IllegalArgumentException if a value is out of range, or past a million different background rates
     */
    public PooledRuns add(long runCount, double runExposure, double backgroundRate) {
        if (runCount < 0 || runCount > Long.MAX_VALUE - count) {
            throw new InvalidValueException("count " + runCount + " is negative or makes the total too large");
        }
        if (!(runExposure > 0 && Double.isFinite(runExposure))) {
            throw new InvalidValueException("exposure " + runExposure + " is not a finite number above 0");
        }
        if (!(backgroundRate >= 0 && Double.isFinite(backgroundRate))) {
            throw new InvalidValueException(
                    "background rate " + backgroundRate + " is not a finite number of at least 0");
        }
        if (countsByBackgroundRate.size() == MAX_BACKGROUND_RATES
                && !countsByBackgroundRate.containsKey(backgroundRate)) {
            throw new IllegalArgumentException(
                    "past the limit of " + MAX_BACKGROUND_RATES + " different background rates");
        }
        countsByBackgroundRate.merge(backgroundRate, runCount, Long::sum);
        count += runCount;
        exposure = exposure.add(new BigDecimal(runExposure));
        background = background.add(new BigDecimal(runExposure).multiply(new BigDecimal(backgroundRate)));
        return this;
    }

    /** Returns the total count. */
    public long count() {
        return count;
    }

    /** Returns the total exposure ΣT. */
    public double exposure() {
        return exposure.doubleValue();
    }

    /** Returns the expected background count ΣbT. */
    public double background() {
        return background.doubleValue();
    }

    /**
     * Returns the Γ that solves Σ n/(Γ + b) = ΣT, which may be negative. No run can have a negative mean, so it is
     * never below minus the smallest background rate of any run, empty or not. With no counts, it is just that.
     *
     * @throws IllegalStateException if there are no runs
     */
    public double estimate() {
        double total = checkedExposure();
        Map<Double, Long> filled = new TreeMap<>(countsByBackgroundRate);
        filled.values().removeIf(n -> n == 0);
        double floor = 0 - countsByBackgroundRate.firstKey();
        return filled.isEmpty() ? floor : Math.max(floor, solve(filled, total));
    }

    private double solve(Map<Double, Long> filled, double total) {
        Map.Entry<Double, Long> quietest = filled.entrySet().iterator().next();
        double pole = quietest.getKey();
        // The rate in the quietest runs lies between what their own counts and all counts give.
        double least = quietest.getValue() / total;
        double most = (double) count / total;
        return Roots.estimate(
                        rate -> total
                                - filled.entrySet().stream()
                                        .mapToDouble(runs -> runs.getValue() / (rate + (runs.getKey() - pole)))
                                        .sum(),
                        most,
                        most,
                        least,
                        most)
                - pole;
    }

    /**
     * Returns the interval for Γ from the total count.
     *
     * @throws IllegalStateException if there are no runs
     */
    public Interval interval(Method method, ConfidenceLevel level) {
        double total = checkedExposure();
        Interval signal = Intervals.of(method, level).interval(count, background());
        return new Interval(signal.lower() / total, signal.upper() / total);
    }

    private double checkedExposure() {
        if (countsByBackgroundRate.isEmpty()) {
            throw new IllegalStateException("there are no runs to combine");
        }
        if (Double.isInfinite(exposure())) {
            throw new InvalidValueException("the total exposure is too large for a double");
        }
        return exposure();
    }
}
