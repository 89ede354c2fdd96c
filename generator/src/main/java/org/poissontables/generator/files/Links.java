package org.poissontables.generator.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the file that a path would write to. */
public final class Links {
    private static final int MAX_LINKS = 40;

    private Links() {}

    /**
     * Returns the real path of a regular file, which need not exist, even at the end of a symbolic link.
     *
     * @throws FileSystemException if it is no regular file, has no folder, or is an open descriptor such as /dev/stdout
     */
    public static Path follow(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw refusal(file, Files.isDirectory(file) ? "is a directory; name a file" : "is not a regular file");
        }
        Path path = file.toAbsolutePath();
        for (int i = 0; i <= MAX_LINKS; i++) {
            Path folder = path.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                throw refusal(file, "its folder does not exist");
            }
            folder = folder.toRealPath();
            // Behind it may be a log that the shell is appending to.
            if (folder.endsWith("fd") && (folder.startsWith("/proc") || folder.startsWith("/dev/fd"))) {
                throw refusal(file, "is an open stream, which cannot be replaced; name a file");
            }
            path = folder.resolve(path.getFileName());
            if (!Files.isSymbolicLink(path)) {
                return path;
            }
            path = folder.resolve(Files.readSymbolicLink(path));
        }
        throw refusal(file, "is a loop of symbolic links");
    }

    private static FileSystemException refusal(Path file, String reason) {
        return new FileSystemException(file.toString(), null, reason);
    }
}
