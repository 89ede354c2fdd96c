package org.poissontables.histograms.uhi;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.poissontables.histograms.rows.Rows;
import org.poissontables.histograms.uhi.JsonObject.NumberArray;

/** Reads the histograms of a file in Scikit-HEP's UHI JSON format. */
public final class UhiFile {
    static final int MAX_BINS = 10_000_000;

    private static final int MAX_MEGABYTES = 32;
    private static final int MAX_DEPTH = 64;

    /** A histogram's bins, the last axis running fastest. Only weighted storage has variances. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Histogram(String name, List<UhiAxis> axes, double[] values, double @Nullable [] variances) {}

    private UhiFile() {}

    /** Returns the bins of one histogram, or of all, as rows. */
    public static Rows rows(Reader text, String source, @Nullable String wanted) throws IOException {
        return new UhiRows(source, read(text, source, wanted));
    }

    private static List<Histogram> read(Reader text, String source, @Nullable String wanted) throws IOException {
        JsonObject root = parse(text, source);
        // The library's own encoder also writes a histogram without the map of names around it.
        boolean bare = root.has("axes", List.class);
        List<String> names = bare ? List.of("histogram") : List.copyOf(root.names());
        if (wanted != null && !names.contains(wanted)) {
            throw root.refusal("there is no histogram '" + wanted + "' among " + names);
        }
        List<Histogram> histograms = new ArrayList<>();
        long binsLeft = MAX_BINS;
        for (String name : wanted == null ? names : List.of(wanted)) {
            Histogram histogram = histogram(name, bare ? root : root.get(name, JsonObject.class), binsLeft);
            binsLeft -= histogram.values().length;
            histograms.add(histogram);
        }
        return histograms;
    }

    private static JsonObject parse(Reader text, String source) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                // Python writes NaN, in storage that is then refused by name.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(MAX_MEGABYTES * 1_000_000L)
                        .maxNestingDepth(MAX_DEPTH)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            parser.nextToken();
            JsonObject root = new JsonObject(parser, source);
            if (parser.nextToken() != null) {
                throw root.refusal("more follows the JSON object, on line "
                        + parser.currentLocation().getLineNr());
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw new IllegalArgumentException(
                    source + " is past the limits for JSON, " + MAX_MEGABYTES + " MB and " + MAX_DEPTH
                            + " levels; split it, or use CSV, which streams",
                    e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new IllegalArgumentException(
                    source + place + ": not valid JSON: "
                            + e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for ).*", ""),
                    e);
        }
    }

    private static Histogram histogram(String name, JsonObject json, long binsLeft) {
        if (json.has("uhi_schema", Object.class)
                && json.get("uhi_schema", Number.class).doubleValue() != 1) {
            throw json.refusal("uhi_schema is " + json.get("uhi_schema", Number.class) + ", and only 1 is known");
        }
        JsonObject storage = json.get("storage", JsonObject.class);
        String type = storage.get("type", String.class);
        if (!List.of("int", "double", "weighted").contains(type)) {
            throw json.refusal("'" + type
                    + "' storage holds no counts; use int, double or weighted storage, or pick"
                    + " another with --histogram");
        }
        List<UhiAxis> axes = new ArrayList<>();
        double bins = 1;
        for (Object axis : json.get("axes", List.class)) {
            if (!(axis instanceof JsonObject object)) {
                throw json.refusal("an axis is not an object");
            }
            axes.add(UhiAxis.of(object));
            bins *= axes.get(axes.size() - 1).size();
        }
        if (bins > binsLeft) {
            throw json.refusal("its " + (long) bins + " bins take the file past the limit of " + MAX_BINS);
        }
        return new Histogram(
                name,
                axes,
                dense(storage, "values", axes, (int) bins),
                type.equals("weighted") ? dense(storage, "variances", axes, (int) bins) : null);
    }

    private static double[] dense(JsonObject storage, String member, List<UhiAxis> axes, int bins) {
        if (storage.names().size() == 1) {
            return new double[bins];
        }
        if (axes.isEmpty() && storage.has(member, Number.class)) {
            return new double[] {storage.get(member, Number.class).doubleValue()};
        }
        NumberArray array = storage.get(member, NumberArray.class);
        if (storage.has("index", Object.class)) {
            return scatter(storage, array.values(), axes, bins);
        }
        List<Integer> shape = axes.stream().map(UhiAxis::size).toList();
        if (array.values().length != bins
                || (bins > 0 && array.shape().size() > 1 && !array.shape().equals(shape))) {
            throw storage.refusal("'" + member + "' has the shape " + array.shape()
                    + ", and the axes with their flow bins need " + shape);
        }
        return array.values();
    }

    private static double[] scatter(JsonObject storage, double[] values, List<UhiAxis> axes, int bins) {
        NumberArray index = storage.get("index", NumberArray.class);
        if (index.values().length + values.length > 0 && !index.shape().equals(List.of(axes.size(), values.length))) {
            throw storage.refusal(
                    "'index' needs one row for each axis, with an entry for each of the " + values.length + " values");
        }
        double[] dense = new double[bins];
        BitSet seen = new BitSet();
        for (int i = 0; i < values.length; i++) {
            int flat = 0;
            for (int axis = 0; axis < axes.size(); axis++) {
                double bin = index.values()[axis * values.length + i];
                if (!(bin >= 0 && bin < axes.get(axis).size() && bin % 1 == 0)) {
                    throw storage.refusal("'index' has " + bin + ", which is no bin of axis " + axis);
                }
                flat = flat * axes.get(axis).size() + (int) bin;
            }
            if (seen.get(flat)) {
                throw storage.refusal("'index' names one bin twice, at its entry " + i);
            }
            seen.set(flat);
            dense[flat] = values[i];
        }
        return dense;
    }
}
