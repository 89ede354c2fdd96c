package org.poissontables.monitor;

import java.util.Comparator;
import java.util.List;

/**
 * A good run that differs from the others.
 *
 * @param run its number from 0, in the order in which the runs were added
 * @param found the number of places at which it differs
 * @param worst at most ten of them, the worst first
 */
public record Suspect(int run, int found, List<Region> worst) {
    /** Keeps the worst of the places given. */
    public Suspect {
        worst = worst.stream()
                .sorted(Comparator.comparingDouble(place -> -Math.abs(place.z())))
                .limit(10)
                .toList();
    }
}
