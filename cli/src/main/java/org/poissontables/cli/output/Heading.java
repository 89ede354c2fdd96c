package org.poissontables.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;

/**
 * What made a result. Text prints its lines above the rows, CSV sends them to standard error, and JSON has its facts.
 */
public final class Heading {
    private final List<String> lines = new ArrayList<>();
    private final Map<String, Object> facts = new LinkedHashMap<>();

    /** Returns a heading that names a method and level, followed by {@code more}. */
    public static Heading of(Method method, ConfidenceLevel level, String more) {
        return new Heading()
                .line(method + " at " + level + more)
                .fact("method", method.id())
                .fact("cl", level.toString());
    }

    /** Adds a line. */
    public Heading line(String line) {
        lines.add(line);
        return this;
    }

    /** Adds a fact: a string, a boolean or a number. */
    public Heading fact(String name, Object value) {
        facts.put(name, value);
        return this;
    }

    List<String> lines() {
        return lines;
    }

    Map<String, Object> facts() {
        return facts;
    }
}
