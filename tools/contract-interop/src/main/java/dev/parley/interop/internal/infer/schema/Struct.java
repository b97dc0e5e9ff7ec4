package dev.parley.interop.internal.infer.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.interop.internal.infer.traffic.Privacy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A summary of the JSON objects that were observed at one path, or at several paths that share a schema. */
final class Struct {
    record Pair(Struct one, Struct other) {}

    final List<JsonNode> instances = new ArrayList<>();
    final Map<String, Seen> fields = new LinkedHashMap<>();
    final List<Label> labels = new ArrayList<>();

    /** The values whose keys are data, such as ids, rather than field names. */
    final Seen others = new Seen();

    private boolean isMap;
    private @Nullable Struct joinedTo;

    Struct resolved() {
        Struct last = this;
        while (last.joinedTo != null) {
            last = last.joinedTo;
        }
        return last;
    }

    void add(JsonNode object, Privacy privacy, int depth) {
        instances.add(object);
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            Seen place = privacy.isData(member.getKey())
                    ? others
                    : fields.computeIfAbsent(member.getKey(), name -> new Seen());
            place.add(member.getValue(), privacy, depth);
        }
    }

    List<String> required() {
        return fields.entrySet().stream()
                .filter(field -> field.getValue().count == instances.size() && !field.getValue().mayBeAbsent)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns the values of its fields and its map values. */
    List<Seen> places() {
        return Stream.concat(fields.values().stream(), Stream.of(others)).toList();
    }

    boolean isRequest() {
        return labels.stream().allMatch(Label::isRequest);
    }

    /** Treats all its keys as data. */
    void becomeMap() {
        Deque<Pair> toJoin = new ArrayDeque<>();
        fold(toJoin);
        joinAll(toJoin);
    }

    /** Merges the two objects, and recursively their values at the same paths. */
    void join(Struct other) {
        joinAll(new ArrayDeque<>(List.of(new Pair(this, other))));
    }

    private static void joinAll(Deque<Pair> toJoin) {
        while (!toJoin.isEmpty()) {
            Pair pair = toJoin.removeFirst();
            Struct kept = pair.one().resolved();
            Struct gone = pair.other().resolved();
            if (!kept.equals(gone)) {
                kept.absorb(gone, toJoin);
            }
        }
    }

    private void absorb(Struct gone, Deque<Pair> toJoin) {
        gone.joinedTo = this;
        instances.addAll(gone.instances);
        labels.addAll(gone.labels);
        gone.fields.forEach((name, field) ->
                fields.computeIfAbsent(name, same -> new Seen()).absorb(field, toJoin));
        others.absorb(gone.others, toJoin);
        if (isMap || gone.isMap) {
            fold(toJoin);
        }
    }

    private void fold(Deque<Pair> toJoin) {
        isMap = true;
        fields.values().forEach(field -> others.absorb(field, toJoin));
        fields.clear();
    }
}
