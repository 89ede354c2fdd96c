package org.poissontables.cli.plot;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.input.BinPlaces;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that draw a histogram. */
public final class PlotOptions {
    @Mixin
    public PlotFile file = new PlotFile();

    @Option(
            names = "--panel",
            paramLabel = "P",
            description = "What to draw below a plot with an expectation: ratio or z (default: ratio, or"
                    + " for two axes a map of z).")
    private @Nullable String panel;

    /** Refuses what is wrong before any file is read. */
    public void check() {
        if (!file.isWanted() && panel != null) {
            throw new IllegalArgumentException("--panel is for the plot; give --plot FILE too");
        }
    }

    /** Returns what collects the bins, or null if no plot is wanted. */
    public @Nullable PlottedRows open(BinPlaces places, boolean compared) {
        if (!file.isWanted()) {
            return null;
        }
        if (panel != null && !compared) {
            throw new IllegalArgumentException("--panel needs --expected-column or --expected-histogram");
        }
        Optional<BinPlaces.Plane> plane = compared && panel == null ? places.plane() : Optional.empty();
        if (plane.isPresent() && file.isLogarithmic()) {
            throw new IllegalArgumentException("a map of z has no logarithmic axis; drop --log");
        }
        HistogramPlot.Panel lower = switch (panel == null ? "ratio" : panel.toLowerCase(Locale.ROOT)) {
            case "ratio" -> compared ? HistogramPlot.Panel.RATIO : HistogramPlot.Panel.NONE;
            case "z" -> HistogramPlot.Panel.Z;
            default -> throw new IllegalArgumentException("unknown --panel '" + panel + "'; use ratio or z");
        };
        return new PlottedRows(places, plane.orElse(null), new HistogramPlot(file.isLogarithmic(), lower));
    }
}
