package org.poissontables.cli.input;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poissontables.generator.UncertainBackground;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.options.IntervalOptions;
import org.poissontables.options.UncertaintyOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that take a background from another histogram, or make it uncertain. */
public final class BackgroundOptions {
    static final String ERROR = "--background-error-column";
    static final String OFF = "--off-column";
    static final String TAU = "--tau-column";

    @Mixin
    private UncertaintyOptions uncertainty = new UncertaintyOptions();

    @Option(names = ERROR, paramLabel = "C", description = "The column of --background-error.")
    private @Nullable String errors;

    @Option(names = OFF, paramLabel = "C", description = "The column of --off.")
    private @Nullable String offs;

    @Option(names = TAU, paramLabel = "C", description = "The column of --tau.")
    private @Nullable String taus;

    @Option(
            names = "--background-histogram",
            paramLabel = "H",
            description = "Backgrounds from a histogram with the same bins: NAME in this file, FILE, or FILE:NAME.")
    private @Nullable String histogram;

    @Option(names = "--off-histogram", paramLabel = "H", description = "The counts of --off from one, likewise.")
    private @Nullable String offHistogram;

    public UncertaintyOptions uncertainty() {
        return uncertainty;
    }

    /** Returns the background of a single count, if it is uncertain. */
    public Optional<UncertainBackground> ofOneCount(IntervalOptions options) {
        if (Stream.of(errors, offs, taus, histogram, offHistogram).anyMatch(Objects::nonNull)) {
            throw new IllegalArgumentException("a single count has no columns or histograms; give --batch FILE, or"
                    + " --background with --background-error, or --off with --tau");
        }
        return uncertainty.background(options);
    }

    public void addTo(CountFile file) throws IOException {
        file.choose(ERROR, errors).choose(OFF, offs).choose(TAU, taus);
        file.join(ColumnOptions.BACKGROUND, histogram, "background", false);
        if (histogram != null) {
            file.warnOfLiveTimes((own, other) ->
                    "for a measured background, give it as --off-histogram with --tau " + Cells.compact(other / own));
        }
        file.join(OFF, offHistogram, "off", true);
    }
}
