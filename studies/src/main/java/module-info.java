/** Coverage studies of Poisson confidence intervals. */
module org.poissontables.studies {
    requires transitive org.apache.commons.rng.api;
    requires transitive org.apache.commons.rng.sampling;
    requires transitive org.poissontables.generator;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.rng.simple;
    requires static org.jspecify;

    exports org.poissontables.studies;
    exports org.poissontables.studies.properties;
    exports org.poissontables.studies.toys;
}
