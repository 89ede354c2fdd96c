package org.poissontables.histograms.hepdata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.poissontables.histograms.model.Limits;
import org.poissontables.histograms.model.Lines;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * YAML as nothing but maps, lists and strings. It is built from the parser's events, so a tag can make no object, and
 * an alias counts towards the limit as all that it stands for.
 */
final class YamlTree {
    private static final int MAX_NODES = 4_000_000;

    private final Iterator<Event> events;
    private final String source;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long nodes;

    private record Anchored(Object node, long nodes) {}

    private YamlTree(Iterator<Event> events, String source) {
        this.events = events;
        this.source = source;
    }

    /** Returns the documents of a text. */
    static List<Object> documents(String text, String source) {
        // With a small buffer, the parser takes a time that is quadratic in the longest word.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(1024, text.length() / 16))
                .build();
        try {
            YamlTree tree = new YamlTree(new ParserImpl(settings, new StreamReader(settings, text)), source);
            List<Object> documents = new ArrayList<>();
            while (tree.events.hasNext()) {
                Event event = tree.events.next();
                if (event instanceof NodeEvent) {
                    documents.add(tree.node(event, 0));
                }
            }
            return documents;
        } catch (MarkedYamlEngineException e) {
            String line = e.getProblemMark()
                    .map(mark -> ", line " + (mark.getLine() + 1))
                    .orElse("");
            throw new IllegalArgumentException(source + line + ": not valid YAML: " + e.getProblem(), e);
        } catch (YamlEngineException | NumberFormatException e) {
            throw new IllegalArgumentException(source + ": not valid YAML: " + e.getMessage(), e);
        }
    }

    private Object node(Event event, int depth) {
        if (depth > Limits.DEPTH) {
            throw refusal(event, "it nests past the limit of " + Limits.DEPTH + " levels");
        }
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                throw refusal(event, "an alias points to nothing that is complete above it");
            }
            count(event, target.nodes());
            return target.node();
        }
        long before = nodes;
        // Long text weighs more, since its aliases would repeat it in the output.
        count(event, event instanceof ScalarEvent scalar ? 1 + scalar.getValue().length() / 64 : 1);
        Object node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar.getValue();
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? list(depth) : map(depth);
        }
        Anchored anchored = new Anchored(node, nodes - before);
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
        return node;
    }

    private List<Object> list(int depth) {
        List<Object> items = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            items.add(node(event, depth + 1));
        }
        return items;
    }

    private Map<String, Object> map(int depth) {
        Map<String, Object> members = new LinkedHashMap<>(4);
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            if (!(node(event, depth + 1) instanceof String key)) {
                throw refusal(event, "a key is not text");
            }
            if (members.put(key, node(events.next(), depth + 1)) != null) {
                throw refusal(event, "the key " + Lines.quoted(key) + " is there twice");
            }
        }
        return members;
    }

    private void count(Event event, long more) {
        nodes += more;
        if (nodes > MAX_NODES) {
            throw refusal(event, "with its aliases written out, it is past the limit of " + MAX_NODES + " items");
        }
    }

    private IllegalArgumentException refusal(Event event, String fault) {
        String line = event.getStartMark()
                .map(mark -> ", line " + (mark.getLine() + 1))
                .orElse("");
        return new IllegalArgumentException(source + line + ": " + fault);
    }
}
