package org.poissontables.histograms.root;

/**
 * A directory's entry for one object: a TKey.
 *
 * @param type the object's class
 * @param name its name
 * @param cycle which writing of that name it is
 * @param start where its bytes are in the file
 * @param stored how many there are
 * @param unpacked how many they unpack to
 */
record Key(String type, String name, int cycle, long start, int stored, int unpacked) {
    /** Keys and directories add this to their version when their offsets take 8 bytes. */
    static final int WIDE_VERSION = 1000;

    static Key read(Cursor in) {
        int total = in.int32();
        boolean wide = in.int16() > WIDE_VERSION;
        int unpacked = in.int32();
        in.skip(4); // The date.
        int keyLength = in.int16();
        // A negative cycle is one that ROOT is told to keep.
        int cycle = Math.abs(in.int16());
        long start = in.offset(wide);
        in.offset(wide); // The directory.
        String type = in.string();
        String name = in.string();
        in.skipString(); // The title.
        return new Key(type, name, cycle, start + keyLength, total - keyLength, unpacked);
    }

    boolean isDirectory() {
        return type.equals("TDirectory") || type.equals("TDirectoryFile");
    }
}
