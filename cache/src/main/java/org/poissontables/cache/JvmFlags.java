package org.poissontables.cache;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Checks for Chronicle's JVM flags before it loads, since without them it fails deep in an initialiser. */
final class JvmFlags {
    private static final String OPENS = "--add-opens=";

    private JvmFlags() {}

    static void require() throws IOException {
        System.setProperty("chronicle.analytics.disable", "true");
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new IllegalStateException(
                    "the cache needs a full JDK, because Chronicle Map compiles a class as it starts");
        }
        List<String> flags;
        try (InputStream in = Objects.requireNonNull(JvmFlags.class.getResourceAsStream("jvm.options"))) {
            flags = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        if (!flags.stream().filter(flag -> flag.startsWith(OPENS)).allMatch(JvmFlags::isOpen)) {
            throw new IllegalStateException(
                    "the cache runs on Chronicle Map, which needs the class path and these JVM flags: "
                            + String.join(" ", flags));
        }
    }

    private static boolean isOpen(String flag) {
        String module = flag.substring(OPENS.length(), flag.indexOf('/'));
        String name = flag.substring(flag.indexOf('/') + 1, flag.lastIndexOf('='));
        return ModuleLayer.boot()
                .findModule(module)
                .orElseThrow()
                .isOpen(name, JvmFlags.class.getClassLoader().getUnnamedModule());
    }
}
