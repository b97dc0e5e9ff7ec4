package dev.parley.analysis.internal.diff.openapi;

import static java.util.Objects.requireNonNull;

import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.analysis.internal.diff.valueset.StructuralSchemaEquality;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Compares callbacks and webhooks. Parley does not validate them, so it reports only whether they changed. */
record CallbackDiff(ChangeReporter reporter, OpenApiSpec old, OpenApiSpec updated) {
    private static final Set<String> DOCUMENTATION_FIELDS =
            Set.of("description", "summary", "example", "examples", "externalDocs", "tags", "operationId");
    private static final Set<String> NAME_MAPS = Set.of("headers", "encoding", "callbacks");

    void compare(String noun, SpecNode before, SpecNode after) {
        for (SpecNode callback : before.members()) {
            ChangeReporter here = reporter.at(noun + " " + callback.key());
            SpecNode other = after.get(callback.key());
            here.runOrReportUnreadable(callback, () -> {
                if (!areEquivalent(callback, other, new HashSet<>())) {
                    String message = other.exists() ? "It has changed." : "It is gone.";
                    here.report(SpecChangeCode.CALLBACK_CHANGED, message, other.exists() ? other : callback);
                }
            });
        }
        after.members().stream()
                .filter(callback -> !before.has(callback.key()))
                .forEach(callback -> reporter.at(noun + " " + callback.key())
                        .reportHarmless(SpecChangeCode.CALLBACK_ADDED, "It is new.", callback));
    }

    private boolean areEquivalent(SpecNode before, SpecNode after, Set<List<SpecNode>> seen) {
        if (before.key().equals("schema")) {
            StructuralSchemaEquality equality = reporter.prover().equality;
            return Stream.of(MessageDirection.values())
                    .allMatch(side -> equality.areEqual(
                            old.schemas().at(before, side), updated.schemas().at(after, side)));
        }
        SpecNode one = before.resolved();
        SpecNode other = after.resolved();
        if (!one.value().isContainerNode() || !other.value().isContainerNode()) {
            return one.value().equals(other.value());
        }
        if (!seen.add(List.of(one, other))) {
            return true;
        }
        Map<String, SpecNode> oldChildren = children(one);
        Map<String, SpecNode> newChildren = children(other);
        return oldChildren.keySet().equals(newChildren.keySet())
                && oldChildren.entrySet().stream()
                        .allMatch(child ->
                                areEquivalent(child.getValue(), requireNonNull(newChildren.get(child.getKey())), seen));
    }

    private static Map<String, SpecNode> children(SpecNode node) {
        Map<String, SpecNode> children = new HashMap<>();
        boolean isSecurity = node.parentKey().equals("security")
                && requireNonNull(node.parent()).value().isArray();
        for (SpecNode child : node.children()) {
            boolean isDocumentation =
                    DOCUMENTATION_FIELDS.contains(child.key()) || child.key().startsWith("x-");
            if (NAME_MAPS.contains(node.key()) || !isDocumentation) {
                children.put(isSecurity ? Json.compact(SecurityDiff.canonicalDefinition(child)) : child.key(), child);
            }
        }
        return children;
    }
}
