package dev.parley.analysis.internal.diff.valueset;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A keyword that chooses among subschemas: oneOf, anyOf, if, or one property of dependentSchemas. */
public record BranchingKeyword(Schema owner, String keyword, String property) {
    public static List<BranchingKeyword> findAll(AllOfSchemas parts) {
        List<BranchingKeyword> branchings = new ArrayList<>();
        for (Schema part : parts.list()) {
            for (String keyword : SchemaKeywords.CHOICES) {
                if (!part.children(keyword).isEmpty()) {
                    branchings.add(new BranchingKeyword(part, keyword, ""));
                }
            }
            if (part.child("if").isPresent()) {
                branchings.add(new BranchingKeyword(part, "if", ""));
            }
            part.namedChildren("dependentSchemas")
                    .keySet()
                    .forEach(name -> branchings.add(new BranchingKeyword(part, "dependentSchemas", name)));
        }
        return branchings;
    }

    public boolean isChoice() {
        return SchemaKeywords.CHOICES.contains(keyword);
    }

    public boolean isExclusive() {
        return keyword.equals("oneOf");
    }

    public int branchCount() {
        return isChoice() ? branches().size() : 2;
    }

    public List<Schema> branches() {
        return owner.children(keyword);
    }

    public Optional<Discriminator> discriminator() {
        return isChoice() ? owner.discriminator(keyword) : Optional.empty();
    }

    public Schema condition() {
        return owner.child("if").orElseThrow();
    }

    /** Returns the schemas that apply when the condition is met (or the property is present), or when it is not. */
    public List<Schema> schemasWhen(boolean isConditionMet) {
        if (keyword.equals("if")) {
            return owner.subschemas(isConditionMet ? "then" : "else");
        }
        return isConditionMet
                ? List.of(requireNonNull(owner.namedChildren(keyword).get(property)))
                : List.of();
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
            List<JsonNode> allowed =
                    branch.shape().property(discriminator.property()).allowedValues();
            boolean isImplicit = allowed.isEmpty() ? !tagged.contains(branch) : allowed.contains(TextNode.valueOf(tag));
            if (explicit.has(tag) || isImplicit) {
                tags.put(tag, branch);
            }
        });
        return tags;
    }
}
