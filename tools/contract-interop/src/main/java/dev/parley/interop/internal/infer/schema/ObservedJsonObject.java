package dev.parley.interop.internal.infer.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.interop.internal.infer.traffic.TrafficPrivacyFilter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A summary of the JSON objects that were observed at one path, or at several paths that share a schema. */
final class ObservedJsonObject {
    record MergePair(ObservedJsonObject one, ObservedJsonObject other) {}

    final List<JsonNode> instances = new ArrayList<>();
    final Map<String, ObservedValues> fields = new LinkedHashMap<>();
    final List<SchemaNameCandidate> nameCandidates = new ArrayList<>();

    /** The values whose keys are data, such as ids, rather than field names. */
    final ObservedValues mapValues = new ObservedValues();

    private boolean isMap;
    private @Nullable ObservedJsonObject mergedInto;

    ObservedJsonObject resolved() {
        ObservedJsonObject last = this;
        while (last.mergedInto != null) {
            last = last.mergedInto;
        }
        return last;
    }

    void add(JsonNode object, TrafficPrivacyFilter sensitiveData, int depth) {
        instances.add(object);
        for (String key : Json.keys(object)) {
            (sensitiveData.isDataKey(key) ? mapValues : field(key)).add(object.get(key), sensitiveData, depth);
        }
    }

    private ObservedValues field(String name) {
        return fields.computeIfAbsent(name, same -> new ObservedValues());
    }

    List<String> requiredFields() {
        return fields.entrySet().stream()
                .filter(field -> field.getValue().count == instances.size() && !field.getValue().mayBeAbsent)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns the values of its fields and its map values. */
    List<ObservedValues> children() {
        return Stream.concat(fields.values().stream(), Stream.of(mapValues)).toList();
    }

    boolean isRequest() {
        return nameCandidates.stream().allMatch(SchemaNameCandidate::isRequest);
    }

    /** Treats all its keys as data. */
    void convertToMap() {
        Deque<MergePair> toMerge = new ArrayDeque<>();
        moveFieldsToMapValues(toMerge);
        mergeAll(toMerge);
    }

    /** Merges the two objects, and recursively their values at the same paths. */
    void merge(ObservedJsonObject other) {
        mergeAll(new ArrayDeque<>(List.of(new MergePair(this, other))));
    }

    private static void mergeAll(Deque<MergePair> toMerge) {
        while (!toMerge.isEmpty()) {
            MergePair pair = toMerge.removeFirst();
            ObservedJsonObject kept = pair.one().resolved();
            ObservedJsonObject merged = pair.other().resolved();
            if (!kept.equals(merged)) {
                kept.mergeFields(merged, toMerge);
            }
        }
    }

    private void mergeFields(ObservedJsonObject merged, Deque<MergePair> toMerge) {
        merged.mergedInto = this;
        instances.addAll(merged.instances);
        nameCandidates.addAll(merged.nameCandidates);
        merged.fields.forEach((name, values) -> field(name).merge(values, toMerge));
        mapValues.merge(merged.mapValues, toMerge);
        if (isMap || merged.isMap) {
            moveFieldsToMapValues(toMerge);
        }
    }

    private void moveFieldsToMapValues(Deque<MergePair> toMerge) {
        isMap = true;
        fields.values().forEach(field -> mapValues.merge(field, toMerge));
        fields.clear();
    }
}
