package org.poissontables.cache;

/** Chronicle logs through SLF4J, which warns three times in an application that has no logging and wants none. */
final class QuietLogging {
    private static final String VERBOSITY = "slf4j.internal.verbosity";

    private QuietLogging() {}

    /** Silences that, and leaves alone an application that has a provider or a binding. Shipping one would not. */
    static void ifUnused() {
        ClassLoader loader = QuietLogging.class.getClassLoader();
        if (System.getProperty(VERBOSITY) == null
                && loader.getResource("META-INF/services/org.slf4j.spi.SLF4JServiceProvider") == null
                && loader.getResource("org/slf4j/impl/StaticLoggerBinder.class") == null) {
            System.setProperty(VERBOSITY, "ERROR");
        }
    }
}
