package org.poissontables.histograms.open;

import java.io.Closeable;
import java.io.IOException;

/** A step of opening a file. */
interface Opening<T> {
    T run() throws IOException;

    /** Runs a step that takes over a resource, and closes the resource if the step fails. */
    static <T> T orClose(Closeable resource, Opening<T> opening) throws IOException {
        try {
            return opening.run();
        } catch (IOException | RuntimeException e) {
            resource.close();
            throw e;
        }
    }
}
