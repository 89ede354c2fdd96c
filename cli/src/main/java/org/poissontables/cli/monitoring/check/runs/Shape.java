package org.poissontables.cli.monitoring.check.runs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poissontables.cli.input.Place;
import org.poissontables.cli.output.NumberText;
import org.poissontables.cli.plot.runs.RunPicture;
import org.poissontables.histograms.model.Axis;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.rows.Cells;

/**
 * Where a histogram's bins are. The last axis runs fastest, and flow bins are included.
 *
 * @param titles the names of the axes
 * @param axes the axes
 * @param crossed whether they span a grid; otherwise each is a column of labels that runs over all the bins
 * @param binOfRow the bin of each row of text, or −1 for a sum of others; empty if each row is its own bin
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Shape(List<String> titles, List<Axis> axes, boolean crossed, int[] binOfRow) {
    static Shape of(List<Axis> axes) {
        return new Shape(
                IntStream.range(0, axes.size()).mapToObj(i -> "axis" + i).toList(), axes, true, new int[0]);
    }

    public int bins() {
        return crossed ? Bins.size(axes) : axes.get(0).size();
    }

    public int rows() {
        return binOfRow.length == 0 ? bins() : binOfRow.length;
    }

    public int bin(int row) {
        return binOfRow.length == 0 ? row : binOfRow[row];
    }

    /** Returns a bin's number as a mask names it. It searches, so it is for the few bins that are told of. */
    int row(int bin) {
        return binOfRow.length == 0
                ? bin
                : IntStream.range(0, rows())
                        .filter(row -> binOfRow[row] == bin)
                        .findFirst()
                        .orElse(-1);
    }

    /** Returns whether neighbours can be summed: on one or two axes whose labels, if any, are numbers. */
    public boolean hasNeighbours() {
        return crossed && axes.size() <= 2 && axes.stream().allMatch(Shape::isOrdered);
    }

    private static boolean isOrdered(Axis axis) {
        return axis.labels() == null
                || IntStream.range(0, axis.size())
                        .allMatch(i -> axis.isFlow(i) || !Double.isNaN(Place.numberOrNaN(axis.label(i))));
    }

    private int index(int bin, int axis) {
        return crossed ? bin / stride(axis) % axes.get(axis).size() : bin;
    }

    /** Returns a bin's place on an axis, counted without the flow bins: −1 for the underflow. */
    public int position(int bin, int axis) {
        return index(bin, axis) - (axes.get(axis).underflow() ? 1 : 0);
    }

    /** Returns the bin that has such a position on each axis. */
    public int binAt(IntUnaryOperator position) {
        return IntStream.range(0, axes.size())
                .map(axis -> (position.applyAsInt(axis) + (axes.get(axis).underflow() ? 1 : 0)) * stride(axis))
                .sum();
    }

    private int stride(int axis) {
        return Bins.size(axes.subList(axis + 1, axes.size()));
    }

    /** Returns the axes of its picture. The bins of three axes, or of several labels, stand in a row. */
    public List<RunPicture.Axis> drawn() {
        if (axes.size() > (crossed ? 2 : 1)) {
            return List.of(new RunPicture.Axis(String.join(", ", titles), bins(), bin -> {
                Stream<String> labels = IntStream.range(0, axes.size())
                        .mapToObj(i -> axes.get(i).label(index(bin, i)));
                return new Place(labels.collect(joining(", ")), Double.NaN, Double.NaN);
            }));
        }
        return IntStream.range(0, axes.size())
                .mapToObj(number -> {
                    Axis axis = axes.get(number);
                    return new RunPicture.Axis(
                            caption(number), axis.size(), i -> new Place(axis.label(i), axis.low(i), axis.high(i)));
                })
                .toList();
    }

    private String caption(int axis) {
        return axes.get(axis).title().isEmpty()
                ? titles.get(axis)
                : axes.get(axis).title();
    }

    /** Returns where a bin starts or ends on an axis: its edge, or its label if that says more. */
    public String mark(int bin, int axis, boolean end) {
        Axis on = axes.get(axis);
        int index = index(bin, axis);
        double edge = end ? on.high(index) : on.low(index);
        boolean byLabel = Double.isNaN(edge) || Double.isNaN(Place.numberOrNaN(on.label(index)));
        return byLabel ? on.label(index) : Cells.compact(edge);
    }

    /** Names a bin, or the region between two corners, for a person. */
    public String describe(int first, int last) {
        String place = IntStream.range(0, axes.size())
                .mapToObj(axis -> {
                    String from = shortened(mark(first, axis, false));
                    String to = shortened(mark(last, axis, true));
                    return caption(axis) + " " + from + (to.equals(from) ? "" : " to " + to);
                })
                .collect(joining(", "));
        if (first != last) {
            return place;
        }
        String number = "bin " + row(first);
        return number.equals(place) ? place : number + " (" + place + ")";
    }

    /** A calibration gives edges with every digit of a double. */
    private static String shortened(String mark) {
        double edge = Place.numberOrNaN(mark);
        return mark.length() > 15 && Math.abs(edge) < 1e5 ? NumberText.rounded(edge) : mark;
    }
}
