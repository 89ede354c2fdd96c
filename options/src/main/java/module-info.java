/** What the command line and the Spark job share. */
@SuppressWarnings("module") // They are compiled later.
module org.poissontables.options {
    requires transitive org.poissontables.studies;
    requires info.picocli;
    requires org.apache.commons.rng.simple;
    requires static org.jspecify;

    exports org.poissontables.options to
            org.poissontables.cli,
            org.poissontables.spark;

    opens org.poissontables.options to
            info.picocli;
}
