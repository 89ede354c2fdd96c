package org.poissontables.cli.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that draw a file's rows. */
public final class PlotFile {
    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the rows, as .png or .svg.")
    private @Nullable Path file;

    @Option(names = "--log", description = "Give the plot a logarithmic axis.")
    private boolean logarithmic;

    /** Returns whether a plot is wanted, and refuses what is wrong before any file is read. */
    public boolean isWanted() {
        if (file != null) {
            Chart.checkName(file);
        } else if (logarithmic) {
            throw new IllegalArgumentException("--log is for the plot; give --plot FILE too");
        }
        return file != null;
    }

    public boolean isLogarithmic() {
        return logarithmic;
    }

    /** Makes and writes the figure, if it is wanted. */
    public void save(Supplier<Figure> figure) throws IOException {
        if (file != null) {
            figure.get().save(file);
        }
    }
}
