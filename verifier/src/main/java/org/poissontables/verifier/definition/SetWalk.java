package org.poissontables.verifier.definition;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpMath;
import org.poissontables.Method;

/** The smallest-set methods, by their recursion from one count to the one before. */
final class SetWalk implements Definition {
    private final Method method;
    private final Dfp alpha;
    private final Map<Long, Long> firstCounts = new HashMap<>();

    SetWalk(Method method, Dfp alpha) {
        this.method = method;
        this.alpha = alpha;
    }

    @Override
    public boolean inside(long n, boolean upperEnd, Dfp mean) {
        if (!mean.greaterThan(Digits.ZERO)) {
            return upperEnd;
        }
        return upperEnd ? !hasEntered(firstSetWithout(n), mean) : hasEntered(n, mean);
    }

    private long firstSetWithout(long n) {
        long known = n;
        long stride = 1;
        while (!reaches(n + 1, known + stride)) {
            known += stride;
            stride *= 2;
        }
        for (stride /= 2; stride > 0; stride /= 2) {
            known += reaches(n + 1, known + stride) ? 0 : stride;
        }
        return known + 1;
    }

    /** Returns whether the mean is at or above the lower end of c. */
    private boolean hasEntered(long count, Dfp start) {
        Dfp mean = start;
        Distribution distribution = new Distribution(mean);
        for (long c = count; c > 0; c--) {
            long before = firstCount(c - 1);
            if (isPastPeak(before, c - 1, distribution)
                    && distribution.outside(before, c - 1).greaterThan(alpha)) {
                return true;
            }
            long first = firstCount(c);
            boolean pastRise = isPastPeak(first, c, distribution)
                    || distribution.outside(first, c).lessThan(alpha);
            if (first == before || method == Method.KABAILA_BYRNE || !pastRise) {
                return false;
            }
            if (method == Method.MODIFIED_CROW_GARDNER) {
                mean = Digits.max(mean.multiply(100).divide(101), mean.subtract(Digits.ONE.divide(10)));
                distribution = new Distribution(mean);
            }
        }
        return true;
    }

    private static boolean isPastPeak(long first, long last, Distribution distribution) {
        return first == 0 || distribution.exactly(last).greaterThan(distribution.exactly(first - 1));
    }

    /** Returns the largest first count with which a set that ends at c reaches the level. */
    private long firstCount(long c) {
        Long known = firstCounts.get(c);
        if (known != null) {
            return known;
        }
        long first = firstCounts.getOrDefault(c + 1, firstCounts.getOrDefault(c - 1, c) + 1);
        long tooHigh = Math.min(first, c) + 1;
        for (long stride = 1; !reaches(first, c); stride *= 2) {
            tooHigh = first;
            first = Math.max(0, first - stride);
        }
        while (tooHigh - first > 1) {
            long middle = (first + tooHigh) / 2;
            if (reaches(middle, c)) {
                first = middle;
            } else {
                tooHigh = middle;
            }
        }
        firstCounts.put(c, first);
        return first;
    }

    private boolean reaches(long first, long last) {
        if (first == 0 || first > last) {
            return first == 0;
        }
        // The peak is at the geometric mean of the counts.
        Dfp scale = Digits.whole(last);
        Dfp product = Digits.ONE;
        for (long k = first; k < last; k++) {
            product = product.multiply(Digits.whole(k)).divide(scale);
        }
        Dfp peak = DfpMath.exp(DfpMath.log(product).divide(Digits.whole(last - first + 1)))
                .multiply(scale);
        return new Distribution(peak).outside(first, last).lessThan(alpha);
    }
}
