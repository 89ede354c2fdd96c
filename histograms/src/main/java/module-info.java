/** Reads users' files. */
@SuppressWarnings("module") // The command line is compiled later.
module org.poissontables.histograms {
    requires transitive org.poissontables.reader;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires static org.jspecify;

    exports org.poissontables.histograms;
    exports org.poissontables.histograms.model to
            org.poissontables.cli;
    exports org.poissontables.histograms.open to
            org.poissontables.cli;
    exports org.poissontables.histograms.rows to
            org.poissontables.cli;
    exports org.poissontables.histograms.text to
            org.poissontables.cli;
}
