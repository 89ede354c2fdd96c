package org.poissontables.generator.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** A file written beside its target, which it replaces in one step on {@link #commit} and otherwise leaves alone. */
public final class Replacement implements Closeable {
    private final Path target;
    private final Path folder;
    private final Path partial;
    private final FileChannel channel;
    private final Thread cleanUp;

    private Replacement(Path target, Path folder) throws IOException {
        this.target = target;
        this.folder = folder;
        // Not createTempFile: the result should get the permissions of any new file.
        partial = folder.resolve(".poisson-tables-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        cleanUp = new Thread(() -> partial.toFile().delete());
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /**
     * Starts a replacement for a file, which need not exist. A symbolic link is followed and kept, and so are the
     * file's owner, group and permissions.
     */
    public static Replacement of(Path file) throws IOException {
        Path target = Links.follow(file);
        Replacement replacement;
        try {
            replacement = new Replacement(target, Objects.requireNonNull(target.getParent()));
        } catch (AccessDeniedException e) {
            throw (IOException)
                    new FileSystemException(file.toString(), null, "its folder is not writable").initCause(e);
        }
        try {
            // Now, so that a refusal comes before the work and private data are never open to others.
            Ownership.copy(target, replacement.partial);
            return replacement;
        } catch (IOException e) {
            replacement.close();
            throw e;
        }
    }

    /** Returns the channel to write to. The caller does not close it. */
    public FileChannel channel() {
        return channel;
    }

    /** Returns the free bytes on the target's disk, or the largest long if its file system does not say. */
    public long usableSpace() {
        return folder.toFile().getTotalSpace() == 0
                ? Long.MAX_VALUE
                : folder.toFile().getUsableSpace();
    }

    /** Syncs what was written and renames it to the target. */
    public void commit() throws IOException {
        channel.force(true);
        channel.close();
        boolean posix = Files.getFileAttributeView(partial, PosixFileAttributeView.class) != null;
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        if (posix && Files.isReadable(folder)) {
            try (FileChannel directory = FileChannel.open(folder)) {
                directory.force(true);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(partial);
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and has nothing left to delete.
        }
    }
}
