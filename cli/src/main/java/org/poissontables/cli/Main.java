package org.poissontables.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.poissontables.cli.data.CombineCommand;
import org.poissontables.cli.data.EfficiencyCommand;
import org.poissontables.cli.data.ErrorBarsCommand;
import org.poissontables.cli.data.HistogramsCommand;
import org.poissontables.cli.data.IntervalCommand;
import org.poissontables.cli.data.PValueCommand;
import org.poissontables.cli.data.RatioCommand;
import org.poissontables.cli.monitoring.ScanCommand;
import org.poissontables.cli.monitoring.TriggerCommand;
import org.poissontables.cli.monitoring.check.CheckCommand;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.planning.CompareCommand;
import org.poissontables.cli.planning.CoverageCommand;
import org.poissontables.cli.planning.MethodsCommand;
import org.poissontables.cli.planning.SensitivityCommand;
import org.poissontables.cli.planning.ToysCommand;
import org.poissontables.cli.tables.ExportCommand;
import org.poissontables.cli.tables.GenerateCommand;
import org.poissontables.cli.tables.InfoCommand;
import org.poissontables.cli.tables.VerifyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the command line. */
@Command(
        name = "poisson-tables",
        description = "Exact confidence intervals for Poisson counts, their significance and their coverage.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Examples:",
            "  poisson-tables interval 3 --cl 90%%",
            "  poisson-tables errorbars examples/rutherford-geiger.csv",
            "  poisson-tables COMMAND --help",
            "",
            "Exit status: 0; 1 for a damaged table or an I/O failure; 2 for bad input; 3 for an alarm with --fail."
        })
public final class Main {
    private static final int HELP_WIDTH = 100;
    private static final List<String> COMMANDS =
            Stream.of(Group.values()).flatMap(group -> group.commands.stream()).toList();

    /** The commands, as the help lists them. */
    private enum Group {
        DATA(
                "Intervals and tests for your data",
                "interval",
                "errorbars",
                "pvalue",
                "ratio",
                "efficiency",
                "combine",
                "histograms"),
        MONITORING("Monitoring", "trigger", "scan", "check"),
        PLANNING("Planning, and choosing a method", "sensitivity", "coverage", "toys", "compare", "methods"),
        TABLES("Tables", "generate", "info", "verify", "export"),
        SHELL("Shell", "completion");

        private final String heading;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> commands;

        Group(String heading, String... commands) {
            this.heading = heading;
            this.commands = List.of(commands);
        }
    }

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // It would load a dozen classes for types that no option has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(run(new Console(System.in, new StandardOutput(), System.err, isTerminal()), args));
    }

    private static boolean isTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            // There is no /proc here; the launcher knows.
            return Boolean.getBoolean("poissontables.terminal");
        }
    }

    static int run(Console console, String... args) {
        try {
            // Reading a command's options takes time, so the others are left out.
            boolean named = args.length > 0 && COMMANDS.contains(args[0]);
            CommandLine line = commandLine(named ? List.of(args[0]) : COMMANDS);
            ParseResult parsed = line.parseArgs(args);
            CommandLine chosen =
                    parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : line;
            if (line.isVersionHelpRequested()) {
                return print(
                        console, "poisson-tables " + Main.class.getPackage().getImplementationVersion() + "\n");
            }
            if (line.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
                chosen.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionHeadings::list);
                return print(console, chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
            }
            if (!parsed.hasSubcommand()) {
                console.err().print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
                return Failures.BAD_INPUT;
            }
            Overwrites.refuse(parsed.subcommand());
            if (console.out() instanceof StandardOutput out && givesMoreThanRows(parsed.subcommand())) {
                out.outlastReader();
            }
            return chosen.<Subcommand>getCommand().run(console);
        } catch (ParameterException e) {
            List<String> near =
                    e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
            console.note(e.getMessage() + (near.isEmpty() ? "" : "; did you mean " + near.get(0) + "?") + " (see '"
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help')");
            return Failures.BAD_INPUT;
        } catch (IOException | InterruptedException | RuntimeException | OutOfMemoryError e) {
            return Failures.report(e, console);
        }
    }

    /** A verdict, a report or a plot is still wanted when the rows are not, as under {@code | head}. */
    private static boolean givesMoreThanRows(ParseResult command) {
        return command.hasMatchedOption("--plot")
                || List.of("check", "verify").contains(command.commandSpec().name());
    }

    static int print(Console console, String text) throws IOException {
        console.out().write(text.getBytes(StandardCharsets.UTF_8));
        return 0;
    }

    static CommandLine withAllCommands() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<String> commands) {
        CommandLine line = new CommandLine(new Main());
        for (String name : commands) {
            line.addSubcommand(name, command(name));
        }
        if (commands.size() > 1) {
            line.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
            line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Main::groupedList);
        }
        return line.setExpandAtFiles(false).setUsageHelpWidth(HELP_WIDTH).setUsageHelpLongOptionsMaxWidth(26);
    }

    private static String groupedList(CommandLine.Help help) {
        StringBuilder list = new StringBuilder();
        for (Group group : Group.values()) {
            list.append(String.format("%n%s:%n", group.heading));
            for (String name : group.commands) {
                CommandLine.Help command =
                        Objects.requireNonNull(help.subcommands().get(name));
                list.append(String.format(
                        "  %-13s%s%n",
                        name, command.commandSpec().usageMessage().description()[0]));
            }
        }
        return list.toString();
    }

    private static Subcommand command(String name) {
        return switch (name) {
            case "interval" -> new IntervalCommand();
            case "errorbars" -> new ErrorBarsCommand();
            case "pvalue" -> new PValueCommand();
            case "ratio" -> new RatioCommand();
            case "efficiency" -> new EfficiencyCommand();
            case "histograms" -> new HistogramsCommand();
            case "trigger" -> new TriggerCommand();
            case "scan" -> new ScanCommand();
            case "check" -> new CheckCommand();
            case "sensitivity" -> new SensitivityCommand();
            case "combine" -> new CombineCommand();
            case "methods" -> new MethodsCommand();
            case "generate" -> new GenerateCommand();
            case "info" -> new InfoCommand();
            case "verify" -> new VerifyCommand();
            case "export" -> new ExportCommand();
            case "coverage" -> new CoverageCommand();
            case "toys" -> new ToysCommand();
            case "compare" -> new CompareCommand();
            default -> new CompletionCommand();
        };
    }
}
