/** A ready-made table of Poisson confidence intervals. */
module org.poissontables.tables {
    requires transitive org.poissontables.reader;
    requires static org.jspecify;

    exports org.poissontables.tables;
}
