package org.poissontables.cli.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.poissontables.generator.files.Replacement;

/**
 * What a name given for output stands for. A file is replaced whole. A stream that the shell opened, a pipe or a device
 * is written to: replacing the file behind {@code /dev/stdout} would lose the log that it was appending to.
 */
final class Target implements Closeable {
    private static final Pattern DESCRIPTOR = Pattern.compile("(?:/dev|/proc/\\d+(?:/task/\\d+)?)/fd/\\d+");
    private static final int MAX_LINKS = 40;

    private final OutputStream stream;
    private final boolean borrowed;
    private final @Nullable Replacement file;

    private Target(OutputStream stream, boolean borrowed, @Nullable Replacement file) {
        this.stream = stream;
        this.borrowed = borrowed;
        this.file = file;
    }

    /** Opens a name, or standard output for null. */
    static Target of(@Nullable Path path, Console console) throws IOException {
        if (path == null) {
            return borrowed(console.out());
        }
        Path descriptor = descriptor(path);
        return switch (descriptor == null || !isOurs(descriptor) ? "" : String.valueOf(descriptor.getFileName())) {
            case "1" -> borrowed(console.out());
            case "2" -> borrowed(console.err());
            default -> ofFile(path);
        };
    }

    static Target ofFile(Path path) throws IOException {
        boolean special = Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
        Path descriptor = descriptor(path);
        if (descriptor != null && isReadOnly(descriptor)) {
            throw new FileSystemException(path.toString(), null, "is not open for writing");
        }
        if (special || descriptor != null) {
            OutputStream stream = Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
            return new Target(stream, false, null);
        }
        Replacement file = Replacement.of(path);
        return new Target(Channels.newOutputStream(file.channel()), false, file);
    }

    private static Target borrowed(OutputStream stream) {
        return new Target(stream, true, null);
    }

    /** Returns the open file descriptor that a name leads to, through any links, or null. */
    private static @Nullable Path descriptor(Path path) throws IOException {
        Path step = path.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS; links++) {
            Path folder = step.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                return null;
            }
            step = folder.toRealPath().resolve(step.getFileName());
            if (DESCRIPTOR.matcher(step.toString()).matches()) {
                return step;
            }
            if (!Files.isSymbolicLink(step)) {
                return null;
            }
            step = step.resolveSibling(Files.readSymbolicLink(step));
        }
        return null;
    }

    private static boolean isOurs(Path descriptor) {
        return descriptor.startsWith("/dev")
                || descriptor.startsWith("/proc/" + ProcessHandle.current().pid());
    }

    /** A descriptor that the shell did not open may be one of the JVM's own jars. Linux shows its mode on the link. */
    private static boolean isReadOnly(Path descriptor) throws IOException {
        return Files.isSymbolicLink(descriptor)
                && !Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
                        .contains(PosixFilePermission.OWNER_WRITE);
    }

    OutputStream stream() {
        return stream;
    }

    /** Sends what a file has so far to the disk. */
    void sync() throws IOException {
        if (file != null) {
            file.channel().force(false);
        }
    }

    void commit() throws IOException {
        stream.flush();
        if (file != null) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        } else if (!borrowed) {
            stream.close();
        }
    }
}
