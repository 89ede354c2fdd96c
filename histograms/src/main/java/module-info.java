/** Reads users' files. */
// The command line is compiled later, and LZ4's jar has a module name but no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module org.poissontables.histograms {
    requires transitive org.poissontables.reader;
    requires com.fasterxml.jackson.core;
    requires com.github.luben.zstd_jni;
    requires de.siegmar.fastcsv;
    requires org.lz4.java;
    requires org.snakeyaml.engine;
    requires org.tukaani.xz;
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
