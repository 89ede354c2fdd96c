package org.poissontables.generator.smallest;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.poissontables.generator.numerics.CountWindow;
import org.poissontables.generator.numerics.Roots;
import org.poissontables.generator.numerics.Tails;

/** How many counts a set needs to reach a level. A set of one width reaches it up to some count and never after. */
final class Widths {
    private final double alpha;
    private final double z;
    /** One entry per width in use: of the order of √n. */
    private final Map<Long, Long> limits = new ConcurrentHashMap<>();

    Widths(double alpha) {
        this.alpha = alpha;
        z = Tails.normalQuantile(alpha / 2);
    }

    /** Returns the first count at which a set of this width cannot end: there the set grows. */
    long firstTooFar(long width) {
        if (width == 0) {
            return 0;
        }
        return limits.computeIfAbsent(width, w -> {
            double middle = w / (2 * z) + z / 2;
            return Roots.firstPassing(c -> !new CountWindow(c - w + 1, c).reaches(alpha), (long) (middle * middle), w);
        });
    }

    /** Returns the smallest set that ends at c and reaches the level. */
    CountWindow setEndingAt(long c) {
        long guess = (long) (2 * z * Math.sqrt((double) c) - z * z) + 1;
        return new CountWindow(c - Roots.firstPassing(w -> firstTooFar(w) > c, guess, 1) + 1, c);
    }

    /** Returns the last count of the first set that no longer holds n. */
    long lastOfFirstSetAbove(long n) {
        long guess = (long) (2 * z * Math.sqrt((double) n) + z * z) + 1;
        return n + Roots.firstPassing(w -> firstTooFar(w) > n + w, guess, 1);
    }
}
