package org.poissontables.histograms.uhi;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/** A JSON object that keeps its arrays of numbers as primitives, so that a large histogram stays small in memory. */
final class JsonObject {
    /** The numbers of a nested array in order, and its length at each depth. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record NumberArray(List<Integer> shape, double[] values) {}

    private static final Set<String> NUMBER_ARRAYS = Set.of("values", "variances", "edges", "index");
    private static final long MAX_EXACT = 1L << 53;

    private final String path;
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** Reads the object at whose opening brace the parser stands; {@code path} names it in errors. */
    JsonObject(JsonParser parser, String path) throws IOException {
        this.path = path;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            boolean numbers = parser.nextToken() == JsonToken.START_ARRAY
                    && NUMBER_ARRAYS.contains(name)
                    && !path.contains("'metadata'");
            members.put(name, numbers ? readNumbers(parser, name) : readValue(parser, path + " '" + name + "'"));
        }
    }

    private static Object readValue(JsonParser parser, String path) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return new JsonObject(parser, path);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(readValue(parser, path));
            }
            return items;
        }
        if (token.isNumeric()) {
            return parser.getNumberValue();
        }
        return token.isBoolean()
                ? (Object) parser.getBooleanValue()
                : token == JsonToken.VALUE_STRING ? parser.getText() : token;
    }

    private NumberArray readNumbers(JsonParser parser, String name) throws IOException {
        List<Integer> shape = new ArrayList<>();
        DoubleStream.Builder values = DoubleStream.builder();
        readNumbers(parser, name, 0, shape, values);
        return new NumberArray(shape, values.build().toArray());
    }

    private void readNumbers(
            JsonParser parser, String name, int depth, List<Integer> shape, DoubleStream.Builder values)
            throws IOException {
        if (depth == shape.size()) {
            shape.add(-1);
        }
        int length = 0;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken(), length++) {
            if (token == JsonToken.START_ARRAY) {
                readNumbers(parser, name, depth + 1, shape, values);
            } else if (!token.isNumeric() || depth + 1 != shape.size()) {
                throw refusal("'" + name + "' has " + parser.getText() + " where a number or a row of them belongs");
            } else if (token == JsonToken.VALUE_NUMBER_INT
                    && Math.abs(parser.getDoubleValue()) >= MAX_EXACT
                    && !parser.getText().equals(Long.toString(MAX_EXACT))) {
                throw refusal("'" + name + "' has " + parser.getText() + ", past the limit of 2^53");
            } else {
                values.add(parser.getDoubleValue());
            }
        }
        if (shape.get(depth) >= 0 && shape.get(depth) != length) {
            throw refusal("the rows of '" + name + "' differ in length");
        }
        shape.set(depth, length);
    }

    Set<String> names() {
        return members.keySet();
    }

    boolean has(String name, Class<?> type) {
        return type.isInstance(members.get(name));
    }

    <T> T get(String name, Class<T> type) {
        Object value = members.get(name);
        if (type == NumberArray.class && value instanceof String) {
            throw refusal("'" + name + "' points to data in another file; save the histogram as plain JSON");
        }
        if (value == null || !type.isInstance(value)) {
            throw refusal(
                    "'" + name + "' is " + (value == null ? "missing" : "of the wrong type") + " for a UHI histogram");
        }
        return type.cast(value);
    }

    IllegalArgumentException refusal(String fault) {
        return new IllegalArgumentException(path + ": " + fault);
    }
}
