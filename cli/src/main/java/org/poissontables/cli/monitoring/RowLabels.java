package org.poissontables.cli.monitoring;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * One cell of every row of a text, of which a few are wanted once all are read. A pipe cannot be read again, and a
 * string for each row would take far more room than the counts, so they are kept compressed.
 */
final class RowLabels {
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(
            new BufferedOutputStream(new DeflaterOutputStream(packed, new Deflater(Deflater.BEST_SPEED))));

    void add(String cell) throws IOException {
        byte[] bytes = cell.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** Returns some of the cells, by their numbers from 0. No more can be added. */
    Map<Integer, String> of(BitSet rows) throws IOException {
        out.close();
        Map<Integer, String> cells = new HashMap<>();
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))))) {
            for (int row = 0; row < rows.length(); row++) {
                byte[] bytes = in.readNBytes(in.readInt());
                if (rows.get(row)) {
                    cells.put(row, new String(bytes, StandardCharsets.UTF_8));
                }
            }
        }
        return cells;
    }
}
