package org.poissontables.histograms.uhi;

import java.util.List;
import java.util.function.Supplier;
import org.poissontables.histograms.model.Axis;
import org.poissontables.histograms.uhi.JsonObject.NumberArray;

/** Reads an axis of a UHI histogram. */
final class UhiAxis {
    private UhiAxis() {}

    static Axis of(JsonObject axis) {
        String type = axis.get("type", String.class);
        return switch (type) {
            case "regular", "variable" -> continuous(axis, type.equals("regular"));
            case "category_str", "category_int" -> {
                List<?> categories = axis.get("categories", List.class);
                yield Axis.categories(
                        categories.stream().map(Object::toString).toList(), false, axis.get("flow", Boolean.class));
            }
            case "boolean" -> Axis.categories(List.of("false", "true"), false, false);
            default -> throw axis.refusal("the axis type '" + type + "' is not one of UHI's");
        };
    }

    private static Axis continuous(JsonObject axis, boolean regular) {
        boolean underflow = axis.get("underflow", Boolean.class);
        boolean overflow = axis.get("overflow", Boolean.class);
        if (!regular) {
            double[] edges = axis.get("edges", NumberArray.class).values();
            return placed(axis, () -> Axis.variable(edges, underflow, overflow));
        }
        double lower = axis.get("lower", Number.class).doubleValue();
        double upper = axis.get("upper", Number.class).doubleValue();
        double bins = axis.get("bins", Number.class).doubleValue();
        return placed(axis, () -> Axis.regular(bins, lower, upper, underflow, overflow));
    }

    /** Puts the axis's place in the file before any refusal. */
    private static Axis placed(JsonObject axis, Supplier<Axis> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            throw axis.refusal(String.valueOf(e.getMessage()));
        }
    }
}
