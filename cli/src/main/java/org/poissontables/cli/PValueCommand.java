package org.poissontables.cli;

import static org.poissontables.cli.output.NumberText.rounded;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.poissontables.Method;
import org.poissontables.cli.output.Console;
import org.poissontables.cli.output.Heading;
import org.poissontables.cli.output.OutputOptions;
import org.poissontables.cli.output.OutputOptions.Format;
import org.poissontables.generator.Excess;
import org.poissontables.generator.PValues;
import org.poissontables.options.Lists;
import org.poissontables.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "The p-value and one-sided Z of an excess over the background.",
            "With --theta, also each method's p-value against that signal, two-sided where the method"
                    + " is. Far past p = 1e-308, log10 p and Z stay exact."
        },
        footer = {
            "  poisson-tables pvalue 12 --background 3.2",
            "  poisson-tables pvalue 12 --background 3.2 --theta 4 --method garwood,fc"
        })
final class PValueCommand extends Subcommand {
    @Parameters(paramLabel = "N", description = "The observed count.")
    private String count = "";

    @Option(names = "--background", paramLabel = "B", description = "Known mean background (default: 0).")
    private String background = "0";

    @Option(names = "--theta", paramLabel = "T", description = "The signal to test (default: 0, if --method is given).")
    private @Nullable String signal;

    @Option(
            names = "--method",
            paramLabel = "LIST",
            description = "Methods (default: all that have a p-value at that signal).")
    private @Nullable String methods;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    int run(Console console) throws IOException {
        long n = Numbers.count("count", count);
        double b = Numbers.notNegative("background", background);
        double theta = signal == null ? 0 : Numbers.real("theta", signal);
        Excess excess = Excess.of(n, b);
        Map<Method, Double> tests = new LinkedHashMap<>();
        for (Method method : chosen(theta)) {
            tests.put(method, PValues.of(method, n, theta, b));
        }
        double log10 = excess.logPValue() / Math.log(10);
        Heading heading = new Heading()
                .line("n = " + n + ", background " + rounded(b))
                .fact("n", n)
                .fact("background", b);
        output.write(console, Format.TEXT, heading, List.of("test", "theta", "p_value", "log10_p", "z"), sheet -> {
            sheet.text("excess")
                    .number(0)
                    .number(excess.pValue())
                    .number(log10)
                    .number(excess.z())
                    .endRow();
            for (Map.Entry<Method, Double> test : tests.entrySet()) {
                double p = test.getValue();
                sheet.text(test.getKey().id()).number(theta).number(p);
                (p < Double.MIN_NORMAL ? sheet.blank() : sheet.number(Math.log10(p)))
                        .blank()
                        .endRow();
            }
        });
        return 0;
    }

    private List<Method> chosen(double theta) {
        if (methods != null && !methods.equalsIgnoreCase("all")) {
            return Lists.methods(methods);
        }
        if (methods == null && signal == null) {
            return List.of();
        }
        return Lists.methods("all").stream()
                .filter(method -> PValues.whyUndefined(method).isEmpty())
                .filter(method -> theta >= 0 || method.allowsNegativeSignal())
                .toList();
    }
}
