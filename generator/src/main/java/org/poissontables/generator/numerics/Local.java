package org.poissontables.generator.numerics;

import org.apache.commons.numbers.core.DD;

/**
 * A function near one point.
 *
 * @param value its value, in double-double because a root's last bit hangs on it
 * @param slope its first derivative
 * @param curvature its second derivative
 */
public record Local(DD value, double slope, double curvature) {
    /** Returns the sum of two functions. */
    public Local plus(Local other) {
        return new Local(value.add(other.value), slope + other.slope, curvature + other.curvature);
    }

    /** Returns the function less a constant. */
    public Local minus(double constant) {
        return new Local(value.subtract(constant), slope, curvature);
    }

    /** Returns the function with its sign changed. */
    public Local negate() {
        return new Local(value.negate(), -slope, -curvature);
    }
}
