package org.poissontables.studies.toys;

import org.poissontables.ConfidenceLevel;

/**
 * The outcome of toys at one true signal.
 *
 * @param theta the true signal
 * @param toys how many were drawn
 * @param covered how many of their intervals held it
 */
public record Tally(double theta, long toys, long covered) {
    /** Returns the share that covered. */
    public double coverage() {
        return (double) covered / (double) toys;
    }

    /**
     * Returns the binomial standard error of the coverage. When all or none covered, that would be 0, so it is then the
     * one bar of Clopper and Pearson's interval at 1σ, about 1.84 over the number of toys.
     */
    public double error() {
        if (covered == 0 || covered == toys) {
            return -Math.expm1(Math.log(ConfidenceLevel.sigma(1).alpha() / 2) / (double) toys);
        }
        return Math.sqrt(coverage() * (double) (toys - covered)) / (double) toys;
    }

    /**
     * Adds the toys of another tally.
     *
     * @throws IllegalArgumentException if it is at another signal
     */
    public Tally plus(Tally other) {
        if (other.theta != theta) {
            throw new IllegalArgumentException("cannot add tallies at theta " + theta + " and " + other.theta);
        }
        return new Tally(theta, Math.addExact(toys, other.toys), covered + other.covered);
    }
}
