package org.poissontables.histograms.root;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.poissontables.histograms.model.Limits;

/** Reads ROOT's big-endian encodings, and checks every length against the bytes that are there. */
@SuppressWarnings("ByteBufferBackingArray") // It wraps a whole array of ours.
final class Cursor {
    static final int HAS_BYTE_COUNT = 0x4000_0000;
    static final int NEW_CLASS = 0xffff_ffff;

    private static final int IS_REFERENCED = 1 << 4;
    private static final int LONG_STRING = 255;

    private final ByteBuffer bytes;
    private final int origin;

    /**
     * What stands before the members of a class.
     *
     * @param version the version of the class
     * @param end where its members end, or -1 if the writer left that out, as Geant4 does
     */
    record Header(int version, int end) {
        boolean knowsEnd() {
            return end >= 0;
        }
    }

    /** The members of TObject, from which every class descends. */
    record Base(int uniqueId, int bits) {}

    Cursor(byte[] array, int offset, int length) {
        bytes = ByteBuffer.wrap(array, offset, length);
        origin = offset;
    }

    /** Returns how many bytes of the record lie before it. */
    int position() {
        return bytes.position() - origin;
    }

    /** Returns another cursor on the same record. */
    Cursor from(int position) {
        Cursor other = new Cursor(bytes.array(), origin, bytes.limit() - origin);
        other.skip(position);
        return other;
    }

    static IllegalArgumentException damaged(String what) {
        return new IllegalArgumentException("the file is damaged: " + what);
    }

    private ByteBuffer need(long length) {
        if (length < 0 || length > bytes.remaining()) {
            throw damaged("a length runs past the end of its record");
        }
        return bytes;
    }

    void skip(long length) {
        need(length).position(bytes.position() + (int) length);
    }

    int int8() {
        return need(1).get();
    }

    int int16() {
        return need(2).getShort();
    }

    int int32() {
        return need(4).getInt();
    }

    double float64() {
        return need(8).getDouble();
    }

    /** Reads a place in the file, which takes 8 bytes where a record lies past 2 GB. */
    long offset(boolean wide) {
        return wide ? need(8).getLong() : Integer.toUnsignedLong(int32());
    }

    private int stringLength() {
        int length = int8() & 0xff;
        return length == LONG_STRING ? int32() : length;
    }

    String string() {
        int length = stringLength();
        skip(length);
        return new String(bytes.array(), bytes.position() - length, length, StandardCharsets.UTF_8);
    }

    void skipString() {
        skip(stringLength());
    }

    /** Reads a TArray whose type is the last letter of its class, such as F. */
    double[] array(char type) {
        int length = int32();
        int width = switch (type) {
            case 'C' -> 1;
            case 'S' -> 2;
            case 'I', 'F' -> 4;
            default -> 8;
        };
        need((long) length * width);
        // The record stays in memory meanwhile, and a map is copied as it is turned to our order.
        Limits.requireHeap(bytes.capacity() + 2L * Double.BYTES * Limits.bins(length), "reading it");
        double[] values = new double[length];
        for (int i = 0; i < length; i++) {
            values[i] = switch (type) {
                case 'C' -> bytes.get();
                case 'S' -> bytes.getShort();
                case 'I' -> bytes.getInt();
                case 'L' -> (double) bytes.getLong();
                case 'F' -> bytes.getFloat();
                default -> bytes.getDouble();
            };
        }
        return values;
    }

    Header header() {
        int first = int16();
        if ((first << 16 & HAS_BYTE_COUNT) == 0) {
            return new Header(first, -1);
        }
        int end = end(first << 16 | (int16() & 0xffff));
        return new Header(int16(), end);
    }

    private int end(int byteCount) {
        int length = byteCount & ~HAS_BYTE_COUNT;
        return need(length).position() + length;
    }

    /** Passes over the members that are left, which is how later versions of a class are read. */
    void leave(Header header) {
        if (header.knowsEnd()) {
            skip(header.end() - bytes.position());
        }
    }

    /** Passes over a whole object. */
    void skipObject() {
        Header header = header();
        if (!header.knowsEnd()) {
            throw damaged("an object lacks its length");
        }
        leave(header);
    }

    /** Passes over a list of functions, which may be a null pointer. */
    void skipFunctions() {
        Header functions = header();
        if (functions.knowsEnd()) {
            leave(functions);
        } else if (functions.version() != 0 || int16() != 0) {
            throw damaged("the list of functions is neither whole nor null");
        }
    }

    /** Reads the TObject at the start of an object. */
    Base base() {
        header();
        Base base = new Base(int32(), int32());
        if ((base.bits() & IS_REFERENCED) != 0) {
            skip(2);
        }
        return base;
    }

    /** Reads a pointer, and returns whether an object follows; else it is null or points to an earlier one. */
    boolean pointsHere() {
        int tag = int32();
        if (tag != NEW_CLASS) {
            if ((tag & HAS_BYTE_COUNT) == 0 && tag >= 0) {
                return false;
            }
            tag = tag < 0 ? tag : int32();
        }
        // The first object of a class names it, up to a zero.
        for (boolean inName = tag == NEW_CLASS; inName; ) {
            inName = int8() != 0;
        }
        return true;
    }
}
