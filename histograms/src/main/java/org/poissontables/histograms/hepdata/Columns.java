package org.poissontables.histograms.hepdata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.hepdata.Table.Variable;
import org.poissontables.histograms.model.Axis;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Grid;
import org.poissontables.histograms.model.Grid.Span;
import org.poissontables.histograms.model.Lines;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Field;

/** A table whose variables have names of their own, and whose rows have an order as bins. */
final class Columns {
    private static final Pattern OBSERVED = Pattern.compile("(?i)[^/]*\\b(data|observed|obs)\\b[^/]*");

    private final Table table;
    private final Grid grid;
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    Columns(Table table) {
        this.table = table;
        Grid full = Grid.of(table.spans(), table.rows());
        grid = full != null && !full.axes().isEmpty()
                ? full
                : new Grid(List.of(inARow()), IntStream.range(0, table.rows()).toArray());
        Map<String, List<Variable>> namesakes =
                table.variables().stream().collect(Collectors.groupingBy(Variable::name));
        Map<String, Set<String>> telling = new LinkedHashMap<>();
        namesakes.forEach((name, group) -> telling.put(name, differingQualifiers(group)));
        for (Variable variable : table.variables()) {
            String marks = variable.qualifiers().entrySet().stream()
                    .filter(qualifier ->
                            telling.getOrDefault(variable.name(), Set.of()).contains(qualifier.getKey()))
                    .map(Map.Entry::getValue)
                    .collect(Collectors.joining("; "));
            String name = marks.isEmpty() ? variable.name() : variable.name() + " (" + marks + ")";
            while (variables.containsKey(name)) {
                name += " " + (variables.size() + 1);
            }
            variables.put(name, variable);
        }
    }

    private static Set<String> differingQualifiers(List<Variable> namesakes) {
        Set<String> differing = new HashSet<>();
        namesakes.forEach(variable -> differing.addAll(variable.qualifiers().keySet()));
        Map<String, String> first = namesakes.get(0).qualifiers();
        differing.removeIf(key -> namesakes.stream()
                .allMatch(variable -> Objects.equals(variable.qualifiers().get(key), first.get(key))));
        return differing;
    }

    /** Bins that fill no grid stand on one axis, each under all its labels. */
    private Axis inARow() {
        if (table.spans().size() == 1) {
            return Grid.axis(table.spans().get(0));
        }
        return Grid.axis(IntStream.range(0, table.rows())
                .mapToObj(row -> table.spans().stream()
                        .map(spans -> describe(spans.get(row)))
                        .collect(Collectors.joining(", ")))
                .map(label -> new Span(label, Double.NaN, Double.NaN))
                .toList());
    }

    private static String describe(Span span) {
        return Double.isNaN(span.low())
                ? span.label()
                : Cells.compact(span.low()) + " to " + Cells.compact(span.high());
    }

    Table table() {
        return table;
    }

    Grid grid() {
        return grid;
    }

    Map<String, Variable> variables() {
        return variables;
    }

    /** Returns a variable as a histogram, with NaN where it has no number. */
    Bins histogram(String name, Variable variable) {
        double[] values =
                variable.values().stream().mapToDouble(Lines::numberOrNaN).toArray();
        String doubt = variable.doubt();
        List<String> remarks = doubt == null ? List.of() : List.of("it does not seem to hold counts: " + doubt);
        List<Axis> axes = new ArrayList<>(grid.axes());
        for (int i = 0; i < axes.size() && axes.size() == table.axes().size(); i++) {
            axes.set(i, axes.get(i).titled(table.axes().get(i)));
        }
        return Bins.of(name, "HEPData", axes, grid.arranged(values), null, remarks);
    }

    /** Returns the variable that evidently holds the counts, unless one is named as counts are. */
    @Nullable
    String observed() {
        List<String> candidates = new ArrayList<>();
        for (String name : variables.keySet()) {
            if (Field.COUNT.isNamed(name) || Field.SUMW.isNamed(name)) {
                return null;
            }
            boolean hasRole = Arrays.stream(Field.values()).anyMatch(field -> field.isNamed(name));
            if (variables.size() == 1
                    ? !hasRole
                    : name.length() < 200 && OBSERVED.matcher(name).matches()) {
                candidates.add(name);
            }
        }
        return candidates.size() == 1 ? candidates.get(0) : null;
    }
}
