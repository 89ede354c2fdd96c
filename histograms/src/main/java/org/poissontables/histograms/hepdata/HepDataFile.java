package org.poissontables.histograms.hepdata;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.hepdata.Table.Variable;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Selection;
import org.poissontables.histograms.model.Store;

/** A file of HEPData. Its rows are a table with a column for each variable, and each variable is a histogram too. */
public final class HepDataFile extends Store {
    /** The most characters that a file may have. */
    public static final int MAX_LENGTH = Table.MAX_MEGABYTES * 1_000_000;

    private static final Pattern YAML = Pattern.compile(
            "^(?:[\"']?(?:in)?dependent_variables[\"']?\\h*+:|data_file:\\h++\\S+\\.yaml\\h*$)", Pattern.MULTILINE);
    private static final Pattern FLOW_YAML =
            Pattern.compile("\\s*+\\{\\s*+[\"']?(?:in)?dependent_variables[\"']?\\s*+:");

    private final Map<String, Columns> tables = new LinkedHashMap<>();
    private final Map<String, Supplier<Bins>> histograms = new LinkedHashMap<>();
    private final Map<String, Variable> variables = new HashMap<>();

    private HepDataFile(String source, List<Table> read) {
        super(source);
        for (Table table : read) {
            Columns columns = new Columns(table);
            if (tables.put(table.name(), columns) != null) {
                throw new IllegalArgumentException(source + " has two tables named '" + table.name() + "'");
            }
            columns.variables().forEach((name, variable) -> {
                String path = read.size() == 1 ? name : table.name() + "/" + name;
                histograms.put(path, () -> columns.histogram(path, variable));
                variables.put(path, variable);
            });
        }
    }

    /** Returns whether a text that starts so is HEPData's YAML. */
    public static boolean recognisesYaml(String start) {
        return FLOW_YAML.matcher(start).lookingAt()
                || ((start.contains("dependent_variables") || start.contains("data_file:"))
                        && YAML.matcher(start).find());
    }

    /** Returns whether a text that starts so may be HEPData's CSV. */
    public static boolean recognisesCsv(String start) {
        return Blocks.recognises(start);
    }

    /** Returns whether such a CSV is ordinary delimited text too: it has one block, whose header looks like one. */
    public static boolean isPlainText(String text) {
        return new Blocks(text).isPlainText();
    }

    public static Store yaml(String text, String source) {
        requireWithinLimit(text, source);
        return new HepDataFile(source, YamlTables.read(text, source));
    }

    public static Store csv(String text, String source) throws IOException {
        requireWithinLimit(text, source);
        return new HepDataFile(source, List.of(CsvTable.read(text, source)));
    }

    private static void requireWithinLimit(String text, String source) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    source + " is past the limit for HEPData, " + Table.MAX_MEGABYTES + " MB; split it");
        }
    }

    @Override
    public Collection<String> names() {
        return histograms.keySet();
    }

    @Override
    protected @Nullable Bins find(String name) {
        Supplier<Bins> histogram = histograms.get(name);
        return histogram == null ? null : histogram.get();
    }

    @Override
    protected @Nullable String unreadErrors(String name) {
        Variable variable = variables.get(name);
        return variable == null || variable.errors().isEmpty()
                ? null
                : some(variable.errors().keySet());
    }

    @Override
    public List<String> tables(Consumer<String> notes) {
        return List.copyOf(tables.keySet());
    }

    @Override
    public BinRows rows(Selection wanted, boolean countsChosen, Consumer<String> notes) throws IOException {
        if (!wanted.isAll()) {
            return super.rows(wanted, countsChosen, notes);
        }
        if (tables.size() > 1) {
            throw new IllegalArgumentException(
                    source() + " has several tables; choose with --histogram among " + some(tables.keySet()));
        }
        return table(tables.keySet().iterator().next(), countsChosen, notes);
    }

    @Override
    public BinRows table(String name, boolean countsChosen, Consumer<String> notes) throws IOException {
        Columns columns = tables.get(name);
        if (columns == null) {
            return super.table(name, countsChosen, notes);
        }
        String counts = countsChosen ? null : columns.observed();
        List<String> axes = columns.table().axes();
        StringBuilder note = new StringBuilder(source() + " is a HEPData table");
        for (int i = 0; i < axes.size(); i++) {
            note.append("; axis").append(i).append(" is '").append(axes.get(i)).append("'");
        }
        notes.accept(note + (counts == null ? "" : "; count is '" + counts + "' (--count-column chooses another)"));
        return TableRows.of(this, columns, counts);
    }
}
