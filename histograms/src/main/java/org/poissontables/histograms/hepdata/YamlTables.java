package org.poissontables.histograms.hepdata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.hepdata.Table.Variable;
import org.poissontables.histograms.model.Grid.Span;
import org.poissontables.histograms.model.Lines;

/** Reads the tables of a HEPData YAML file: a data file has one, and a whole record in one file has several. */
final class YamlTables {
    private static final String INDEPENDENT = "independent_variables";
    private static final String DEPENDENT = "dependent_variables";

    private final String source;
    private long columns;

    private YamlTables(String source) {
        this.source = source;
    }

    static List<Table> read(String text, String source) {
        List<Table> tables = new ArrayList<>();
        YamlTables reader = new YamlTables(source);
        for (Object document : YamlTree.documents(text, source)) {
            if (document instanceof Map<?, ?> map && map.get(DEPENDENT) instanceof List<?> list && !list.isEmpty()) {
                tables.add(reader.table(map, "Table " + (tables.size() + 1)));
            }
        }
        if (tables.isEmpty()) {
            throw reader.refusal("it has no '" + DEPENDENT + "'; if it is a submission, name one of its data files");
        }
        return tables;
    }

    private Table table(Map<?, ?> document, String unnamed) {
        List<Variable> variables = new ArrayList<>();
        for (Object variable : list(document, DEPENDENT)) {
            variables.add(variable(map(variable, "a variable")));
        }
        int rows = variables.get(0).values().size();
        variables.forEach(variable -> requireRows(variable.name(), variable.values(), rows));
        List<String> axes = new ArrayList<>();
        List<List<Span>> spans = new ArrayList<>();
        for (Object item : list(document, INDEPENDENT)) {
            Map<?, ?> variable = map(item, "a variable");
            Map<?, ?> header = map(variable.get("header"), "a variable's 'header'");
            String name =
                    text(header, "name") + (header.containsKey("units") ? " [" + text(header, "units") + "]" : "");
            List<?> values = list(variable, "values");
            requireRows(name, values, rows);
            axes.add(name);
            spans.add(values.stream()
                    .map(value -> span(map(value, "a bin of '" + name + "'")))
                    .toList());
        }
        return new Table(document.get("name") instanceof String name ? name : unnamed, axes, spans, variables);
    }

    private void requireRows(String name, List<?> values, int rows) {
        if (values.size() != rows || rows == 0) {
            throw refusal("'" + name + "' has " + values.size() + " values"
                    + (values.size() == rows ? "" : ", and the first dependent variable has " + rows));
        }
    }

    private Span span(Map<?, ?> bin) {
        if (!bin.containsKey("low") && !bin.containsKey("high")) {
            return new Span(text(bin, "value"), Double.NaN, Double.NaN);
        }
        return new Span(bin.containsKey("value") ? text(bin, "value") : "", edge(bin, "low"), edge(bin, "high"));
    }

    private double edge(Map<?, ?> bin, String key) {
        double edge = Lines.numberOrNaN(text(bin, key));
        if (Double.isNaN(edge)) {
            throw refusal("the edge " + Lines.quoted(text(bin, key)) + " is not a number");
        }
        return edge;
    }

    private Variable variable(Map<?, ?> variable) {
        String name = text(map(variable.get("header"), "a variable's 'header'"), "name");
        Map<String, String> qualifiers = new LinkedHashMap<>();
        for (Object item : optionalList(variable, "qualifiers")) {
            Map<?, ?> qualifier = map(item, "a qualifier");
            qualifiers.merge(text(qualifier, "name"), text(qualifier, "value"), (a, b) -> a);
        }
        List<?> rows = list(variable, "values");
        Table.requireWithinLimits(source, rows.size(), ++columns);
        List<String> values = new ArrayList<>();
        Map<String, List<String>> errors = new LinkedHashMap<>();
        for (Object item : rows) {
            Map<?, ?> row = map(item, "a value of '" + name + "'");
            for (Map.Entry<String, String> error : errors(row).entrySet()) {
                errors.computeIfAbsent(error.getKey(), label -> emptyColumn(rows.size()))
                        .set(values.size(), error.getValue());
            }
            values.add(text(row, "value"));
        }
        return new Variable(name, qualifiers, values, errors);
    }

    private List<String> emptyColumn(int rows) {
        Table.requireWithinLimits(source, rows, ++columns);
        return new ArrayList<>(Collections.nCopies(rows, ""));
    }

    /** Returns a row's errors under the names that HEPData's CSV gives them. */
    private Map<String, String> errors(Map<?, ?> row) {
        Map<String, String> errors = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Object item : optionalList(row, "errors")) {
            Map<?, ?> error = map(item, "an error");
            String given = error.containsKey("label") ? text(error, "label") : "error";
            int use = uses.merge(given, 1, Integer::sum);
            String label = use == 1 ? given : given + " " + use;
            if (error.containsKey("symerror")) {
                String size = text(error, "symerror");
                errors.put(label + " +", size);
                errors.put(label + " -", size.isEmpty() ? "" : size.startsWith("-") ? size.substring(1) : "-" + size);
            } else {
                Map<?, ?> sides = map(error.get("asymerror"), "an error's 'symerror' or 'asymerror'");
                errors.put(label + " +", text(sides, "plus"));
                errors.put(label + " -", text(sides, "minus"));
            }
        }
        return errors;
    }

    private Map<?, ?> map(@Nullable Object node, String what) {
        if (node instanceof Map<?, ?> map) {
            return map;
        }
        throw refusal(what + " is missing, or is not a mapping");
    }

    private List<?> list(Map<?, ?> parent, String key) {
        if (parent.get(key) instanceof List<?> list) {
            return list;
        }
        throw refusal("'" + key + "' is missing, or is not a list");
    }

    private List<?> optionalList(Map<?, ?> parent, String key) {
        Object node = parent.get(key);
        return node == null || "".equals(node) || "null".equals(node) ? List.of() : list(parent, key);
    }

    private String text(Map<?, ?> parent, String key) {
        if (parent.get(key) instanceof String text) {
            return text.strip();
        }
        throw refusal("a '" + key + "' is missing, or is neither text nor a number");
    }

    private IllegalArgumentException refusal(String fault) {
        return new IllegalArgumentException(source + ", as a HEPData table: " + fault);
    }
}
