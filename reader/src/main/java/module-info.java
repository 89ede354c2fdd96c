/** Looks up Poisson confidence intervals in table files. */
@SuppressWarnings("module") // Its users are compiled later.
module org.poissontables.reader {
    requires static org.jspecify;

    exports org.poissontables;
    exports org.poissontables.bulk to
            org.poissontables.generator;
    exports org.poissontables.format to
            org.poissontables.generator;
    exports org.poissontables.text to
            org.poissontables.cli,
            org.poissontables.generator,
            org.poissontables.histograms,
            org.poissontables.monitor,
            org.poissontables.options,
            org.poissontables.spark,
            org.poissontables.studies;
}
