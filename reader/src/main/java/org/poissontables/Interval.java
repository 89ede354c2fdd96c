package org.poissontables;

/**
 * A closed interval for the signal θ. An end may be negative, and the upper end may be +∞.
 *
 * @param lower the lower end
 * @param upper the upper end
 */
public record Interval(double lower, double upper) {
    /** Returns whether {@code lower ≤ theta ≤ upper}. */
    public boolean contains(double theta) {
        return lower <= theta && theta <= upper;
    }

    /** Returns {@code upper − lower}. */
    public double length() {
        return upper - lower;
    }

    @Override
    public String toString() {
        return "[" + lower + ", " + upper + "]";
    }
}
