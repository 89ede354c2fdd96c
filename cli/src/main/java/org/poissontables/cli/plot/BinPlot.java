package org.poissontables.cli.plot;

import org.poissontables.cli.input.Place;

/** A picture of bins in a row. */
public interface BinPlot {
    /** Adds the next bin. */
    void add(Place place, Bin bin);

    /** Returns the picture. */
    Figure figure(String legend, String xTitle, String yTitle);
}
