import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.generator.Grid;
import org.poissontables.generator.TableGenerator;

/** The build step that writes the bundled table, unless neither this file nor the code has changed. */
public final class MakeBundledTable {
    private MakeBundledTable() {}

    /** Takes this source file, the table to write, and the file that remembers what the table was made from. */
    public static void main(String[] args) throws IOException, NoSuchAlgorithmException, URISyntaxException {
        Path source = Path.of(args[0]);
        Path table = Path.of(args[1]).toAbsolutePath();
        Path stamp = Path.of(args[2]);
        String inputs = fingerprint(source);
        if (Files.exists(table)
                && Files.exists(stamp)
                && Files.readString(stamp).equals(inputs)) {
            System.out.println("The table is up to date.");
            return;
        }
        Grid grid = grid();
        System.out.println("Generating " + grid + ".");
        Files.deleteIfExists(stamp);
        Files.createDirectories(table.getParent());
        TableGenerator.of(grid).write(table);
        Files.writeString(stamp, inputs);
    }

    private static Grid grid() {
        List<Method> subtracting =
                Stream.of(Method.values()).filter(Method::subtractsBackground).toList();
        List<Method> keyed = Stream.of(Method.values())
                .filter(method -> !method.subtractsBackground())
                .toList();
        List<ConfidenceLevel> many = levels(Stream.concat(
                IntStream.rangeClosed(50, 99).mapToObj(percent -> percent + "%"),
                Stream.of(
                        "99.5%",
                        "99.9%", "99.99%", "68.27%", "95.45%", "99.73%", "1sigma", "2sigma", "3sigma", "4sigma",
                        "5sigma")));
        List<ConfidenceLevel> few = levels(Stream.of("1sigma", "90%", "95%", "99%"));
        List<ConfidenceLevel> everyday =
                levels(Stream.of("90%", "95%", "1sigma", "2sigma", "3sigma", "4sigma", "5sigma"));
        List<Double> tenths =
                IntStream.rangeClosed(0, 200).mapToObj(i -> i / 10.0).toList();
        return Grid.of(subtracting, many, List.of(), 1000)
                // A stored count is several times as quick as the series, and such a column fits a core's own cache.
                .plus(Grid.of(List.of(Method.GARWOOD), everyday, List.of(), 32_767))
                .plus(Grid.of(keyed, few, tenths, 100))
                .plus(Grid.surfaces(keyed, few, 100, 100))
                .plus(Grid.weighted(many))
                .plus(Grid.ratios(few))
                .plus(Grid.ratios(List.of(ConfidenceLevel.sigma(5))))
                .plus(Grid.significance());
    }

    private static List<ConfidenceLevel> levels(Stream<String> names) {
        return names.map(ConfidenceLevel::parse).toList();
    }

    private static String fingerprint(Path source) throws IOException, NoSuchAlgorithmException, URISyntaxException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        digest.update(Files.readAllBytes(source));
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
