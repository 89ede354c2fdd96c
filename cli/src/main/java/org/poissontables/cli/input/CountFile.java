package org.poissontables.cli.input;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.poissontables.cli.output.Console;
import org.poissontables.histograms.model.BinRows;
import org.poissontables.histograms.model.JoinedRows;
import org.poissontables.histograms.open.InputFile;
import org.poissontables.histograms.rows.Field;
import org.poissontables.histograms.rows.Roles;
import org.poissontables.histograms.rows.Rows;

/**
 * An open file of counts, while the options say what its columns are and add others to them. A command asks for
 * {@code options.open(name, console)}, then any {@link #expecting} or {@link #beside}, and then {@link #bins}.
 */
public final class CountFile implements AutoCloseable {
    static final String SECOND = "the second histogram";

    private final Console console;
    private final Map<String, String> choices = new LinkedHashMap<>();
    private final Map<String, Integer> joined = new LinkedHashMap<>();
    private final LeftOutErrors leftOut = new LeftOutErrors();
    private Rows rows;
    private BinCounts.Expectation expectation = new BinCounts.Expectation(Rows.ABSENT, 1);

    CountFile(Rows rows, Console console) {
        this.rows = rows;
        this.console = console;
    }

    public CountFile choose(String option, @Nullable String choice) {
        if (choice != null) {
            choices.put(option, choice);
        }
        return this;
    }

    /** Lets a companion histogram, if one is named, stand for an option's column. It may have to hold counts. */
    void join(String option, @Nullable String companion, String column, boolean counts) throws IOException {
        if (companion == null) {
            return;
        }
        if (choices.containsKey(option) && !Roles.isNone(choices.get(option))) {
            throw new IllegalArgumentException(
                    option + " and " + option.replace("-column", "-histogram") + " both give a value; drop one");
        }
        rows = InputFile.join(rows, companion, column, counts, console::note);
        joined.put(option, rows.names().size() - 1);
    }

    /** Warns if the histogram that was added last has another live time, and gives a remedy for the two times. */
    public void warnOfLiveTimes(BiFunction<Double, Double, String> remedy) {
        if (rows instanceof JoinedRows spectra) {
            OptionalDouble own = spectra.histogram().liveTime();
            OptionalDouble other = spectra.companion().liveTime();
            if (own.isPresent() && other.isPresent() && !own.equals(other)) {
                note("warning: the spectra's live times differ, and are not used; "
                        + remedy.apply(own.getAsDouble(), other.getAsDouble()));
            }
        }
    }

    /** Adds the expectation, if the options give one. */
    public CountFile expecting(ExpectationOptions options) throws IOException {
        expectation = options.addTo(this);
        return this;
    }

    /** Adds the plain counts of another histogram as a last column. It is NAME in this file, FILE, or FILE:NAME. */
    public CountFile beside(String histogram, String column) throws IOException {
        join(SECOND, histogram, column, true);
        return this;
    }

    public Rows rows() {
        return rows;
    }

    /** Returns whether it is a histogram whose weights were all 1, though it may show their sums. */
    public boolean holdsCounts() {
        return rows instanceof BinRows bins && bins.holdsCounts();
    }

    /** Returns the bins, once all choices are made. Sums of weights go before a count that was not chosen. */
    public BinCounts bins() {
        Roles roles = roles();
        int sums = rows.find(Field.SUMW, Roles.COUNT_OPTION);
        int squares = rows.find(Field.SUMW2, null);
        boolean choseCount = roles.column(Roles.COUNT_OPTION) != Rows.ABSENT;
        int contents = sums == Rows.ABSENT || choseCount ? roles.counts() : sums;
        if (contents == sums && squares == Rows.ABSENT && !choseCount) {
            throw rows.lacks(
                    "'sumw' needs a column 'sumw2', and there is none",
                    "add it, or choose plain counts with --count-column");
        }
        // Beside a sumw, the sumw2 is its own and not that of another column that was chosen.
        return new BinCounts(this, roles, contents, sums == Rows.ABSENT || contents == sums ? squares : Rows.ABSENT);
    }

    /** Returns the same for rows that need not be bins, where a column of counts goes first. */
    public BinCounts counts() {
        Roles roles = roles();
        int sums = holdsCounts() && !roles.isGiven(Roles.COUNT_OPTION) ? rows.findFirst(Field.SUMW) : Rows.ABSENT;
        return new BinCounts(this, roles, sums == Rows.ABSENT ? roles.counts() : sums, Rows.ABSENT);
    }

    /** Returns the same for a table with two columns of counts. */
    public BinCounts pair(int first, int second) {
        return new BinCounts(this, roles().assign(SECOND, second), first, Rows.ABSENT);
    }

    BinCounts.Expectation expectation() {
        return expectation;
    }

    LeftOutErrors leftOut() {
        return leftOut;
    }

    Console console() {
        return console;
    }

    void note(String message) {
        console.note(message);
    }

    private Roles roles() {
        Roles roles = new Roles(rows, console::note);
        choices.forEach(roles::choose);
        joined.forEach(roles::assign);
        return roles;
    }

    @Override
    public void close() throws IOException {
        leftOut.report(console);
        rows.close();
    }
}
