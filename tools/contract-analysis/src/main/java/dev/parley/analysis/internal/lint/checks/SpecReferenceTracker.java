package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.SpecLintRule.BROKEN_REFERENCE;
import static dev.parley.analysis.internal.lint.SpecLintRule.UNCHECKED;
import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.quoted;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.Reachability;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Follows references, reports the broken ones, and records which components are used. */
final class SpecReferenceTracker {
    private final SpecLintFindings findings;
    private final Set<SpecNode> used = new HashSet<>();
    private final Set<String> inExtensions = new HashSet<>();

    SpecReferenceTracker(SpecLintFindings findings) {
        this.findings = findings;
    }

    /** Returns the target of a reference string. */
    Optional<SpecNode> follow(SpecNode reference) {
        try {
            SpecNode target = reference.referenceTarget();
            markUsed(target);
            if (isReferenceCycle(requireNonNull(reference.parent()), target)) {
                String message = "The reference " + Json.abbreviate(reference.value())
                        + " forms a loop. Point it at a definition.";
                findings.add(BROKEN_REFERENCE, reference, message);
            }
            return Optional.of(target);
        } catch (InvalidSpecException flaw) {
            String problem = Text.capitalize(String.valueOf(flaw.getMessage())
                    .substring(reference.location().length() + 2));
            // The target may exist on a host that the user has not allowed, so it is unchecked, not broken.
            if (problem.contains(Setting.REF_HOSTS.key())) {
                findings.add(UNCHECKED, reference, problem);
            } else {
                findings.add(BROKEN_REFERENCE, reference, problem + " Correct the reference, or add what it names.");
            }
            return Optional.empty();
        }
    }

    /** Returns the target of a discriminator mapping, which is a component name or a reference. */
    Optional<SpecNode> followMapping(SpecNode entry) {
        String name = entry.value().asText();
        SpecNode schemas = entry.specRoot().get("components").get("schemas");
        if (schemas.has(name)) {
            markUsed(schemas.get(name));
            return Optional.of(schemas.get(name));
        }
        if (name.matches("[\\w-]*")) {
            List<String> names = schemas.members().stream().map(SpecNode::key).toList();
            String message = "No schema is named " + quoted(name) + "." + NameSuggestions.hint(name, names)
                    + " Correct the mapping, or add the schema.";
            findings.add(BROKEN_REFERENCE, entry, message);
            return Optional.empty();
        }
        return follow(entry);
    }

    /** An extension's meaning is unknown, so its references are not checked, but they mark their targets as used. */
    void recordExtensionReferences(JsonNode value) {
        if (value.path("$ref").isTextual()) {
            inExtensions.add(
                    PercentEncoding.decode(Text.after(value.path("$ref").asText(), '#')));
        }
        value.forEach(this::recordExtensionReferences);
    }

    boolean isUsed(SpecNode component) {
        if (used.contains(component) || inExtensions.contains(component.pointer())) {
            return true;
        }
        SpecNode target = component.resolvedOrMissing();
        boolean listsAnotherFile =
                !target.document().uri().equals(component.document().uri());
        return (listsAnotherFile && used.contains(target))
                || target.get("allOf").items().stream().anyMatch(this::isUsedBase);
    }

    /** A discriminator on a base schema uses all schemas that extend the base. */
    private boolean isUsedBase(SpecNode member) {
        SpecNode base = member.resolvedOrMissing();
        Function<SpecNode, Collection<SpecNode>> bases = part -> part.get("allOf").items().stream()
                .map(SpecNode::resolvedOrMissing)
                .toList();
        return used.contains(base) && Reachability.anyMatch(List.of(base), bases, part -> part.has("discriminator"));
    }

    /** A reference to a part of a component uses that component. */
    private void markUsed(SpecNode target) {
        for (SpecNode ancestor = target; ancestor != null; ancestor = ancestor.parent()) {
            used.add(ancestor);
        }
    }

    private static boolean isReferenceCycle(SpecNode start, SpecNode target) {
        SpecNode node = target;
        try {
            for (int hops = 0; node.isReference() && !node.equals(start) && hops < InputLimits.DEPTH; hops++) {
                node = node.get("$ref").referenceTarget();
            }
        } catch (InvalidSpecException reportedElsewhere) {
            return false;
        }
        return node.isReference() && node.equals(start);
    }
}
