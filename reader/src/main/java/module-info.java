/** Looks up Poisson confidence intervals in table files. */
@SuppressWarnings("module") // The generator is compiled after this module.
module org.poissontables.reader {
    requires static org.jspecify;

    exports org.poissontables;
    exports org.poissontables.format to
            org.poissontables.generator;
}
