package dev.parley.manifest.internal.edit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * The position of a value in YAML text. It ends at the value's last character, before any comment or blank line.
 *
 * @param keys the keys of a mapping, one for each value
 */
record YamlSourceRange(
        Kind kind,
        boolean isFlow,
        int start,
        int end,
        String scalarText,
        List<YamlSourceRange> keys,
        List<YamlSourceRange> values) {
    enum Kind {
        MAPPING,
        LIST,
        /** A scalar or an alias. */
        LEAF
    }

    /** The text must be well-formed, and not empty. */
    static YamlSourceRange parse(String text) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.max(1024, text.length() / 64))
                .build();
        Iterator<Event> events = new Parse(settings).parseString(text).iterator();
        Event first = events.next();
        while (!(first instanceof NodeEvent)) {
            first = events.next();
        }
        return read(first, events, text);
    }

    /** Returns the position of a key or index in {@code values}, or -1 if there is none. */
    int indexOf(String step) {
        if (kind == Kind.LIST) {
            return step.matches("\\d{1,9}") && Integer.parseInt(step) < values.size() ? Integer.parseInt(step) : -1;
        }
        return keys.stream().map(YamlSourceRange::scalarText).toList().lastIndexOf(step);
    }

    /** Returns the offset at which an entry starts, including its key but not its dash. */
    int startOf(int entry) {
        return (kind == Kind.MAPPING ? keys : values).get(entry).start;
    }

    private static YamlSourceRange read(Event event, Iterator<Event> events, String text) {
        int start = offset(text, event.getStartMark().orElseThrow().getIndex());
        if (!(event instanceof CollectionStartEvent collection)) {
            int end = start
                    + text.substring(
                                    start,
                                    offset(
                                            text,
                                            event.getEndMark().orElseThrow().getIndex()))
                            .stripTrailing()
                            .length();
            return new YamlSourceRange(
                    Kind.LEAF,
                    false,
                    start,
                    end,
                    event instanceof ScalarEvent scalar ? scalar.getValue() : "",
                    List.of(),
                    List.of());
        }
        Kind kind = event.getEventId() == Event.ID.MappingStart ? Kind.MAPPING : Kind.LIST;
        List<YamlSourceRange> keys = new ArrayList<>();
        List<YamlSourceRange> values = new ArrayList<>();
        Event next = events.next();
        for (; next instanceof NodeEvent; next = events.next()) {
            (kind == Kind.MAPPING && keys.size() == values.size() ? keys : values).add(read(next, events, text));
        }
        int end = collection.isFlow()
                ? offset(text, next.getEndMark().orElseThrow().getIndex())
                : values.get(values.size() - 1).end;
        return new YamlSourceRange(kind, collection.isFlow(), start, end, "", keys, values);
    }

    /** Converts the parser's code point index to a char index. */
    private static int offset(String text, int index) {
        return text.codePointCount(0, text.length()) == text.length() ? index : text.offsetByCodePoints(0, index);
    }
}
