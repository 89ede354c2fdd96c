package org.poissontables.generator.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class ReplacementTest {
    @TempDir
    Path folder;

    private static void replace(Path file) throws IOException {
        try (Replacement replacement = Replacement.of(file)) {
            replacement.channel().write(ByteBuffer.wrap(new byte[] {'x'}));
            replacement.commit();
        }
    }

    @Test
    void followsAChainOfLinksToAFileThatDoesNotExistYet() throws IOException {
        Files.createDirectory(folder.resolve("tables"));
        Files.createSymbolicLink(folder.resolve("tables/latest"), Path.of("v2"));
        Path link = Files.createSymbolicLink(folder.resolve("current"), Path.of("tables/latest"));
        replace(link);
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("tables/v2")).hasContent("x");
    }

    @Test
    void refusesALinkThatLeadsNowhere() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        Path lost = Files.createSymbolicLink(folder.resolve("lost"), Path.of("gone/table"));
        assertThatIOException().isThrownBy(() -> replace(loop)).withMessageContaining("loop of symbolic links");
        assertThatIOException().isThrownBy(() -> replace(lost)).withMessageContaining("folder does not exist");
        assertThat(lost).isSymbolicLink();
    }

    @Test
    void refusesADescriptor() {
        assertThatIOException()
                .isThrownBy(() -> replace(Path.of("/dev/fd/99999")))
                .withMessageContaining("open stream");
    }

    @Test
    void keepsTheOwnerGroupAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("table"), "old");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root may give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 5678);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r-----"));
        replace(file);
        assertThat(file).hasContent("x");
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode"))
                .containsEntry("uid", 1234)
                .containsEntry("gid", 5678)
                .containsEntry("mode", 0100440);
    }

    @ParameterizedTest
    @CsvSource({
        "rw-r--r--, false, false, false",
        "rw-r-----, false, true,  false",
        "rw-r-----, true,  false, true",
        "rw-------, true,  false, false",
        "rw-------, false, true,  true"
    })
    void whatCannotBeKeptMattersOnlyIfItLocksReadersOut(String mode, boolean owner, boolean group, boolean locks) {
        assertThat(Ownership.locksOut(PosixFilePermissions.fromString(mode), owner, group))
                .isEqualTo(locks);
    }
}
