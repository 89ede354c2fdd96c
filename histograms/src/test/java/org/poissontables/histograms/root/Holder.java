package org.poissontables.histograms.root;

/** An object to write into a ROOT file or a list, which may hold others. */
public final class Holder {
    private final String type;
    private final Bytes bytes;
    private final Bytes pointer;

    private Holder(String type, Bytes bytes) {
        this(type, bytes, new Bytes().pointer(type, bytes));
    }

    private Holder(String type, Bytes bytes, Bytes pointer) {
        this.type = type;
        this.bytes = bytes;
        this.pointer = pointer;
    }

    public static Holder of(String name, Fixture histogram) {
        return new Holder(histogram.type, histogram.bytes(name));
    }

    /** Returns an object of any class that has these members. */
    static Holder other(String type, Bytes members) {
        return new Holder(type, new Bytes().object(1, members));
    }

    /** Returns a pointer that is null, or to the earlier object that has this tag. */
    static Holder reference(int tag) {
        return new Holder("", new Bytes(), new Bytes().int32(tag));
    }

    /** Returns the same object, with its class given as the tag of an earlier one. */
    Holder ofClass(int tag) {
        return new Holder(
                type,
                bytes,
                new Bytes().counted(new Bytes().int32(0x8000_0000 | tag).add(bytes)));
    }

    public static Holder list(String type, String name, Holder... items) {
        boolean isArray = type.equals("TObjArray");
        Bytes members = Bytes.tObject(0).string(name).int32(items.length).zeros(isArray ? 4 : 0);
        for (Holder item : items) {
            members.add(item.pointer).add(isArray ? new Bytes() : new Bytes().string("same"));
        }
        return new Holder(type, new Bytes().object(isArray ? 3 : 5, members));
    }

    public static Holder efficiency(String name, Fixture passed, Fixture total) {
        return efficiency(name, passed, total, 0, 0.683);
    }

    public static Holder efficiency(String name, Fixture passed, Fixture total, int method, double level) {
        Bytes members = new Bytes().named(name);
        for (int length : new int[] {6, 4, 8}) {
            members.object(2, new Bytes().zeros(length));
        }
        members.doubles(1, 1).object(0x4009, new Bytes().zeros(10)).doubles(level);
        members.add(list("TList", "").bytes)
                .add(of(name + "_passed", passed).pointer)
                .int32(method);
        members.add(of(name + "_total", total).pointer).doubles(1);
        return new Holder("TEfficiency", new Bytes().object(2, members));
    }

    String type() {
        return type;
    }

    Bytes bytes() {
        return bytes;
    }
}
