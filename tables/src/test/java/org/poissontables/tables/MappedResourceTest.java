package org.poissontables.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.TableFormatException;

class MappedResourceTest {
    private static final String NAME = "org/poissontables/tables/bundled.ptab";
    private static final Path SAMPLE = Path.of("../reader/src/test/resources/format-1.ptab");

    private final byte[] table = Files.readAllBytes(SAMPLE);

    @TempDir
    Path folder;

    MappedResourceTest() throws IOException {}

    private URL inJar(byte[] content, int method, String prefix) throws IOException {
        Path jar = folder.resolve("a b+c%.jar");
        try (OutputStream file = Files.newOutputStream(jar);
                ZipOutputStream zip = new ZipOutputStream(file)) {
            file.write(prefix.getBytes(StandardCharsets.UTF_8));
            zip.setComment("a comment");
            zip.putNextEntry(new ZipEntry("org/other.ptab"));
            zip.write(new byte[333]);
            ZipEntry entry = new ZipEntry(NAME);
            CRC32 crc = new CRC32();
            crc.update(content);
            entry.setMethod(method);
            entry.setSize(content.length);
            entry.setCrc(crc.getValue());
            entry.setExtra(new byte[] {1, 2, 1, 0, 9});
            zip.putNextEntry(entry);
            zip.write(content);
        }
        return jar.toUri().toURL();
    }

    private static void assertAnswers(URL jar) {
        assertThat(BundledTable.open(jar)
                        .column(Method.GARWOOD, ConfidenceLevel.sigma(1))
                        .upper(0))
                .isEqualTo(1.841021645009263536951);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#!/bin/sh\nexec java -jar \"$0\"\n"})
    void mapsAStoredEntry(String prefix) throws IOException {
        URL jar = inJar(table, ZipEntry.STORED, prefix);
        assertThat(MappedResource.map(jar, NAME)).isEqualTo(ByteBuffer.wrap(table));
        assertAnswers(jar);
    }

    @Test
    void mapsAPlainFile() throws IOException {
        assertThat(MappedResource.map(SAMPLE.getParent().toUri().toURL(), "format-1.ptab"))
                .isEqualTo(ByteBuffer.wrap(table));
    }

    @Test
    void copiesWhereTheEntryIsCompressed() throws IOException {
        URL jar = inJar(table, ZipEntry.DEFLATED, "");
        assertThat(MappedResource.map(jar, NAME)).isNull();
        assertAnswers(jar);
    }

    @Test
    void copiesOnAnInterruptedThread() throws IOException {
        URL jar = inJar(table, ZipEntry.STORED, "");
        Thread.currentThread().interrupt();
        try {
            assertAnswers(jar);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void leavesNestedJarsImagesAndOtherFilesToTheStream() throws IOException {
        URL jar = inJar(table, ZipEntry.STORED, "");
        assertThat(MappedResource.map(jar, "org/absent.ptab")).isNull();
        for (String location : List.of(
                "jar:" + jar + "!/lib/inner.jar!/",
                "jrt:/java.base",
                SAMPLE.toUri().toString())) {
            assertThat(MappedResource.map(URI.create(location).toURL(), NAME)).isNull();
        }
    }

    @Test
    void aMappedTableIsStillChecked() throws IOException {
        URL jar = inJar(Arrays.copyOf(table, table.length - 1), ZipEntry.STORED, "");
        assertThatThrownBy(() -> BundledTable.open(jar))
                .isInstanceOf(TableFormatException.class)
                .hasMessageContaining("the bundled table is damaged: it is truncated");
    }
}
