package org.poissontables.cli.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.input.BinPlaces;
import org.poissontables.cli.input.Place;

/** Collects a file's bins for a plot, or for a map if they lie in a plane. */
public final class PlottedRows {
    private static final int MAX_LABEL = 100;

    private final BinPlaces places;
    private final BinPlaces.@Nullable Plane plane;
    private final BinPlot plot;
    private final SignificanceMap map = new SignificanceMap();
    private String histogram = "";
    private long bins;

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
            List<Place> both = plane.places();
            map.add(shortened(both.get(0)), shortened(both.get(1)), bin.z());
        } else {
            plot.add(inRow(places, bins), bin);
        }
        bins++;
    }

    /** Returns where the current row stands on one axis. The bins of several stand in a row, under all their labels. */
    public static Place inRow(BinPlaces places, long row) {
        List<Place> onAxes =
                places.onAxes(row).stream().map(PlottedRows::shortened).toList();
        List<String> labels = onAxes.stream()
                .map(Place::label)
                .filter(label -> !label.isEmpty())
                .toList();
        return labels.size() > 1 ? new Place(String.join(", ", labels), Double.NaN, Double.NaN) : onAxes.get(0);
    }

    /** Plots keep every place, and show only the start of a label. The hash tells long ones apart. */
    private static Place shortened(Place place) {
        String label = place.label();
        return label.length() > MAX_LABEL
                ? new Place(label.substring(0, MAX_LABEL) + "#" + label.hashCode(), place.low(), place.high())
                : place;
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
