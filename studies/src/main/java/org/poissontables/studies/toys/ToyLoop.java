package org.poissontables.studies.toys;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.UndeclaredThrowableException;

/**
 * Calls a toy's loop so that the JIT compiles it alone. Inlined into the set-up of a block, as it would be some seconds
 * into a study, the same loop takes half as long again.
 */
final class ToyLoop {
    /** In an array, since the JIT inlines through a handle that it knows to be constant. */
    private static final MethodHandle[] COUNT_COVERING = {find()};

    private ToyLoop() {}

    static int countCovering(Toy toy, int toys) {
        try {
            return (int) COUNT_COVERING[0].invokeExact(toy, toys);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new UndeclaredThrowableException(e);
        }
    }

    private static MethodHandle find() {
        try {
            return MethodHandles.lookup()
                    .findVirtual(Toy.class, "countCovering", MethodType.methodType(int.class, int.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Toy has no countCovering", e);
        }
    }
}
