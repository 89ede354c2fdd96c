package org.poissontables.cache.store;

import java.lang.reflect.Method;
import net.openhft.chronicle.hash.impl.VanillaChronicleHash;
import net.openhft.chronicle.map.ChronicleMap;

/**
 * Chronicle closes its maps as the JVM exits, under any thread or shutdown hook that still uses them. Ours need no
 * closing, since they outlive a kill. The builder's switch for this comes too late for an existing file, whose header
 * overrides it, so each map is taken off the hook's list instead.
 */
final class ExitHook {
    private ExitHook() {}

    static void spare(ChronicleMap<?, ?> map) {
        try {
            Method remove = Class.forName("net.openhft.chronicle.hash.impl.ChronicleHashCloseOnExitHook")
                    .getDeclaredMethod("remove", VanillaChronicleHash.class);
            remove.setAccessible(true);
            remove.invoke(null, map);
        } catch (ReflectiveOperationException otherRelease) {
            // With another release of Chronicle the hook may close the map, and lookups are then computed.
        }
    }

    /** Returns whether the JVM is exiting, when Chronicle can open no map. */
    static boolean isRunning() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
            return false;
        } catch (IllegalStateException exiting) {
            return true;
        }
    }
}
