package org.poissontables.generator.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;

/** Gives a new file the owner, group and permissions of the one that it will replace. */
final class Ownership {
    private interface Change {
        void run() throws IOException;
    }

    private Ownership() {}

    /** Only root may give a file away, so what cannot be kept is an error only if readers would be locked out. */
    static void copy(Path old, Path fresh) throws IOException {
        PosixFileAttributeView view =
                Files.getFileAttributeView(fresh, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        if (view == null || !Files.exists(old)) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(old, PosixFileAttributes.class);
        PosixFileAttributes own = view.readAttributes();
        boolean keptGroup = own.group().equals(wanted.group()) || succeeds(() -> view.setGroup(wanted.group()));
        view.setPermissions(wanted.permissions());
        boolean keptOwner = own.owner().equals(wanted.owner()) || succeeds(() -> view.setOwner(wanted.owner()));
        if (locksOut(wanted.permissions(), keptOwner, keptGroup)) {
            throw new FileSystemException(
                    old.toString(),
                    null,
                    "belongs to " + wanted.owner().getName() + ":"
                            + wanted.group().getName() + ", which you cannot"
                            + " give a new file, so its readers would be locked out;"
                            + " write as its owner, or to another name");
        }
    }

    static boolean locksOut(Set<PosixFilePermission> permissions, boolean keptOwner, boolean keptGroup) {
        return !permissions.contains(PosixFilePermission.OTHERS_READ)
                && !(permissions.contains(PosixFilePermission.GROUP_READ) ? keptGroup : keptOwner);
    }

    private static boolean succeeds(Change change) throws IOException {
        try {
            change.run();
            return true;
        } catch (FileSystemException notPermitted) {
            return false;
        }
    }
}
