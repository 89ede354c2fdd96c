/** Checks tables. It sees only the generator's public API, so it can share no numerics with the solver. */
@SuppressWarnings({"module", "requires-automatic"}) // The command line is compiled later; Math 3 has no descriptor.
module org.poissontables.verifier {
    requires transitive org.poissontables.reader;
    requires commons.math3;
    requires org.poissontables.generator;
    requires static org.jspecify;

    exports org.poissontables.verifier to
            org.poissontables.cli;
}
