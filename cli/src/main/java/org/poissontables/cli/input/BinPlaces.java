package org.poissontables.cli.input;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poissontables.cli.output.NumberText;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.model.EdgeColumns;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Rows;

/** Finds the columns that say where a file's bins are. A wrong guess changes a picture or a remark, and no number. */
public final class BinPlaces {
    /** What the two axes of a map are called in a table. */
    private static final List<List<String>> PLANES = List.of(
            List.of("x", "y"),
            List.of("ix", "iy"),
            List.of("column", "row"),
            List.of("col", "row"),
            List.of("eta", "phi"),
            List.of("ieta", "iphi"));

    private static final List<String> LOW = List.of("low", "_low", "min", "_min", "lo", "_lo");
    private static final List<String> HIGH = List.of("high", "_high", "max", "_max", "hi", "_hi");

    private static final Pattern START = Pattern.compile("start|begin|from");

    private final Rows rows;
    private final List<String> names;
    private final IntPredicate isContent;
    private final boolean named;
    private final List<Axis> axes;

    /** Any of the three columns may be absent. */
    private record Axis(String title, int label, int low, int high) {
        boolean exists() {
            return label != Rows.ABSENT || (low != Rows.ABSENT && high != Rows.ABSENT);
        }
    }

    /** Takes a test for the columns that hold a bin's content and so cannot be its label. */
    BinPlaces(Rows rows, IntPredicate isContent) {
        this.rows = rows;
        this.isContent = isContent;
        names = rows.names().stream().map(Field::normalised).toList();
        named = names.get(0).equals("histogram") && names.contains("axis0");
        axes = named
                ? IntStream.range(0, names.size())
                        .mapToObj(i -> axis("axis" + i))
                        .takeWhile(Axis::exists)
                        .toList()
                : List.of(firstFreeColumn());
    }

    private Axis axis(String name) {
        return new Axis(name, column(name, List.of("")), column(name, LOW), column(name, HIGH));
    }

    private int column(String stem, List<String> endings) {
        return endings.stream()
                .mapToInt(ending -> names.indexOf(stem + ending))
                .filter(i -> i >= 0 && !isContent.test(i))
                .findFirst()
                .orElse(Rows.ABSENT);
    }

    private Axis firstFreeColumn() {
        int label = IntStream.range(0, names.size())
                .filter(isContent.negate())
                .findFirst()
                .orElse(Rows.ABSENT);
        int low = rows.findFirst(Field.LOW_EDGE);
        int high = rows.findFirst(Field.HIGH_EDGE);
        boolean unnamed = label == Rows.ABSENT || label == low || label == high;
        if (low != Rows.ABSENT && high != Rows.ABSENT) {
            return new Axis(unnamed ? "bin" : rows.names().get(label), label, low, high);
        }
        // A pair such as mass_low and mass_high names the axis too.
        String stem = label == Rows.ABSENT ? "" : names.get(label).replaceFirst("_(low|lo|min)$", "");
        Axis edged = axis(stem);
        if (edged.low() != Rows.ABSENT && edged.high() != Rows.ABSENT) {
            return new Axis(stem, label, edged.low(), edged.high());
        }
        for (int column = 0; column < names.size() && column <= label + 1; column++) {
            EdgeColumns pair = isContent.test(column) ? null : EdgeColumns.endingIn(column, names);
            // A time that is named as a start labels its row well enough, and an end does not.
            if (pair != null
                    && (pair.high() == label
                            || (pair.low() == label && !START.matcher(stem).find()))) {
                return new Axis(pair.stem(), label, pair.low(), pair.high());
            }
        }
        return new Axis(unnamed ? "bin" : rows.names().get(label), label, Rows.ABSENT, Rows.ABSENT);
    }

    /** Returns the same bins on two axes, if the file has two. */
    public Optional<Plane> plane() {
        Stream<List<Axis>> candidates =
                named ? Stream.of(axes) : PLANES.stream().map(pair -> List.of(axis(pair.get(0)), axis(pair.get(1))));
        return candidates
                .filter(pair -> pair.size() == 2 && pair.stream().allMatch(Axis::exists))
                .findFirst()
                .map(pair -> new Plane(pair.get(0), pair.get(1)));
    }

    /** The two axes of a map. */
    public final class Plane {
        private final Axis x;
        private final Axis y;

        private Plane(Axis x, Axis y) {
            this.x = x;
            this.y = y;
        }

        /** Returns where the current row is on each. */
        public List<Place> places() {
            return List.of(place(x, ""), place(y, ""));
        }

        public List<String> titles() {
            return List.of(ownTitle(0, x.title()), ownTitle(1, y.title()));
        }
    }

    /** Returns the name of the current row's histogram, which is empty in a plain table. */
    public String histogram() {
        return named ? rows.text(0) : "";
    }

    /** Returns what output columns call the first axis. */
    public String title() {
        return axes.get(0).title();
    }

    /** Returns what a picture should call the axis along which the rows run. */
    public String caption() {
        String name = histogram().isEmpty() ? title() : histogram();
        return axes.size() == 1 ? ownTitle(0, name) : name;
    }

    private String ownTitle(int axis, String otherwise) {
        if (rows instanceof BinRows bins && axis < bins.histogram().axes().size()) {
            String title = bins.histogram().axes().get(axis).title();
            return title.isBlank() ? otherwise : title;
        }
        return otherwise;
    }

    /** Returns the column that says where a row starts: its low edge, else its label, else {@link Rows#ABSENT}. */
    public int startColumn() {
        Axis axis = axes.get(0);
        return axis.low() == Rows.ABSENT ? axis.label() : axis.low();
    }

    /** Returns the same for where it ends. */
    public int endColumn() {
        Axis axis = axes.get(0);
        return axis.high() == Rows.ABSENT ? axis.label() : axis.high();
    }

    /** Refuses the bins of a file that is known to have several histograms, or several axes. */
    public void requireOneAxis() {
        if (rows instanceof BinRows bins && bins.histograms().size() > 1) {
            throw new IllegalArgumentException("windows are cut from one histogram, and "
                    + bins.store().source() + " has " + bins.histograms().size() + "; choose with --histogram NAME");
        }
        if (rows instanceof BinRows bins && bins.histogram().axes().size() > 1) {
            throw new IllegalArgumentException(
                    "windows run along one axis, and '" + bins.histogram().name() + "' has "
                            + bins.histogram().axes().size());
        }
    }

    /** Returns a watch over rows of text, whose axes show only once all are read. */
    public RowOrder order() {
        List<Axis> known =
                named ? axes : plane().map(plane -> List.of(plane.x, plane.y)).orElse(List.of());
        IntStream onAxes = known.stream().mapToInt(axis -> axis.label() == Rows.ABSENT ? axis.low() : axis.label());
        return new RowOrder(
                rows,
                startColumn(),
                IntStream.concat(named ? IntStream.of(0) : IntStream.empty(), onAxes)
                        .toArray(),
                IntStream.range(0, names.size()).filter(isContent.negate()));
    }

    /** Returns whether the current row is a flow bin on any axis. */
    public boolean isFlow() {
        if (rows instanceof BinRows bins && !bins.histogram().hasLabels()) {
            return bins.histogram().isFlow(bins.bin());
        }
        return axes.stream().anyMatch(axis -> Place.isFlow(text(axis.label())));
    }

    /** Returns where the current row is on each axis. With no column of labels, it goes by the given number. */
    public List<Place> onAxes(long row) {
        return axes.stream().map(axis -> place(axis, Long.toString(row))).toList();
    }

    private Place place(Axis axis, String unlabelled) {
        String label = axis.label() == Rows.ABSENT ? unlabelled : rows.text(axis.label());
        return new Place(label, number(axis.low()), number(axis.high()));
    }

    private double number(int column) {
        double held = column == Rows.ABSENT ? Double.NaN : rows.value(column);
        return Double.isNaN(held) ? Place.numberOrNaN(text(column)) : held;
    }

    private String text(int column) {
        return column == Rows.ABSENT ? "" : rows.text(column);
    }

    /** A calibration gives edges with every digit of a double. */
    private String edge(int column) {
        double edge = number(column);
        return text(column).length() > 15 && edge % 1 != 0 && Math.abs(edge) < 1e5
                ? NumberText.rounded(edge)
                : text(column);
    }

    /** Names the current row for a person: its place in the file, and on its axes. */
    public String describe() {
        String where = plane().map(plane -> List.of(plane.x, plane.y)).orElse(axes).stream()
                .filter(axis -> axis.exists() && !(text(axis.label()) + text(axis.low())).isEmpty())
                .map(axis -> axis.title() + " "
                        + (text(axis.low()).isEmpty()
                                ? text(axis.label())
                                : edge(axis.low()) + " to " + edge(axis.high())))
                .collect(Collectors.joining(", "));
        return rows.place() + (where.isEmpty() ? "" : " (" + where + ")");
    }
}
