package org.poissontables.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poissontables.histograms.model.EdgeColumns;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Field;

/**
 * A data table for HEPData, in YAML. What places a row is an independent variable. The estimate, with its interval as
 * an asymmetric error, is the first dependent one, and the heading's facts are its qualifiers.
 */
final class HepDataSheet implements Sheet {
    private static final List<String> ESTIMATES = List.of("estimate", "ratio", "efficiency");

    private final Writer out;
    private final Heading heading;
    private final List<String> names;
    private final Map<String, String> qualifiers = new LinkedHashMap<>();
    /** The format goes by columns, so the rows are kept. */
    private final HeldCells cells = new HeldCells();

    private final BitSet numeric = new BitSet();
    private final BitSet computed = new BitSet();
    private final BitSet written = new BitSet();

    HepDataSheet(Writer out, Heading heading, List<String> names) {
        this.out = out;
        this.heading = heading;
        this.names = names;
        heading.facts()
                .forEach((name, value) ->
                        qualifiers.put(name.equals("cl") ? "confidence level" : name, value.toString()));
    }

    private Sheet add(String cell, boolean isNumber) {
        numeric.set(cells.size(), isNumber);
        cells.add(cell);
        return this;
    }

    @Override
    public Sheet text(String cell) {
        return add(cell, false);
    }

    @Override
    public Sheet number(double value) {
        computed.set(cells.size() % names.size());
        return Double.isNaN(value) ? text("") : add(Cells.exact(value), true);
    }

    @Override
    public Sheet blank() {
        return number(Double.NaN);
    }

    @Override
    public Sheet passed(String cell) {
        return add(cell, NumberText.isStrictNumber(cell) || cell.equals("Infinity") || cell.equals("-Infinity"));
    }

    @Override
    public void endRow() {}

    @Override
    public void finish() throws IOException {
        List<Variable> dependent = new ArrayList<>();
        int estimate = ESTIMATES.stream().mapToInt(names::indexOf).max().orElseThrow();
        int lower = names.indexOf("lower");
        int upper = names.indexOf("upper");
        boolean hasErrors = Stream.of(estimate, lower, upper).allMatch(column -> column >= 0 && computed.get(column));
        if (hasErrors) {
            dependent.add(new Variable(names.get(estimate), row -> withErrors(row, estimate, lower, upper)));
            take(estimate, lower, upper, names.indexOf("err_down"), names.indexOf("err_up"));
        }
        List<Variable> independent = names.contains("axis0") ? axes() : places();
        IntStream.range(0, names.size())
                .filter(column -> !written.get(column))
                .forEach(column -> dependent.add(plain(column)));
        // An infinite estimate has no value from which an error could lead to its lower limit.
        if (hasErrors && IntStream.range(0, rows()).anyMatch(row -> Double.isInfinite(value(row, estimate)))) {
            dependent.add(plain(lower));
        }
        write("independent_variables", independent, Map.of());
        write("dependent_variables", dependent, qualifiers);
    }

    /** A column of the table, and the members of each of its values. */
    private record Variable(String name, IntFunction<String> members) {}

    private void take(int... columns) {
        IntStream.of(columns).filter(column -> column >= 0).forEach(written::set);
    }

    private List<Variable> axes() {
        List<Variable> axes = new ArrayList<>();
        int histogram = names.indexOf("histogram");
        if (histogram >= 0
                && rows() > 0
                && IntStream.range(0, rows())
                        .allMatch(row -> cell(row, histogram).equals(cell(0, histogram)))) {
            qualifiers.put("histogram", cell(0, histogram));
        } else if (histogram >= 0) {
            axes.add(binned("histogram", histogram, -1, -1));
        }
        take(histogram);
        for (int i = 0; names.contains("axis" + i); i++) {
            String axis = "axis" + i;
            axes.add(binned(axis, names.indexOf(axis), names.indexOf(axis + "_low"), names.indexOf(axis + "_high")));
        }
        return axes;
    }

    /** Of delimited text: its edges, and the columns that are neither contents nor results. */
    private List<Variable> places() {
        List<Variable> places = new ArrayList<>();
        int low = column(Field.LOW_EDGE);
        int high = column(Field.HIGH_EDGE);
        if (low >= 0 && high >= 0) {
            places.add(binned("bin", -1, low, high));
        }
        List<String> normalised = names.stream().map(Field::normalised).toList();
        for (int column = 0; column < names.size(); column++) {
            EdgeColumns pair = EdgeColumns.endingIn(column, normalised);
            if (pair != null && holdsEdges(pair.low()) && holdsEdges(pair.high())) {
                places.add(binned(pair.stem(), -1, pair.low(), pair.high()));
            }
        }
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            boolean isContent = Stream.of(Field.COUNT, Field.SUMW, Field.SUMW2, Field.BACKGROUND, Field.EXPOSURE)
                            .anyMatch(field -> field.isNamed(name))
                    || (names.contains("efficiency") && name.matches("(?i)passed|total"));
            if (!written.get(column) && !computed.get(column) && !isContent) {
                places.add(binned(name, column, -1, -1));
            }
        }
        return places.isEmpty() ? List.of(new Variable("row", row -> "value: " + (row + 1))) : places;
    }

    private boolean holdsEdges(int column) {
        return !written.get(column)
                && !computed.get(column)
                && IntStream.range(0, rows()).anyMatch(row -> !Double.isNaN(value(row, column)));
    }

    private int column(Field field) {
        return IntStream.range(0, names.size())
                .filter(column -> !computed.get(column) && field.isNamed(names.get(column)))
                .findFirst()
                .orElse(-1);
    }

    private Variable plain(int column) {
        return new Variable(names.get(column), row -> "value: " + scalar(row, column));
    }

    /** The schema lets a bin have edges or a name, but not both. Any of the columns may be absent. */
    private Variable binned(String name, int label, int low, int high) {
        take(label, low, high);
        IntFunction<String> labelled = label < 0 ? row -> unlabelled(row, low, high) : labels(label);
        boolean oneFlow = hasOneOpenBin(low, high) && hasOneOpenBin(high, low);
        return new Variable(name, row -> {
            double from = value(row, low);
            double to = value(row, high);
            boolean named = label >= 0
                    && Double.isNaN(value(row, label))
                    && !cell(row, label).matches("(und|ov)erflow");
            if (named || Double.isNaN(from) || Double.isNaN(to) || (Double.isInfinite(from) && Double.isInfinite(to))) {
                return labelled.apply(row);
            }
            return oneFlow || Double.isFinite(to - from)
                    ? edges(Math.min(from, to), Math.max(from, to))
                    : unlabelled(row, low, high);
        });
    }

    /** A variable has at most one underflow bin and one overflow bin, though they may recur. */
    private boolean hasOneOpenBin(int open, int closed) {
        return IntStream.range(0, rows())
                        .filter(row -> Double.isInfinite(value(row, open)))
                        .mapToDouble(row -> value(row, closed))
                        .filter(Double::isFinite)
                        .distinct()
                        .limit(2)
                        .count()
                < 2;
    }

    private String unlabelled(int row, int low, int high) {
        return "value: " + quoted(cell(row, low) + " to " + cell(row, high));
    }

    /** Labels such as 0-4 become edges, unless one of them shows that the column holds something else. */
    private IntFunction<String> labels(int column) {
        boolean ranges = IntStream.range(0, rows())
                .mapToObj(row -> cell(row, column))
                .filter(HepDataRanges::looksLikeOne)
                .allMatch(label -> HepDataRanges.edges(label).length > 0);
        if (!ranges) {
            heading.line("HEPData would take the labels in '" + names.get(column)
                    + "' for ranges, so their dashes are written as the hyphen U+2010");
        }
        return row -> {
            String label = cell(row, column);
            if (!HepDataRanges.looksLikeOne(label)) {
                return "value: " + scalar(row, column);
            }
            double[] edges = HepDataRanges.edges(label);
            return ranges ? edges(edges[0], edges[1]) : "value: " + quoted(HepDataRanges.asText(label));
        };
    }

    private static String edges(double low, double high) {
        return "low: " + yaml(low) + ", high: " + yaml(high);
    }

    private String withErrors(int row, int estimate, int lower, int upper) {
        double value = value(row, estimate);
        if (!Double.isFinite(value)) {
            return "value: \"-\"";
        }
        double plus = value(row, upper) - value;
        double minus = value(row, lower) - value;
        // HEPData refuses an error that is 0 on both sides, or empty on both.
        if ((plus == 0 && minus == 0) || !(Double.isFinite(plus) || Double.isFinite(minus))) {
            return "value: " + yaml(value);
        }
        return "value: " + yaml(value) + ", errors: [{asymerror: {plus: " + error(plus) + ", minus: " + error(minus)
                + "}, label: \"stat\"}]";
    }

    /** An interval that is open on one side has no error there. */
    private static String error(double distance) {
        return Double.isFinite(distance) ? yaml(distance) : "\"\"";
    }

    private void write(String kind, List<Variable> variables, Map<String, String> facts) throws IOException {
        out.write(kind + (variables.isEmpty() ? ": []\n" : ":\n"));
        for (Variable variable : variables) {
            out.write(
                    "- header: {name: " + quoted(variable.name()) + "}\n" + (facts.isEmpty() ? "" : "  qualifiers:\n"));
            for (Map.Entry<String, String> fact : facts.entrySet()) {
                out.write("  - {name: " + quoted(fact.getKey()) + ", value: " + quoted(fact.getValue()) + "}\n");
            }
            out.write(rows() == 0 ? "  values: []\n" : "  values:\n");
            for (int row = 0; row < rows(); row++) {
                out.write("  - {" + variable.members().apply(row) + "}\n");
            }
        }
    }

    private int rows() {
        return cells.size() / names.size();
    }

    private String cell(int row, int column) {
        return cells.get(row * names.size() + column);
    }

    private double value(int row, int column) {
        return column >= 0 && numeric.get(row * names.size() + column)
                ? Double.parseDouble(cell(row, column))
                : Double.NaN;
    }

    private String scalar(int row, int column) {
        String cell = cell(row, column);
        double value = value(row, column);
        if (!Double.isFinite(value)) {
            return quoted(cell.isEmpty() ? "-" : cell);
        }
        return cell.matches("-?\\d+") ? cell : yaml(value);
    }

    /** YAML 1.1, which HEPData reads, takes an exponent for text unless it has a sign. */
    private static String yaml(double value) {
        return Cells.exact(value).replace("Infinity", ".inf").replace("E", "e+").replace("+-", "-");
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c == 0xfeff || c >= 0xfffe) {
                quoted.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
