package org.poissontables.generator.construction;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.core.DD;

/**
 * A range of a variable over which a function is analytic. It lasts up to the double before the next one's start.
 *
 * @param start the first double of the range
 * @param straight whether the function is a straight line there
 * @param function its value, well beyond the precision of a double
 */
public record Segment(double start, boolean straight, DoubleFunction<DD> function) {
    /** Returns a segment on which the function is constant. */
    public static Segment flat(double start, DD value) {
        return new Segment(start, true, x -> value);
    }

    /** Returns the last double of the segment at an index, in a list that ends at {@code reach}. */
    public static double last(List<Segment> segments, int index, double reach) {
        return index + 1 < segments.size() ? Math.nextDown(segments.get(index + 1).start) : reach;
    }

    /** Returns the value at x. */
    public DD at(double x) {
        return function.apply(x);
    }
}
