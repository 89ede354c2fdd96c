package org.poissontables.cli.monitoring.check;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.poissontables.cli.input.BinCounts;
import org.poissontables.cli.input.CountOptions;
import org.poissontables.cli.output.Console;
import org.poissontables.histograms.open.Shelf;

/** The open files of a run and of its good runs. The run is the first. */
final class RunFiles implements Closeable {
    private static final int MAX_GOOD = 1000;

    private final CountOptions input;
    private final Console console;
    private final List<Shelf> shelves = new ArrayList<>();
    private final List<Set<String>> names = new ArrayList<>();

    RunFiles(CountOptions input, Console console) {
        this.input = input;
        this.console = console.withoutRepeats();
    }

    /** Opens them. A folder stands for its files in the order of their names, but for hidden ones and the run. */
    void open(String run, List<String> references) throws IOException {
        List<String> good = new ArrayList<>();
        for (String reference : references) {
            good.addAll(Files.isDirectory(Path.of(reference)) ? within(Path.of(reference), run) : List.of(reference));
        }
        if (good.size() > MAX_GOOD) {
            throw new IllegalArgumentException(good.size() + " good runs are past the limit of " + MAX_GOOD);
        }
        if (new HashSet<>(good).size() < good.size()) {
            console.note("warning: a good run is given twice, so its counts look more exact than they are");
        }
        for (String file : Stream.concat(Stream.of(run), good.stream()).toList()) {
            Shelf shelf = input.openShelf(file, console, false);
            shelves.add(shelf);
            names.add(new LinkedHashSet<>(shelf.names(shelves.size() == 1 ? console::note : note -> {})));
        }
    }

    private List<String> within(Path folder, String run) throws IOException {
        List<String> files = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path file : entries.sorted().toList()) {
                if (Files.isDirectory(file) || Files.isHidden(file)) {
                    console.note("passed over " + file + ", which is hidden or a folder");
                } else if (Files.exists(Path.of(run)) && Files.isSameFile(file, Path.of(run))) {
                    console.note("passed over " + file + ", which is the run under test");
                } else {
                    files.add(file.toString());
                }
            }
        }
        if (files.isEmpty()) {
            throw new IllegalArgumentException("the folder " + folder + " holds no good run");
        }
        return files;
    }

    List<String> goodSources() throws IOException {
        List<String> sources = new ArrayList<>();
        for (int file = 1; file < shelves.size(); file++) {
            sources.add(source(file));
        }
        return sources;
    }

    int goodRuns() {
        return shelves.size() - 1;
    }

    String source(int file) throws IOException {
        return shelves.get(file).source();
    }

    /** Returns the chosen histogram, or all that any file has. Lone histograms are paired whatever their names. */
    List<String> histograms() throws IOException {
        List<String> all = names.stream()
                .limit(arePaired() ? 1 : names.size())
                .flatMap(Set::stream)
                .distinct()
                .toList();
        if (!input.selection().isAll()) {
            return input.selection().among(all, console::note);
        }
        if (all.isEmpty()) {
            throw new IllegalArgumentException(source(0) + " has no histogram of counts");
        }
        return all;
    }

    private boolean arePaired() {
        return input.selection().isAll() && names.stream().allMatch(own -> own.size() == 1);
    }

    BinCounts bins(int file, String histogram) throws IOException {
        Set<String> own = names.get(file);
        String name = arePaired() ? own.iterator().next() : histogram;
        if (input.selection().isAll() && !own.contains(name)) {
            throw new IllegalArgumentException("it is not in " + source(file));
        }
        if (!name.equals(histogram) && !name.isEmpty() && !histogram.isEmpty()) {
            console.note("'" + histogram + "' is paired with the only histogram of each good run, whatever its name");
        }
        return input.take(shelves.get(file), name, console).bins();
    }

    RunCounts counts(int file, String histogram) throws IOException {
        return new RunCounts(source(file), bins(file, histogram));
    }

    @Override
    public void close() throws IOException {
        for (Shelf shelf : shelves) {
            shelf.close();
        }
    }
}
