package org.poissontables.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Standard output that, unlike {@code System.out}, reports a failed write, and tells a closed pipe from a full disk.
 */
final class StandardOutput extends FileOutputStream {
    private static final int FILE_TYPE_BITS = 0xf000;
    private static final int PIPE = 0x1000;

    private boolean outlastsReader;

    StandardOutput() {
        super(FileDescriptor.out);
    }

    /** From now on, what is written to a closed pipe is dropped, and the command goes on. */
    void outlastReader() {
        outlastsReader = true;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            super.write(bytes, offset, length);
        } catch (IOException e) {
            // The message may be translated, so the file's type is asked too.
            if (!String.valueOf(e.getMessage()).contains("pipe") && !isPipe()) {
                throw new IOException("cannot write to standard output: " + e.getMessage(), e);
            }
            if (!outlastsReader) {
                throw new Failures.ClosedPipe();
            }
        }
    }

    private static boolean isPipe() {
        try {
            return ((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE_BITS) == PIPE;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
