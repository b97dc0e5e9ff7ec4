package dev.parley.analysis.internal.diff;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.spec.OpenApi;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Compares callbacks and webhooks. Parley does not validate them, so it reports only whether they changed. */
final class Callbacks {
    private static final Set<String> PROSE =
            Set.of("description", "summary", "example", "examples", "externalDocs", "tags", "operationId");
    private static final Set<String> NAME_MAPS = Set.of("headers", "encoding", "callbacks");

    private final Site site;
    private final OpenApi old;
    private final OpenApi now;

    Callbacks(Site site, OpenApi old, OpenApi now) {
        this.site = site;
        this.old = old;
        this.now = now;
    }

    void compare(String noun, Node before, Node after) {
        for (Node callback : before.members()) {
            Site place = site.at(noun + " " + callback.key());
            Node other = after.get(callback.key());
            place.guard(callback, () -> {
                if (!areAlike(callback, other, new HashSet<>())) {
                    place.report(
                            Code.CALLBACK_CHANGED,
                            other.exists() ? "It has changed." : "It is gone.",
                            other.exists() ? other : callback);
                }
            });
        }
        after.members().stream()
                .filter(callback -> !before.has(callback.key()))
                .forEach(callback ->
                        site.at(noun + " " + callback.key()).note(Code.CALLBACK_ADDED, "It is new.", callback));
    }

    private boolean areAlike(Node before, Node after, Set<List<Node>> seen) {
        if (before.key().equals("schema")) {
            return Stream.of(Direction.values())
                    .allMatch(way -> site.prover()
                            .areAlike(
                                    old.schemas().at(before, way), now.schemas().at(after, way)));
        }
        Node one = before.resolved();
        Node other = after.resolved();
        if (!one.value().isContainerNode() || !other.value().isContainerNode()) {
            return one.value().equals(other.value());
        }
        if (!seen.add(List.of(one, other))) {
            return true;
        }
        Map<String, Node> some = children(one);
        Map<String, Node> others = children(other);
        return some.keySet().equals(others.keySet())
                && some.entrySet().stream()
                        .allMatch(
                                child -> areAlike(child.getValue(), requireNonNull(others.get(child.getKey())), seen));
    }

    private static Map<String, Node> children(Node node) {
        Map<String, Node> children = new HashMap<>();
        Node parent = node.parent();
        boolean isSecurity = parent != null
                && parent.key().equals("security")
                && parent.value().isArray();
        for (Node child : node.value().isArray() ? node.items() : node.members()) {
            if (NAME_MAPS.contains(node.key())
                    || !(PROSE.contains(child.key()) || child.key().startsWith("x-"))) {
                children.put(isSecurity ? Json.compact(SecurityChanges.essence(child)) : child.key(), child);
            }
        }
        return children;
    }
}
