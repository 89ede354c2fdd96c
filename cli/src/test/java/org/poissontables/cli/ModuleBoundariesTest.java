package org.poissontables.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The compiler guards only the modules that have a descriptor. This holds all sources to the rules of the layout. */
class ModuleBoundariesTest {
    private static final String PREFIX = "org.poissontables.";
    private static final String CLI = PREFIX + "cli";
    private static final Set<String> SHARED = Set.of("input", "output", "plot");
    private static final Pattern USED_PACKAGE = Pattern.compile("(org\\.poissontables(?:\\.[a-z]\\w*)*)\\.[A-Z]");
    private static final Pattern EXPORT = Pattern.compile("exports\\s+([\\w.]+)(?:\\s+to\\s+([^;]+))?;");

    @Test
    void everyModuleUsesOnlyWhatIsExportedToIt() throws IOException {
        // A baseline times the cache's own map, with nothing around it.
        assertThat(trespasses(Path.of(".."))).isSubsetOf("benchmarks uses org.poissontables.cache.store");
    }

    @Test
    void findsAHiddenPackageAndOneExportedToAnother(@TempDir Path root) throws IOException {
        write(
                root,
                "a",
                "module-info.java",
                "exports org.poissontables.a; exports org.poissontables.a.x to org.poissontables.c;");
        write(root, "a", "org/poissontables/a/package-info.java", "");
        write(root, "a", "org/poissontables/a/x/package-info.java", "");
        write(
                root,
                "b",
                "org/poissontables/b/package-info.java",
                "Not part of the API. org.poissontables.a.A org.poissontables.a.x.X");
        write(root, "c", "org/poissontables/c/package-info.java", "org.poissontables.a.x.X org.poissontables.b.B");
        assertThat(trespasses(root)).containsExactly("b uses org.poissontables.a.x", "c uses org.poissontables.b");
    }

    @Test
    void noGroupOfCommandsUsesAnotherAndWhatTheyShareUsesNone() throws IOException {
        assertThat(usesOfCommands(Path.of("."))).isEmpty();
    }

    @Test
    void findsACommandThatIsUsedFromAnotherPackage(@TempDir Path root) throws IOException {
        write(root, "cli", "org/poissontables/cli/Main.java", "org.poissontables.cli.data.A");
        write(
                root,
                "cli",
                "org/poissontables/cli/data/A.java",
                "org.poissontables.cli.Main org.poissontables.cli.plot.C");
        write(root, "cli", "org/poissontables/cli/tables/B.java", "org.poissontables.cli.data.A");
        write(root, "cli", "org/poissontables/cli/plot/C.java", "org.poissontables.cli.Main");
        write(root, "cli", "org/poissontables/cli/input/D.java", "org.poissontables.cli.plot.pages.E");
        assertThat(usesOfCommands(root.resolve("cli")))
                .containsExactly(
                        "input uses org.poissontables.cli.plot.pages",
                        "plot uses org.poissontables.cli",
                        "tables uses org.poissontables.cli.data");
    }

    @Test
    void noPackageHasMoreThanTwentyFiles() throws IOException {
        Map<Path, Long> sizes = new TreeMap<>();
        for (Path module : modules(Path.of(".."))) {
            for (Path file : javaFiles(module.resolve("src"))) {
                sizes.merge(file.getParent(), 1L, Long::sum);
            }
        }
        assertThat(sizes)
                .hasSizeGreaterThan(20)
                .allSatisfy((folder, files) ->
                        assertThat(files).as("files in %s", folder).isLessThanOrEqualTo(20));
    }

    /** Every package below cli but the shared ones is a group of commands, and cli itself starts them. */
    private static Set<String> usesOfCommands(Path module) throws IOException {
        Set<String> found = new TreeSet<>();
        for (Path file : javaFiles(sources(module))) {
            String user = group(
                    sources(module).relativize(file.getParent()).toString().replace('/', '.'));
            for (String used : usedPackages(List.of(file))) {
                String owner = group(used);
                boolean allowed = user.equals("cli")
                        || owner.equals(user)
                        || (SHARED.contains(owner) && !(user.equals("input") && owner.equals("plot")))
                        || (used.equals(CLI) && !SHARED.contains(user));
                if (used.startsWith(CLI) && !allowed) {
                    found.add(user + " uses " + used);
                }
            }
        }
        return found;
    }

    private static String group(String packageName) {
        return packageName.startsWith(CLI + ".") ? packageName.split("\\.")[3] : "cli";
    }

    private static List<Path> javaFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    private static List<Path> modules(Path root) throws IOException {
        try (Stream<Path> folders = Files.list(root)) {
            return folders.filter(folder -> Files.isDirectory(sources(folder))).toList();
        }
    }

    private static void write(Path root, String module, String file, String text) throws IOException {
        Path path = sources(root.resolve(module)).resolve(file);
        Files.createDirectories(path.getParent());
        Files.writeString(path, text);
    }

    private static Path sources(Path module) {
        return module.resolve("src/main/java");
    }

    private static Set<String> trespasses(Path root) throws IOException {
        List<Path> modules = modules(root);
        assertThat(modules).hasSizeGreaterThan(2);
        Set<String> found = new TreeSet<>();
        for (Path user : modules) {
            String name = user.getFileName().toString();
            for (String used : usedPackages(javaFiles(sources(user)))) {
                for (Path owner : modules) {
                    if (!owner.equals(user) && Files.exists(packageInfo(owner, used)) && !exports(owner, used, name)) {
                        found.add(name + " uses " + used);
                    }
                }
            }
        }
        return found;
    }

    private static Path packageInfo(Path module, String name) {
        return sources(module).resolve(name.replace('.', '/')).resolve("package-info.java");
    }

    private static Set<String> usedPackages(List<Path> files) throws IOException {
        Set<String> used = new TreeSet<>();
        for (Path file : files) {
            USED_PACKAGE.matcher(Files.readString(file)).results().forEach(match -> used.add(match.group(1)));
        }
        return used;
    }

    private static boolean exports(Path owner, String name, String user) throws IOException {
        Path descriptor = sources(owner).resolve("module-info.java");
        if (!Files.exists(descriptor)) {
            return !Files.readString(packageInfo(owner, name)).contains("Not part of the API");
        }
        return EXPORT.matcher(Files.readString(descriptor)).results().anyMatch(export -> grants(export, name, user));
    }

    private static boolean grants(MatchResult export, String name, String user) {
        return export.group(1).equals(name)
                && (export.group(2) == null
                        || List.of(export.group(2).strip().split("\\s*,\\s*")).contains(PREFIX + user));
    }
}
