package org.poissontables.cli;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Lists the options of a long command under headings. An option has the same heading in every command. */
enum OptionHeadings {
    USUAL("Options", ""),
    BACKGROUND("Background", "--(true-)?(background|off|tau).*"),
    EXPECTATION("Expectation", "--(expected|follow|baseline|gap).*"),
    PLOT("Plot", "--(plot|log|panel)"),
    INPUT("Input", "--(.*-columns?|(skip-)?histogram|empty-weight|keep-missing|delimiter|decimal|encoding|comment)"),
    SOURCE("Source of the intervals", "--(table|cache)"),
    OUTPUT("Output", "--(format|out|report|help)");

    private static final int SHORT_LIST = 10;

    private final String heading;
    private final String names;

    OptionHeadings(String heading, String names) {
        this.heading = heading;
        this.names = names;
    }

    static String list(CommandLine.Help help) {
        List<OptionSpec> options = help.commandSpec().options();
        if (options.size() <= SHORT_LIST) {
            return help.optionList();
        }
        StringBuilder list = new StringBuilder();
        options.stream()
                .collect(Collectors.groupingBy(OptionHeadings::of, TreeMap::new, Collectors.toList()))
                .forEach((group, own) -> list.append(String.format("%n%s:%n", group.heading))
                        .append(help.optionListExcludingGroups(own)));
        return list.toString();
    }

    private static OptionHeadings of(OptionSpec option) {
        return Stream.of(values())
                .filter(group -> option.longestName().matches(group.names))
                .findFirst()
                .orElse(USUAL);
    }
}
