package org.poissontables.studies.toys;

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

    /** Returns the binomial standard error of the coverage, which is 0 when all or none covered. */
    public double error() {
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
