package org.poissontables.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.poissontables.Method;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Progress;
import org.poissontables.generator.Grid;
import org.poissontables.generator.TableGenerator;
import org.poissontables.options.IntervalOptions;
import org.poissontables.options.Lists;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Write a table file.",
            "A LIST is a,b,c, and an item may be from:to:step. From --max-n 1000 on, garwood,"
                    + " upper-limit, lower-limit, mid-p and sqrt-n answer every count up to 2^53."
        },
        footer = {
            "  poisson-tables generate --out bars.ptab --cl 1sigma,90:99:1%% --max-n 100000",
            "  poisson-tables generate --out fc.ptab --method fc --cl 90%% --background 0:5:0.25,7.31"
        })
final class GenerateCommand extends Subcommand {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The table. An existing one is replaced only when the new one is whole.")
    private Path file = Path.of("");

    @Option(names = "--method", paramLabel = "LIST", description = "Methods, or all (default: garwood).")
    private String methods = "garwood";

    @Option(names = "--cl", paramLabel = "LIST", description = IntervalOptions.LEVEL_HELP)
    private String levels = "1sigma";

    @Option(
            names = "--background",
            paramLabel = "LIST",
            description = "Backgrounds, for the methods where it is part of the key (default: 0).")
    private String backgrounds = "0";

    @Option(names = "--max-n", paramLabel = "N", description = "The last count stored (default: 1000).")
    private String lastCount = "1000";

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "Threads; the file is the same for any number (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    int run(Console console) throws IOException {
        List<Method> chosen = Lists.methods(methods);
        Grid grid = Grid.of(
                chosen,
                Lists.levels(levels),
                Lists.numbers("background", backgrounds),
                Numbers.count("--max-n", lastCount));
        if (!backgrounds.equals("0") && chosen.stream().allMatch(Method::subtractsBackground)) {
            console.note("these methods subtract any background in the lookup, so --background adds no column");
        }
        try (Progress progress = new Progress(console, "generating")) {
            TableGenerator.of(grid).withThreads(threads).withProgress(progress).write(file);
        } catch (IOException e) {
            throw new IOException(
                    "cannot write " + file + ", which is left as it was: "
                            + String.valueOf(e.getMessage()).replace(file + ": ", ""),
                    e);
        }
        console.note("wrote " + file + ": " + grid);
        return 0;
    }
}
