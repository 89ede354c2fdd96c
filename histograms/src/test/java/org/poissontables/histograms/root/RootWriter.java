package org.poissontables.histograms.root;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a ROOT file, all but the descriptions of its classes, which our reader does not use. */
public final class RootWriter {
    private static final int BEGIN = 100;
    private static final int FIRST_RECORD = 300;

    private final Compression compression;
    private final long start;
    private final boolean wide;
    private final Bytes records = new Bytes();
    private final Folder top = new Folder();

    private static final class Folder {
        private final List<Bytes> keys = new ArrayList<>();
        private final Map<String, Folder> folders = new LinkedHashMap<>();
    }

    public RootWriter(Compression compression) {
        this(compression, FIRST_RECORD);
    }

    /** Takes the place of the first record; what lies before it is a hole, which takes no room on disk. */
    RootWriter(Compression compression, long start) {
        this.compression = compression;
        this.start = start;
        wide = start > 2_000_000_000;
    }

    public RootWriter add(String path, Fixture histogram) throws IOException {
        return add(path, 1, histogram);
    }

    RootWriter add(String path, int cycle, Fixture histogram) throws IOException {
        return add(path, cycle, histogram.type, histogram.bytes(path.substring(path.lastIndexOf('/') + 1)));
    }

    public RootWriter addOther(String path, String type) throws IOException {
        return add(path, 1, type, new Bytes().named(path));
    }

    private RootWriter add(String path, int cycle, String type, Bytes object) throws IOException {
        String[] parts = path.split("/");
        Folder folder = top;
        for (int i = 0; i < parts.length - 1; i++) {
            folder = folder.folders.computeIfAbsent(parts[i], name -> new Folder());
        }
        byte[] stored = compression.pack(object.toByteArray());
        folder.keys.add(record(type, parts[parts.length - 1], cycle, stored, object.size()));
        return this;
    }

    private Bytes record(String type, String name, int cycle, byte[] stored, int unpacked) {
        Bytes key = key(type, name, cycle, start + records.size(), stored.length, unpacked);
        records.add(key).add(stored);
        return key;
    }

    private Bytes key(String type, String name, int cycle, long place, int stored, int unpacked) {
        Bytes rest = offset(place).add(offset(BEGIN)).string(type).string(name).string("");
        int length = 18 + rest.size();
        Bytes key = new Bytes().int32(length + stored).int16(wide ? 1004 : 4).int32(unpacked);
        return key.int32(0).int16(length).int16(cycle).add(rest);
    }

    private Bytes offset(long place) {
        return new Bytes().number(place, wide ? 8 : 4);
    }

    /** Writes a folder's list of keys, and returns its header. */
    private Bytes directory(Folder folder) {
        Bytes list = new Bytes().int32(folder.keys.size() + folder.folders.size());
        folder.keys.forEach(list::add);
        folder.folders.forEach((name, inner) -> {
            Bytes header = directory(inner);
            list.add(record("TDirectory", name, 1, header.toByteArray(), header.size()));
        });
        long place = start + records.size();
        int length =
                record("TDirectory", "", 1, list.toByteArray(), list.size()).size() + list.size();
        Bytes header = new Bytes().int16(wide ? 1005 : 5).zeros(8).int32(length).int32(0);
        return header.add(offset(BEGIN)).add(offset(0)).add(offset(place)).zeros(18);
    }

    public Path write(Path file) throws IOException {
        Bytes directory = directory(top);
        Bytes names = new Bytes().string("made-up.root").string("");
        int length = names.size() + directory.size();
        Bytes own = key("TFile", "made-up.root", 1, BEGIN, length, length).add(names);
        Bytes header =
                new Bytes().ascii("root").int32(wide ? 1_063_000 : 63_000).int32(BEGIN);
        header.add(offset(start + records.size())).add(offset(0)).zeros(8).int32(own.size());
        header.number(wide ? 8 : 4, 1);
        header.zeros(BEGIN - header.size()).add(own).add(directory);
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(0);
            out.write(header.toByteArray());
            out.seek(start);
            out.write(records.toByteArray());
        }
        return file;
    }
}
