package org.poissontables.options;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.poissontables.generator.UncertainBackground;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Option;

/** The options that make a background uncertain. */
public final class UncertaintyOptions {
    @Option(
            names = "--background-error",
            paramLabel = "S",
            description = "Standard deviation of the background. For garwood and cls, and approximate.")
    private @Nullable String error;

    @Option(
            names = "--off",
            paramLabel = "M",
            description = "Count in a control region, which measures the background as M/T. Needs --tau.")
    private @Nullable String off;

    @Option(
            names = "--tau",
            paramLabel = "T",
            description = "Exposure of the control region over that of the signal region.")
    private @Nullable String tau;

    /** Returns σ, if it was given. */
    public OptionalDouble error() {
        return error == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Numbers.notNegative("background error", error));
    }

    /** Returns the count in the control region, if it was given. */
    public OptionalLong off() {
        return off == null ? OptionalLong.empty() : OptionalLong.of(Numbers.count("off count", off));
    }

    /** Returns τ, if it was given. */
    public OptionalDouble tau() {
        return tau == null ? OptionalDouble.empty() : OptionalDouble.of(Numbers.real("tau", tau));
    }

    /** Returns the uncertain background that the options alone describe, or nothing if the background is known. */
    public Optional<UncertainBackground> background(IntervalOptions interval) {
        return background(interval.hasBackground() ? OptionalDouble.of(interval.background()) : OptionalDouble.empty());
    }

    /** Returns the same, given the value of {@code --background}. */
    public Optional<UncertainBackground> background(OptionalDouble mean) {
        checkForm(mean.isPresent(), error != null, off != null, tau != null);
        if (off != null) {
            return Optional.of(UncertainBackground.onOff(off().orElseThrow(), tau().orElseThrow()));
        }
        return error == null
                ? Optional.empty()
                : Optional.of(UncertainBackground.of(mean.orElseThrow(), error().orElseThrow()));
    }

    /** Checks that what was given, by an option or by a column, makes up at most one form of background. */
    public static void checkForm(boolean background, boolean error, boolean off, boolean tau) {
        if ((off || tau) && (background || error)) {
            throw new IllegalArgumentException("the background is given twice; give either --background, with any"
                    + " --background-error, or --off with --tau");
        }
        if (off != tau) {
            throw new IllegalArgumentException(
                    off
                            ? "--off needs --tau, the exposure of the control region over that of the signal region"
                            : "--tau needs --off, the count in the control region");
        }
        if (error && !background) {
            throw new IllegalArgumentException("--background-error needs --background, of which it is the error");
        }
    }
}
