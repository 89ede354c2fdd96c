package org.poissontables.cli.monitoring.check;

import java.util.ArrayList;
import java.util.List;
import org.poissontables.ConfidenceLevel;
import org.poissontables.cli.input.OptionValues;
import org.poissontables.monitor.Reference;
import org.poissontables.tables.BundledTable;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Option;

/** The options that say how a check compares. */
final class CheckOptions {
    @Option(
            names = "--regions",
            description = "Test sums of neighbouring bins, with a margin learned from the good runs.")
    boolean regions;

    @Option(names = "--z", paramLabel = "K", description = "The threshold in sigma, from 1 to 7 (default: 5).")
    private String sigmas = "5";

    @Option(
            names = "--tolerance",
            paramLabel = "F",
            description = "The fraction by which any bin may drift, such as 0.1 (default: 0).")
    private String tolerance = "0";

    @Option(
            names = "--mask",
            paramLabel = "BINS",
            description = "Bad bins, by row from 0, as 17,400-410 or NAME:17,400-410; or a file of such lines.")
    List<String> masks = new ArrayList<>();

    /** Returns what the check finds. */
    String noun() {
        return regions ? "region" : "outlier";
    }

    ConfidenceLevel level() {
        return OptionValues.level(sigmas);
    }

    double tolerance() {
        return Numbers.notNegative("--tolerance", tolerance);
    }

    /** Refuses a bad threshold or tolerance before any file is read. */
    void validate() {
        builder();
    }

    Reference.Builder builder() {
        return Reference.builder(BundledTable.open(), level()).tolerance(tolerance());
    }

    /** Returns the heap that a bin takes: in the comparison, and packed for each good run. */
    long bytesPerBin(int files, int axes) {
        return (regions ? 100L * Math.min(2, axes) : 45) + 2L * files;
    }
}
