package org.poissontables.cli.input;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poissontables.ConfidenceLevel;
import org.poissontables.cli.output.Progress;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.model.Summary;
import org.poissontables.histograms.rows.Cells;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Roles;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.rows.Squares;

/**
 * A file's bins, a row at a time: the count, any expected mean or count of a second histogram, and the place. It comes
 * from {@link CountFile#bins}, and its values are those of the current row of {@link #rows}.
 */
public final class BinCounts {
    public static final String LEVEL_OPTION = "--cl-column";

    private static final int PROGRESS_BINS = 1 << 14;

    private final CountFile file;
    private final Rows rows;
    private final Roles roles;
    private final int contents;
    private final int squares;
    private final int second;
    private final Expectation expectation;
    private final int expectationExposures;
    private final boolean expectationHasError;
    private final @Nullable Squares mendedSquares;
    private boolean anyTotal;
    private boolean levelInDoubt;

    /** The column of the expected means, if any, and what they are multiplied by. */
    record Expectation(int column, double scale) {}

    BinCounts(CountFile file, Roles roles, int contents, int squares) {
        this.file = file;
        this.roles = roles;
        this.contents = contents;
        this.squares = squares;
        rows = file.rows();
        expectation = file.expectation();
        mendedSquares = showsWeights() ? new Squares(rows, contents, squares, file::note) : null;
        second = roles.column(CountFile.SECOND);
        if (expectation.column() == contents) {
            throw roles.takesCounts(ExpectationOptions.COLUMN, contents);
        }
        expectationExposures = exposuresOfRate(expectation.column());
        expectationHasError = hasExpectation() && rows.hasError(expectation.column());
    }

    /** Returns the column of exposures, or {@link Rows#ABSENT}. It warns of one that only looks like it. */
    public int exposureColumn() {
        int exposures = roles.column(ColumnOptions.EXPOSURE, Field.EXPOSURE);
        if (exposures == Rows.ABSENT && !roles.isGiven(ColumnOptions.EXPOSURE)) {
            IntStream.range(0, rows.names().size())
                    .filter(i -> !uses(i) && Field.isLikeExposure(rows.names().get(i)))
                    .forEach(i -> file.note("warning: " + quoted(i) + " looks like an exposure, and is not used; give "
                            + ColumnOptions.EXPOSURE + " " + quoted(i) + ", or none"));
        }
        return exposures;
    }

    /** Returns the exposures that make a count of a column, if it is named as a rate, or {@link Rows#ABSENT}. */
    int exposuresOfRate(int column) {
        int chosen = roles.column(ColumnOptions.EXPOSURE);
        if (column == Rows.ABSENT
                || column == chosen
                || !Field.isRate(rows.names().get(column))) {
            return Rows.ABSENT;
        }
        // The file's exposures serve even where the results are not to be rates.
        int exposures = chosen == Rows.ABSENT ? rows.find(Field.EXPOSURE, ColumnOptions.EXPOSURE) : chosen;
        file.note(
                exposures == Rows.ABSENT
                        ? "warning: " + quoted(column)
                                + " is named as a rate, but there is no column of exposures,"
                                + " so each row's is taken as 1"
                        : quoted(column) + " is named as a rate, so it is multiplied by " + quoted(exposures));
        return exposures;
    }

    /** Returns the row's value in such a column of exposures, or 1. */
    double exposureIn(int exposures) {
        return exposures == Rows.ABSENT ? 1 : rows.notNegative(exposures, "exposure");
    }

    LeftOutErrors leftOut() {
        return file.leftOut();
    }

    /** Returns whether the row belongs in a plot, a sum or a search. A masked bin does not, nor a sum of other rows. */
    public boolean takesPart() {
        String total = rows.totalLabel();
        if (total != null && !anyTotal) {
            anyTotal = true;
            file.note(rows.place() + ": '" + total
                    + "' is taken for a sum of other rows; such a row is in no plot and no search");
        }
        return total == null && !rows.isMasked();
    }

    public Rows rows() {
        return rows;
    }

    /** Runs an action on each row, and shows how far it is through a file's histograms. */
    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 always have a console, and so show none.
    void forEach(Rows.RowAction action) throws IOException {
        // Where the rows go to the terminal too, they show progress themselves.
        if (!(rows instanceof BinRows bins) || !file.console().isTerminal() || System.console() != null) {
            rows.forEach(action);
            return;
        }
        double all = bins.histograms().stream().mapToDouble(Summary::bins).sum();
        long[] done = {0};
        try (Progress progress = new Progress(file.console(), bins.histograms().size() + " histogram(s)")) {
            rows.forEach(() -> {
                action.run();
                if (++done[0] % PROGRESS_BINS == 0) {
                    progress.accept((double) done[0] / all);
                }
            });
        }
    }

    /** What to do with the current row, which is the given bin. */
    public interface BinAction {
        void run(int bin) throws IOException;
    }

    /** Runs an action on some bins of one histogram, counted from 0. Only text has to go through the others. */
    public void forEach(BitSet wanted, BinAction action) throws IOException {
        if (rows instanceof BinRows bins) {
            bins.forEach(wanted, () -> action.run(bins.bin()));
            return;
        }
        int[] bin = {-1};
        rows.forEach(() -> {
            if (wanted.get(++bin[0])) {
                action.run(bin[0]);
            }
        });
    }

    /** Returns the plain counts of the one histogram that the rows show. */
    Bins arrays(String source) throws IOException {
        BinRows bins = (BinRows) rows;
        Bins histogram = bins.histogram();
        // This notes any bin that is taken for a total.
        bins.forEach(histogram.leftOut(), this::takesPart);
        if (bins.isContents(contents)) {
            if (showsWeights()) {
                histogram.requireCounts(source);
            }
            return histogram;
        }
        // A HEPData table has several columns of text, among which the options have chosen.
        double[] counts = new double[histogram.sumw().length];
        BitSet wanted = histogram.leftOut();
        wanted.flip(0, counts.length);
        bins.forEach(wanted, () -> counts[bins.bin()] = (double) count("check"));
        return Bins.of(histogram.name(), histogram.type(), histogram.axes(), counts, null, List.of())
                .masking(histogram.masked());
    }

    public Roles roles() {
        return roles;
    }

    /** Returns the column of counts, or of sums of weights. */
    public int column() {
        return contents;
    }

    /** Returns the count. A weighted bin is refused, as one that can have no {@code use}. */
    public long count(String use) {
        if (showsWeights() && sum() != sumOfSquares()) {
            throw new IllegalArgumentException("the bin is weighted, so it can have garwood bars but no " + use);
        }
        return rows.count(
                contents, showsWeights() ? "" : "; a weighted or scaled histogram needs a column 'sumw2' too");
    }

    /** Returns the count of a row that is no bin, and so has no weights. */
    public long count() {
        return rows.count(contents, "");
    }

    /** Returns the row's confidence level. Under the name {@code level}, a bare number may as well be a cut. */
    public ConfidenceLevel level(int column, Function<String, ConfidenceLevel> parser) {
        String cell = rows.text(column);
        if (!levelInDoubt && isGuessedLevel(column) && Cells.isNumeric(cell) && !cell.endsWith("%")) {
            levelInDoubt = true;
            file.note("warning: " + quoted(column) + " is read as each row's confidence level, as " + cell + " is in "
                    + rows.place() + "; if it is something else, give " + LEVEL_OPTION + " none");
        }
        return rows.parse(column, parser);
    }

    private boolean isGuessedLevel(int column) {
        return !roles.isGiven(LEVEL_OPTION) && rows.names().get(column).equalsIgnoreCase("level");
    }

    /** Returns whether the bins have sums of squared weights, though every weight may be 1. */
    public boolean showsWeights() {
        return squares != Rows.ABSENT;
    }

    public double sum() {
        return rows.number(contents, "sumw");
    }

    public double sumOfSquares() {
        return mendedSquares == null ? sum() : mendedSquares.current();
    }

    public boolean hasExpectation() {
        return expectation.column() != Rows.ABSENT;
    }

    /** Returns the expected count, which is taken as exact. */
    public double expected() {
        double scale = expectation.scale() * exposureIn(expectationExposures);
        double mean = scale * rows.notNegative(expectation.column(), "expected mean");
        if (expectationHasError) {
            leftOut().add(rows, "expectation", mean, scale * rows.error(expectation.column()), "of z");
        }
        return mean;
    }

    /** Returns the expectation as its file has it. */
    public double expectedAsGiven() {
        return rows.notNegative(expectation.column(), "expected mean");
    }

    /** Returns the column of the histogram that was put {@linkplain CountFile#beside beside} this one. */
    public int secondColumn() {
        return second;
    }

    /** Returns whether a column's value is read. */
    public boolean uses(int column) {
        return column == contents
                || column == squares
                || column == second
                || column == expectation.column()
                || column == expectationExposures;
    }

    /** Finds where the bins are, among the columns that neither this nor the caller reads. */
    public BinPlaces places(IntPredicate isRead) {
        return new BinPlaces(
                rows,
                isRead.or(this::uses).or(i -> Field.SUMW2.isNamed(rows.names().get(i))));
    }

    /** Says which column is read, since a guess should not be silent. */
    public String describe() {
        return ", counts from " + quoted(contents);
    }

    /** Says the same of any expectation. */
    public String describeExpectation() {
        String times = expectation.scale() == 1 ? "" : Cells.compact(expectation.scale()) + " times ";
        return hasExpectation() ? ", z against " + times + quoted(expectation.column()) + ", taken as exact" : "";
    }

    public String quoted(int column) {
        return "'" + rows.names().get(column) + "'";
    }
}
