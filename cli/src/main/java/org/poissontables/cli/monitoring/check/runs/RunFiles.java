package org.poissontables.cli.monitoring.check.runs;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.ColumnOptions;
import org.poissontables.cli.output.Console;
import org.poissontables.histograms.model.Bins;
import org.poissontables.histograms.open.Shelf;

/** The open files of a run and of its good runs. The run is the first. */
public final class RunFiles implements Closeable {
    private final RunOptions input;
    private final Console console;
    private final List<Shelf> shelves = new ArrayList<>();
    private final List<Set<String>> names = new ArrayList<>();

    public RunFiles(RunOptions input, Console console) {
        this.input = input;
        this.console = console.withoutRepeats();
    }

    /** Opens them, and returns which of the references were taken. */
    public GoodFiles open(String run, List<String> references) throws IOException {
        CheckedInputStream piped = new CheckedInputStream(console.in(), new CRC32());
        open(run, new Console(piped, console.out(), console.err(), console.isTerminal()));
        GoodFiles good = new GoodFiles(run, run.equals("-") ? piped.getChecksum() : null, references);
        if (new HashSet<>(good.runs).size() < good.runs.size()) {
            console.note("warning: a good run is given twice, so its counts look more exact than they are");
        }
        // What is said on opening the first, such as a spectrum's calibration, would fill the screen if said of all.
        for (String file : good.runs) {
            open(file, size() == 1 ? console : onlyWarnings());
        }
        return good;
    }

    private Console onlyWarnings() {
        PrintStream warnings = new PrintStream(console.err()) {
            @Override
            public void println(String line) {
                if (line.contains("warning")) {
                    console.err().println(line);
                }
            }
        };
        return new Console(console.in(), console.out(), warnings, console.isTerminal());
    }

    private void open(String file, Console from) throws IOException {
        Shelf shelf = input.openShelf(file, from, input.matrix);
        shelves.add(shelf);
        names.add(new LinkedHashSet<>(shelf.names(shelves.size() == 1 ? console::note : note -> {})));
    }

    /** Leaves out the good runs that have turned out to be copies of the run. */
    public void leaveOut(BitSet copies, GoodFiles good) throws IOException {
        for (int file = copies.length() - 1; file > 0; file = copies.previousSetBit(file - 1)) {
            good.passedOver.add(good.runs.remove(file - 1) + ", which has the very counts of the run under test");
            shelves.remove(file).close();
            names.remove(file);
        }
    }

    public int size() {
        return shelves.size();
    }

    public String source(int file) {
        return shelves.get(file).source();
    }

    /** Returns the histograms that any file has. Lone histograms are paired whatever their names. */
    public Set<String> allHistograms() {
        Set<String> all = new LinkedHashSet<>();
        names.stream().limit(arePaired() ? 1 : names.size()).forEach(all::addAll);
        return all;
    }

    public List<String> chosenHistograms() {
        List<String> chosen = input.selection().among(allHistograms(), console::note);
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException(source(0) + " has no histogram of counts");
        }
        return chosen;
    }

    private boolean arePaired() {
        return input.selection().isAll() && names.stream().allMatch(own -> own.size() == 1);
    }

    private String nameIn(int file, String histogram) {
        Set<String> own = names.get(file);
        String name = arePaired() ? own.iterator().next() : histogram;
        // A name that the user gave is left to the file, which may know it or say what it is.
        if (!own.contains(name) && !input.selection().wanted().contains(name)) {
            throw new IllegalArgumentException("it is not in " + source(file));
        }
        if (!name.equals(histogram) && !name.isEmpty() && !histogram.isEmpty()) {
            console.note("'" + histogram + "' is paired with the only histogram of each good run, whatever its name");
        }
        return name;
    }

    /** Reads a histogram of the run, and refuses text that will not fit the heap at so many bytes a bin. */
    public PairedRuns read(String histogram, long bytesPerBin) throws IOException {
        return new PairedRuns(this, histogram, !input.keyColumns.isEmpty(), bytesPerBin);
    }

    /** Returns whether a histogram is rows of delimited text, and not arrays. */
    public boolean isText(int file, String histogram) {
        return shelves.get(file).isText() && nameIn(file, histogram).isEmpty();
    }

    Bins arrays(int file, String histogram) throws IOException {
        return input.read(shelves.get(file), nameIn(file, histogram), console);
    }

    TextRun text(int file, long bytesPerBin) throws IOException {
        boolean grid = shelves.get(file).looksLikeMatrix();
        String hint = source(file) + " looks like a grid of counts; --matrix checks all of it";
        BinCounts bins;
        try {
            bins = rows(file, "");
        } catch (IllegalArgumentException e) {
            throw grid ? new IllegalArgumentException(hint, e) : e;
        }
        if (grid && file == 0) {
            console.note("warning: only one column is checked, but " + hint);
        }
        TextRun run = new TextRun(source(file), bins, input.keyColumns, bytesPerBin);
        // Its buffers take megabytes, and it opens again when asked.
        shelves.get(file).close();
        return run;
    }

    public BinCounts rows(int file, String histogram) throws IOException {
        return input.take(shelves.get(file), nameIn(file, histogram), console)
                .choose(ColumnOptions.EXPOSURE, input.exposureColumn())
                .bins();
    }

    @Override
    public void close() throws IOException {
        for (Shelf shelf : shelves) {
            shelf.close();
        }
    }
}
