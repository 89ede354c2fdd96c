package org.poissontables.cli.plot;

import org.jspecify.annotations.Nullable;
import org.poissontables.cli.input.BinPlaces;

/** Collects a file's bins for a plot, or for a map if they lie in a plane. */
public final class PlottedRows {
    private final BinPlaces places;
    private final BinPlaces.@Nullable Plane plane;
    private final BinPlot plot;
    private final SignificanceMap map = new SignificanceMap();
    private String histogram = "";
    private long bins;
    private long skipped;

    public PlottedRows(BinPlaces places, BinPlaces.@Nullable Plane plane, BinPlot plot) {
        this.places = places;
        this.plane = plane;
        this.plot = plot;
    }

    /** Adds the current row. */
    public void add(Bin bin) {
        if (bins > 0 && !histogram.equals(places.histogram())) {
            throw new IllegalArgumentException("a plot shows one histogram; choose it with --histogram NAME");
        }
        histogram = places.histogram();
        if (plane != null) {
            map.add(plane.x(), plane.y(), bin.z());
        } else {
            plot.add(places.inRow(bins + skipped), bin);
        }
        bins++;
    }

    /** Leaves a gap for the current row. */
    public void skip() {
        skipped++;
    }

    public Figure figure(String legend, String quantity) {
        if (bins == 0) {
            throw new IllegalArgumentException("no row has a value, so there is nothing to plot");
        }
        return plane != null
                ? map.figure(histogram, plane.titles().get(0), plane.titles().get(1))
                : plot.figure(legend, places.caption(), quantity);
    }
}
