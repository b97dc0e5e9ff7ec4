package dev.parley.analysis.internal.diff.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A schema keyword that applies one of several subschemas: {@code oneOf}, {@code anyOf}, {@code if}, or one property of
 * {@code dependentSchemas}.
 */
record Fork(Schema owner, String keyword, String property) {
    static List<Fork> in(Parts parts) {
        List<Fork> forks = new ArrayList<>();
        for (Schema part : parts.list()) {
            for (String keyword : Schema.CHOICES) {
                if (!part.children(keyword).isEmpty()) {
                    forks.add(new Fork(part, keyword, ""));
                }
            }
            if (part.child("if").isPresent()) {
                forks.add(new Fork(part, "if", ""));
            }
            part.named("dependentSchemas")
                    .keySet()
                    .forEach(name -> forks.add(new Fork(part, "dependentSchemas", name)));
        }
        return forks;
    }

    boolean isChoice() {
        return Schema.CHOICES.contains(keyword);
    }

    boolean isExclusive() {
        return keyword.equals("oneOf");
    }

    int ways() {
        return isChoice() ? branches().size() : 2;
    }

    List<Schema> branches() {
        return owner.children(keyword);
    }

    Optional<Discriminator> discriminator() {
        return isExclusive() || (isChoice() && !owner.node().has("oneOf")) ? owner.discriminator() : Optional.empty();
    }

    Schema condition() {
        return owner.child("if").orElseThrow();
    }

    /** Returns the schemas that apply when the condition is met (or the property is present), or when it is not. */
    List<Schema> outcome(boolean holds) {
        if (keyword.equals("if")) {
            return owner.child(holds ? "then" : "else").stream().toList();
        }
        return holds ? List.of(requireNonNull(owner.named(keyword).get(property))) : List.of();
    }

    /**
     * Returns the discriminator values that are meant to be sent. A component's own name is excluded if its branch is
     * mapped to another value.
     */
    static Map<String, Schema> tagsInUse(Schema owner, Discriminator discriminator) {
        JsonNode explicit = owner.node().value().path("discriminator").path("mapping");
        Set<Schema> tagged = new HashSet<>();
        discriminator.mapping().forEach((tag, branch) -> {
            if (explicit.has(tag)) {
                tagged.add(branch);
            }
        });
        Map<String, Schema> tags = new TreeMap<>();
        discriminator.mapping().forEach((tag, branch) -> {
            List<JsonNode> pinned =
                    branch.shape().property(discriminator.property()).allowedValues();
            if (explicit.has(tag)
                    || (pinned.isEmpty() ? !tagged.contains(branch) : pinned.contains(TextNode.valueOf(tag)))) {
                tags.put(tag, branch);
            }
        });
        return tags;
    }
}
