package dev.parley.internal.json;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;

/**
 * The position of a value in YAML text. It ends at the value's last character, before any comment or blank line.
 *
 * @param keys the keys of a mapping, one for each value
 */
record YamlSourceRange(NodeEvent event, int start, int end, List<YamlSourceRange> keys, List<YamlSourceRange> values) {
    /** The text must be well-formed, and not empty. */
    static YamlSourceRange parse(String text) {
        // The parser counts code points, not chars.
        int[] offsets = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
                .toArray();
        Iterator<Event> events = YamlReader.events(text);
        while (true) {
            if (events.next() instanceof NodeEvent first) {
                return read(first, events, text, offsets);
            }
        }
    }

    private static YamlSourceRange read(NodeEvent event, Iterator<Event> events, String text, int[] offsets) {
        int start = offsets[event.getStartMark().orElseThrow().getIndex()];
        if (!(event instanceof CollectionStartEvent collection)) {
            String written = text.substring(
                    start, offsets[event.getEndMark().orElseThrow().getIndex()]);
            return new YamlSourceRange(
                    event, start, start + written.stripTrailing().length(), List.of(), List.of());
        }
        List<YamlSourceRange> keys = new ArrayList<>();
        List<YamlSourceRange> values = new ArrayList<>();
        Event next = events.next();
        for (; next instanceof NodeEvent child; next = events.next()) {
            boolean isKey = event instanceof MappingStartEvent && keys.size() == values.size();
            (isKey ? keys : values).add(read(child, events, text, offsets));
        }
        int end = collection.isFlow()
                ? offsets[next.getEndMark().orElseThrow().getIndex()]
                : values.get(values.size() - 1).end;
        return new YamlSourceRange(event, start, end, keys, values);
    }

    boolean isAlias() {
        return event instanceof AliasEvent;
    }

    boolean isList() {
        return event instanceof SequenceStartEvent;
    }

    /** Whether it is a mapping or list without brackets. */
    boolean isBlock() {
        return event instanceof CollectionStartEvent collection && !collection.isFlow();
    }

    String keyOf(int entry) {
        return keys.get(entry).event instanceof ScalarEvent scalar ? scalar.getValue() : "";
    }

    /** Returns the offset at which an entry starts, including its key but not its dash. */
    int startOf(int entry) {
        return (isList() ? values : keys).get(entry).start;
    }

    /** Returns the scalars and aliases in it, including keys. */
    Stream<YamlSourceRange> leaves() {
        return event instanceof CollectionStartEvent
                ? Stream.concat(keys.stream(), values.stream()).flatMap(YamlSourceRange::leaves)
                : Stream.of(this);
    }
}
