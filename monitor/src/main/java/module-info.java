/** Turns counts into decisions: is something happening now, where is the bump, and is this run like the good ones. */
// The command line is compiled later.
@SuppressWarnings("module")
module org.poissontables.monitor {
    requires transitive org.poissontables.reader;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;
    requires org.apache.commons.rng.simple;
    requires org.poissontables.generator;
    requires static org.jspecify;

    exports org.poissontables.monitor;
    exports org.poissontables.monitor.doubts to
            org.poissontables.cli;
}
