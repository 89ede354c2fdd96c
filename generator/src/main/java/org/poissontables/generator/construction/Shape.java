package org.poissontables.generator.construction;

import java.util.List;

/**
 * The ends of one count's interval as functions of the background, from 0 up to some reach.
 *
 * @param lower the segments of the lower end for the signal
 * @param upper those of the upper end
 */
public record Shape(List<Segment> lower, List<Segment> upper) {}
