package org.poissontables.spark;

import java.math.BigDecimal;
import org.poissontables.text.Numbers;

/** Reads SQL arguments. They come as objects, since Spark does not cast for a Java function and 3.2 is a decimal. */
final class Arguments {
    private Arguments() {}

    static long count(Object value) {
        return value instanceof Integer || value instanceof Long
                ? ((Number) value).longValue()
                : Numbers.count("count", text(value));
    }

    static double real(String name, Object value) {
        return value instanceof Double exact ? exact : Numbers.real(name, text(value));
    }

    /** A FLOAT's own text is what was meant by 3.27, but it rounds a whole number past 2^24. */
    private static String text(Object value) {
        return value instanceof Float single && single % 1 == 0
                ? new BigDecimal(single.doubleValue()).toString()
                : value.toString();
    }
}
