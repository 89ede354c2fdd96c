package org.poissontables.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.poissontables.cli.input.InputOptions;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Refuses, before a command starts, an output that would replace one of its inputs or another output. */
final class Overwrites {
    private static final List<String> OUTPUTS = List.of("--out", "--plot", "--report");

    /** The options that may name a file to read, as any positional argument may. */
    private static final String INPUTS = "--(reference|mask|batch|table|cache|(expected|background|off)-histogram)";

    /** Yesterday's report or plot may lie among the good runs, and is not one of them. */
    private static final String PAGE_OR_PICTURE = "(?is).*\\.(html?|png|svg)";

    private Overwrites() {}

    static void refuse(ParseResult arguments) throws IOException {
        List<Path> written = new ArrayList<>();
        for (String option : OUTPUTS) {
            Path output = arguments.matchedOptionValue(option, null);
            // A pipe or a device is written to, and not replaced.
            if (output == null || (Files.exists(output) && !Files.isRegularFile(output))) {
                continue;
            }
            for (Path input : Files.exists(output) ? inputs(arguments) : List.<Path>of()) {
                if (isSame(output, input)) {
                    throw new IllegalArgumentException(
                            option + " " + output + " would replace the input " + input + "; name another file");
                }
            }
            for (Path other : written) {
                if (isSame(output, other)) {
                    throw new IllegalArgumentException(
                            option + " " + output + " would replace another output; give each its own file");
                }
            }
            written.add(output);
        }
    }

    private static List<Path> inputs(ParseResult arguments) throws IOException {
        List<Path> files = new ArrayList<>();
        for (ArgSpec argument : arguments.matchedArgs()) {
            if (!(argument instanceof OptionSpec option) || option.longestName().matches(INPUTS)) {
                for (String value : argument.originalStringValues()) {
                    add(value.equals("-") ? "/dev/stdin" : InputOptions.path(value), files);
                }
            }
        }
        return files;
    }

    private static void add(String name, List<Path> files) throws IOException {
        Path path;
        try {
            path = Path.of(name);
        } catch (InvalidPathException noFile) {
            return;
        }
        if (Files.isDirectory(path)) {
            try (Stream<Path> entries = Files.list(path)) {
                entries.filter(file -> !file.toString().matches(PAGE_OR_PICTURE))
                        .forEach(files::add);
            }
        } else {
            files.add(path);
        }
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return (Files.exists(one) && Files.exists(other))
                ? Files.isSameFile(one, other)
                : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}
