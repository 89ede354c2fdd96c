package org.poissontables.studies.properties;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A step of a function, from {@code before} at {@code from} to {@code after} at {@code to}, a hair further. */
record Jump(double from, double to, double before, double after) {
    /** Smaller steps are not looked for. */
    static final double SMALLEST = 1e-4;

    private static final double HAIR = 1e-11;

    /** Halves a range towards its larger change. A continuous function's change dies away, and a step stays. */
    static Optional<Jump> between(DoubleUnaryOperator function, double from, double to) {
        Jump range = new Jump(from, to, function.applyAsDouble(from), function.applyAsDouble(to));
        while (range.size() > SMALLEST) {
            if (range.to - range.from < HAIR) {
                return Optional.of(range);
            }
            double middle = (range.from + range.to) / 2;
            double value = function.applyAsDouble(middle);
            Jump first = new Jump(range.from, middle, range.before, value);
            Jump second = new Jump(middle, range.to, value, range.after);
            range = first.size() > second.size() ? first : second;
        }
        return Optional.empty();
    }

    private double size() {
        return before == after ? 0 : Math.abs(after - before);
    }

    String values() {
        return "from " + Subject.text(before) + " to " + Subject.text(after);
    }
}
