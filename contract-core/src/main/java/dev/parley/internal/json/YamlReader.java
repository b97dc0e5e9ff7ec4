package dev.parley.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Lines.LinedArray;
import dev.parley.internal.json.Lines.LinedObject;
import dev.parley.internal.text.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds a JSON tree from YAML 1.2 events. Keys are always strings, and an alias shares the tree of its anchor. */
final class YamlReader {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\.[0-9]+|[0-9]+(\\.[0-9]*)?)([eE][-+]?[0-9]{1,3})?");
    private static final Pattern HEX_OR_OCTAL = Pattern.compile("0x[0-9a-fA-F]+|0o[0-7]+");
    private static final int LONGEST_NUMBER = 400;

    /** A value with an anchor, and the number of values and nesting levels that it expands to. */
    private record Anchored(JsonNode value, long size, int height) {}

    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;
    private long aliasedValues;
    private int deepest;

    private YamlReader(Iterator<Event> events) {
        this.events = events;
    }

    static JsonNode read(String text) {
        // The scanner copies its buffer on each refill, so with a small buffer a long scalar takes quadratic time.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(1024, text.length() / 64))
                .build();
        try {
            return new YamlReader(new Parse(settings).parseString(text).iterator()).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
            String start = e.getContextMark()
                    .filter(mark -> mark.getLine() + 1 != line)
                    .map(mark -> ", in what starts at line " + (mark.getLine() + 1))
                    .orElse("");
            throw new Malformed(line, "invalid YAML (" + problem(e) + start + ")");
        } catch (ReaderException e) {
            int line = Text.split(text.substring(0, Math.max(0, text.indexOf(e.getCodePoint()))), "\n")
                    .size();
            throw new Malformed(line, String.format("YAML does not allow the character U+%04X", e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new Malformed("invalid YAML (" + e.getMessage() + ")");
        }
    }

    /**
     * The parser reports a value such as {@code >=1.0} or {@code @any} as a syntax error that is hard to understand, so
     * this replaces its message.
     */
    private static String problem(MarkedYamlEngineException e) {
        String problem = String.valueOf(e.getProblem());
        boolean isBadStart = problem.contains("'@'") || problem.contains("chomping or indentation");
        return isBadStart ? "a value starts with a character that YAML reserves; put it in quotes" : problem;
    }

    private JsonNode document() {
        JsonNode root = NullNode.instance;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent start) {
                JsonNode value = value(start, 0);
                if (!root.isNull() && !value.isNull()) {
                    throw new Malformed(line(start), "a second YAML document, but the file may contain only one");
                }
                root = value.isNull() ? root : value;
            }
        }
        return root;
    }

    private JsonNode value(NodeEvent event, int depth) {
        if (event instanceof AliasEvent alias) {
            return aliased(alias, depth);
        }
        long valuesBefore = values++;
        int deepestBefore = deepest;
        deepest = 0;
        reach(depth);
        JsonNode value = event instanceof ScalarEvent scalar
                ? scalar(scalar)
                : event.getEventId() == Event.ID.MappingStart ? mapping(depth + 1) : sequence(depth + 1);
        if (event.getAnchor().isPresent()) {
            anchors.put(
                    event.getAnchor().get().getValue(), new Anchored(value, values - valuesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return value;
    }

    private void reach(int depth) {
        if (depth > Limits.DEPTH) {
            throw Limits.tooDeep("the YAML");
        }
        deepest = Math.max(deepest, depth);
    }

    private JsonNode aliased(AliasEvent alias, int depth) {
        Anchored anchored = anchors.get(alias.getAlias().getValue());
        if (anchored == null) {
            throw new Malformed(
                    line(alias), "the alias *" + alias.getAlias().getValue() + " has no complete anchor before it");
        }
        values += anchored.size();
        aliasedValues += anchored.size();
        if (aliasedValues > Limits.ALIASED_VALUES) {
            throw new Malformed(
                    line(alias), "YAML aliases expand to more than the limit of " + Limits.ALIASED_VALUES + " values");
        }
        reach(depth + anchored.height());
        return anchored.value();
    }

    private JsonNode sequence(int depth) {
        LinedArray array = new LinedArray();
        while (events.next() instanceof NodeEvent item) {
            array.addAt(line(item), value(item, depth));
        }
        return array;
    }

    private JsonNode mapping(int depth) {
        LinedObject object = new LinedObject();
        List<Map.Entry<Integer, JsonNode>> merges = new ArrayList<>(0);
        while (events.next() instanceof NodeEvent key) {
            JsonNode keyValue = value(key, depth);
            if (keyValue.isContainerNode()) {
                throw new Malformed(line(key), "a key that is a list or a mapping; put it in quotes");
            }
            String name = key instanceof ScalarEvent scalar ? scalar.getValue() : keyValue.asText();
            JsonNode value = value((NodeEvent) events.next(), depth);
            if (name.equals("<<") && key instanceof ScalarEvent scalar && scalar.isPlain()) {
                merges.add(Map.entry(line(key), value));
            } else {
                object.setAt(line(key), name, value);
            }
        }
        merges.forEach(merged -> merge(object, merged.getValue(), merged.getKey()));
        return object;
    }

    /** A mapping's own keys override merged keys, and an earlier merged mapping overrides a later one. */
    private static void merge(LinedObject into, JsonNode merged, int line) {
        for (JsonNode source : merged.isArray() ? merged : List.of(merged)) {
            if (!source.isObject()) {
                throw new Malformed(line, "the merge key << takes a mapping or a list of mappings");
            }
            for (Map.Entry<String, JsonNode> member : source.properties()) {
                if (!into.has(member.getKey())) {
                    into.setAt(line, member.getKey(), member.getValue());
                }
            }
        }
    }

    /** Follows the core schema (YAML 1.2 section 10.3), except for the infinities, which JSON cannot represent. */
    private static JsonNode scalar(ScalarEvent event) {
        String text = event.getValue();
        String tag = event.getTag().orElse(event.isPlain() ? "" : "!");
        if (tag.equals("!") || tag.endsWith(":str") || tag.endsWith(":binary")) {
            return TextNode.valueOf(text);
        }
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> NullNode.instance;
            case "true", "True", "TRUE" -> BooleanNode.TRUE;
            case "false", "False", "FALSE" -> BooleanNode.FALSE;
            default -> numberOrText(text);
        };
    }

    private static JsonNode numberOrText(String text) {
        if (text.charAt(0) <= '9' && text.length() <= LONGEST_NUMBER) {
            if (NUMBER.matcher(text).matches()) {
                return Json.number(text);
            }
            if (HEX_OR_OCTAL.matcher(text).matches()) {
                return Json.number(new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8).toString());
            }
        }
        return TextNode.valueOf(text);
    }

    private static int line(Event event) {
        return event.getStartMark().isPresent() ? event.getStartMark().get().getLine() + 1 : 1;
    }
}
