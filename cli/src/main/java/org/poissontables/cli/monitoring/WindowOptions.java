package org.poissontables.cli.monitoring;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.CountFile;
import org.poissontables.cli.input.ExpectationOptions;
import org.poissontables.cli.output.Heading;
import org.poissontables.monitor.Side;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a trigger and a scan test their windows against. */
final class WindowOptions {
    @Option(names = "--side", paramLabel = "S", description = "excess, deficit or both (default: excess).")
    private String side = "excess";

    @Option(
            names = "--tolerance",
            paramLabel = "F",
            description = "The fraction by which the mean may be wrong, such as 0.02 (default: 0).")
    private String tolerance = "0";

    @Option(names = "--expected", paramLabel = "B", description = "One expected mean for every row.")
    private @Nullable String constant;

    @Mixin
    private ExpectationOptions expectation = new ExpectationOptions();

    Side side() {
        return switch (side.toLowerCase(Locale.ROOT)) {
            case "excess" -> Side.EXCESS;
            case "deficit" -> Side.DEFICIT;
            case "both" -> Side.BOTH;
            default -> throw new IllegalArgumentException("unknown --side '" + side + "'; use excess, deficit or both");
        };
    }

    double tolerance() {
        return Numbers.notNegative("--tolerance", tolerance);
    }

    /** Returns a file's bins, with any expectation that is not a {@link #constant}. */
    BinCounts bins(CountFile file) throws IOException {
        BinCounts bins = file.expecting(expectation).bins();
        if (constant != null && bins.hasExpectation()) {
            throw new IllegalArgumentException("--expected and a column or histogram both give the mean; drop one");
        }
        return bins;
    }

    /** Returns the one mean of every row, or NaN. */
    double constant() {
        return constant == null ? Double.NaN : Numbers.notNegative("--expected", constant);
    }

    /** Returns text such as {@code excesses beyond a tolerance of 0.02}. */
    String describe() {
        String watched = switch (side()) {
            case EXCESS -> "excesses";
            case DEFICIT -> "deficits";
            case BOTH -> "excesses and deficits";
        };
        return watched + (tolerance() > 0 ? " beyond a tolerance of " + tolerance : "");
    }

    Heading heading() {
        return new Heading().fact("side", side.toLowerCase(Locale.ROOT)).fact("tolerance", tolerance());
    }
}
