package org.poissontables.generator.files;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.poissontables.IntervalTable;
import org.poissontables.generator.Grid;
import org.poissontables.generator.TableGenerator;
import org.poissontables.generator.text.Lists;
import org.poissontables.generator.text.Numbers;

/** The build step that turns a grid file into a table, unless neither the grid nor the code has changed. */
public final class GridFile {
    private GridFile() {}

    /** Takes the grid file, the table to write, and the file that remembers what the table was made from. */
    public static void main(String[] args) throws IOException, NoSuchAlgorithmException, URISyntaxException {
        Path gridFile = Path.of(args[0]);
        Path table = Path.of(args[1]).toAbsolutePath();
        Path stamp = Path.of(args[2]);
        String inputs = fingerprint(gridFile);
        if (Files.exists(table)
                && Files.exists(stamp)
                && Files.readString(stamp).equals(inputs)) {
            System.out.println("The table is up to date.");
            return;
        }
        Grid grid = read(gridFile);
        System.out.println("Generating " + grid + ".");
        Files.deleteIfExists(stamp);
        Files.createDirectories(table.getParent());
        TableGenerator.of(grid).write(table);
        Files.writeString(stamp, inputs);
    }

    /** Each line has four fields: lists of methods, levels and backgrounds, and the last count. */
    private static Grid read(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.strip().split("\\s+", 4))
                .map(fields -> Grid.of(
                        Lists.methods(fields[0]),
                        Lists.levels(fields[1]),
                        Lists.numbers("background", fields[2]),
                        Numbers.count("last count", fields[3])))
                .reduce(Grid::plus)
                .orElseThrow(() -> new IllegalArgumentException(file + " has no grid"));
    }

    private static String fingerprint(Path gridFile) throws IOException, NoSuchAlgorithmException, URISyntaxException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        digest.update(Files.readAllBytes(gridFile));
        for (Class<?> type : new Class<?>[] {IntervalTable.class, Grid.class, DD.class}) {
            Path code = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (Files.isDirectory(code)) {
                addClasses(code, digest);
            } else {
                try (FileSystem jar = FileSystems.newFileSystem(code)) {
                    addClasses(jar.getPath("/"), digest);
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void addClasses(Path root, MessageDigest digest) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve("org"))) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".class")).sorted().toList()) {
                digest.update(Files.readAllBytes(file));
            }
        }
    }
}
