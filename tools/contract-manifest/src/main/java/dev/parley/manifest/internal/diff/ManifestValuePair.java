package dev.parley.manifest.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.List;
import java.util.stream.Stream;

/** The old and the new value at one location in a manifest. Either may be missing. */
record ManifestValuePair(String where, SpecNode old, SpecNode now) {
    static ManifestValuePair ofSection(ServiceManifest before, ServiceManifest after, String name) {
        return new ManifestValuePair(name, before.root().get(name), after.root().get(name));
    }

    ManifestValuePair get(String key) {
        return new ManifestValuePair(JsonPath.member(where, key), old.get(key), now.get(key));
    }

    /** Returns a pair for each key that either object has. */
    List<ManifestValuePair> members() {
        Stream<SpecNode> all = Stream.concat(old.members().stream(), now.members().stream());
        return all.map(SpecNode::key).distinct().map(this::get).toList();
    }

    ManifestValuePair withDefault(JsonNode value) {
        return new ManifestValuePair(
                where, old.exists() ? old : old.withValue(value), now.exists() ? now : now.withValue(value));
    }

    boolean bothExist() {
        return old.exists() && now.exists();
    }

    boolean areObjects() {
        return old.value().isObject() && now.value().isObject();
    }

    boolean differs() {
        return !Json.equivalent(old.value(), now.value());
    }

    /** Returns the new node, or the old one if it was removed. */
    SpecNode source() {
        return now.exists() ? now : old;
    }
}
