package org.poissontables.generator;

import org.jspecify.annotations.Nullable;
import org.poissontables.format.Curves;

/**
 * The ends that one thread last looked up for one {@link Intervals} and background, whatever their source. A count has
 * one place here, so a block is read in a loop as short as a stored column's.
 */
final class RecentCounts {
    // A place has these four doubles.
    private static final int COUNT = 0;
    private static final int STAMP = 1;
    private static final int LOWER = 2;
    private static final int UPPER = 3;

    private final double[] places;

    /** A place with another stamp is empty, so a change of subject clears nothing. */
    private double stamp;

    private @Nullable Object subject;
    private double background;

    /** Takes the number of places, a power of two. */
    RecentCounts(int size) {
        places = new double[4 * size];
    }

    /** Forgets everything, unless the subject and background are those of the last time. */
    void turnTo(Object newSubject, double newBackground) {
        if (!newSubject.equals(subject) || newBackground != background) {
            subject = newSubject;
            background = newBackground;
            stamp++;
        }
    }

    /** Writes the ends of the bins that it knows. Lists the others, and returns how many. */
    int read(double[] counts, int bins, double[] low, double[] high, int[] unknown) {
        double[] known = places;
        double now = stamp;
        int listed = 0;
        for (int i = 0; i < bins; i++) {
            double count = counts[i];
            int at = placeOf(count);
            high[i] = known[at + UPPER];
            low[i] = known[at + LOWER];
            if (known[at + COUNT] != count || known[at + STAMP] != now) {
                unknown[listed++] = i;
            }
        }
        return listed;
    }

    void put(double count, double lower, double upper) {
        int at = placeOf(count);
        places[at + COUNT] = count;
        places[at + STAMP] = stamp;
        places[at + LOWER] = lower;
        places[at + UPPER] = upper;
    }

    private int placeOf(double count) {
        return (4 * Curves.number(count)) & (places.length - 1);
    }
}
