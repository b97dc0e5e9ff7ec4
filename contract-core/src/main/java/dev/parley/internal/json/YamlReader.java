package dev.parley.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.JsonLineNumbers.ArrayWithLines;
import dev.parley.internal.json.JsonLineNumbers.ObjectWithLines;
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
    private static final int MAX_NUMBER_LENGTH = 400;

    /** A value with an anchor, and the number of values and nesting levels that it expands to. */
    private record AnchoredValue(JsonNode value, long size, int height) {}

    private final Iterator<Event> events;
    private final Map<String, AnchoredValue> anchors = new HashMap<>();
    private long valueCount;
    private long aliasedValueCount;
    private int maxDepth;

    private YamlReader(Iterator<Event> events) {
        this.events = events;
    }

    static JsonNode read(String text) {
        try {
            return new YamlReader(events(text)).readDocument();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
            String start = e.getContextMark()
                    .filter(mark -> mark.getLine() + 1 != line)
                    .map(mark -> ", in what starts at line " + (mark.getLine() + 1))
                    .orElse("");
            throw new MalformedTextException(line, "invalid YAML (" + describeProblem(e) + start + ")");
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            int line = Text.split(before, "\n").size();
            throw new MalformedTextException(
                    line, String.format("YAML does not allow the character U+%04X", e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new MalformedTextException("invalid YAML (" + e.getMessage() + ")");
        }
    }

    static Iterator<Event> events(String text) {
        // The scanner copies its buffer on each refill, so with a small buffer a long scalar takes quadratic time.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(1024, text.length() / 64))
                .build();
        return new Parse(settings).parseString(text).iterator();
    }

    /** Replaces the parser's unclear message for a value such as {@code >=1.0} or {@code @any}. */
    private static String describeProblem(MarkedYamlEngineException e) {
        String problem = String.valueOf(e.getProblem());
        boolean isBadStart = problem.contains("'@'") || problem.contains("chomping or indentation");
        return isBadStart ? "a value starts with a character that YAML reserves; put it in quotes" : problem;
    }

    private JsonNode readDocument() {
        JsonNode root = NullNode.instance;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent start) {
                JsonNode value = readValue(start, 0);
                if (!root.isNull() && !value.isNull()) {
                    throw new MalformedTextException(
                            line(start), "a second YAML document, but the file may contain only one");
                }
                root = value.isNull() ? root : value;
            }
        }
        return root;
    }

    private JsonNode readValue(NodeEvent event, int depth) {
        if (event instanceof AliasEvent alias) {
            return resolveAlias(alias, depth);
        }
        long valuesBefore = valueCount++;
        int maxDepthBefore = maxDepth;
        maxDepth = 0;
        recordDepth(depth);
        JsonNode value = event instanceof ScalarEvent scalar
                ? readScalar(scalar)
                : event.getEventId() == Event.ID.MappingStart ? readMapping(depth + 1) : readSequence(depth + 1);
        if (event.getAnchor().isPresent()) {
            AnchoredValue anchored = new AnchoredValue(value, valueCount - valuesBefore, maxDepth - depth);
            anchors.put(event.getAnchor().get().getValue(), anchored);
        }
        maxDepth = Math.max(maxDepth, maxDepthBefore);
        return value;
    }

    private void recordDepth(int depth) {
        if (depth > InputLimits.DEPTH) {
            throw InputLimits.tooDeep("the YAML");
        }
        maxDepth = Math.max(maxDepth, depth);
    }

    private JsonNode resolveAlias(AliasEvent alias, int depth) {
        AnchoredValue anchored = anchors.get(alias.getAlias().getValue());
        if (anchored == null) {
            throw new MalformedTextException(
                    line(alias), "the alias *" + alias.getAlias().getValue() + " has no complete anchor before it");
        }
        valueCount += anchored.size();
        aliasedValueCount += anchored.size();
        if (aliasedValueCount > InputLimits.ALIASED_VALUES) {
            String problem = "YAML aliases expand to more than the limit of " + InputLimits.ALIASED_VALUES + " values";
            throw new MalformedTextException(line(alias), problem);
        }
        recordDepth(depth + anchored.height());
        return anchored.value();
    }

    private JsonNode readSequence(int depth) {
        ArrayWithLines array = new ArrayWithLines();
        while (events.next() instanceof NodeEvent item) {
            array.addAt(line(item), readValue(item, depth));
        }
        return array;
    }

    private JsonNode readMapping(int depth) {
        ObjectWithLines object = new ObjectWithLines();
        List<Map.Entry<Integer, JsonNode>> merges = new ArrayList<>(0);
        while (events.next() instanceof NodeEvent key) {
            JsonNode keyValue = readValue(key, depth);
            if (keyValue.isContainerNode()) {
                throw new MalformedTextException(line(key), "a key that is a list or a mapping; put it in quotes");
            }
            String name = key instanceof ScalarEvent scalar ? scalar.getValue() : keyValue.asText();
            JsonNode value = readValue((NodeEvent) events.next(), depth);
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
    private static void merge(ObjectWithLines into, JsonNode merged, int line) {
        for (JsonNode source : merged.isArray() ? merged : List.of(merged)) {
            if (!source.isObject()) {
                throw new MalformedTextException(line, "the merge key << takes a mapping or a list of mappings");
            }
            for (Map.Entry<String, JsonNode> member : source.properties()) {
                if (!into.has(member.getKey())) {
                    into.setAt(line, member.getKey(), member.getValue());
                }
            }
        }
    }

    /** Follows the core schema (YAML 1.2 section 10.3), except for the infinities, which JSON cannot represent. */
    private static JsonNode readScalar(ScalarEvent event) {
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
        if (text.charAt(0) <= '9' && text.length() <= MAX_NUMBER_LENGTH) {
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
