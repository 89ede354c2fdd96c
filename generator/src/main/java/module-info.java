/** Computes Poisson confidence intervals and p-values, and writes tables. */
@SuppressWarnings({"module", "requires-automatic"}) // The studies are compiled later; Commons Math 3 has no descriptor.
module org.poissontables.generator {
    requires transitive org.poissontables.reader;
    requires commons.math3;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires static org.jspecify;

    exports org.poissontables.generator;
    exports org.poissontables.generator.numerics to
            org.poissontables.studies;
    exports org.poissontables.generator.parallel to
            org.poissontables.studies;
    exports org.poissontables.generator.text to
            org.poissontables.studies;
}
