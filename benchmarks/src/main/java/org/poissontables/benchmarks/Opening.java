package org.poissontables.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.poissontables.IntervalTable;

/** Opening a table of 1 MB and one of 1 GB, with a column each. */
@State(Scope.Thread)
public class Opening {
    private Path megabyte;
    private Path gigabyte;

    /** Writes the files, and lets go of the mappings of the iteration before. */
    @Setup(Level.Iteration)
    public void setUp() throws IOException {
        megabyte = Fixtures.garwoodFile(62_500);
        gigabyte = Fixtures.garwoodFile(62_500_000);
        System.gc();
    }

    @Benchmark
    public IntervalTable small() throws IOException {
        return IntervalTable.open(megabyte);
    }

    @Benchmark
    public IntervalTable large() throws IOException {
        return IntervalTable.open(gigabyte);
    }
}
