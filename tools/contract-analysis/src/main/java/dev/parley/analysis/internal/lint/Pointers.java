package dev.parley.analysis.internal.lint;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Limits;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Follows references, reports the broken ones, and records which components are used. */
final class Pointers {
    private final Notes notes;
    private final Set<Node> used = new HashSet<>();
    private final Set<String> inExtensions = new HashSet<>();

    Pointers(Notes notes) {
        this.notes = notes;
    }

    /** Returns the target of a reference string. */
    Optional<Node> follow(Node reference) {
        try {
            Node target = reference.target();
            markUsed(target);
            if (leadsBackTo(requireNonNull(reference.parent()), target)) {
                notes.add(
                        LintRule.BROKEN_REFERENCE,
                        reference,
                        "The reference " + Json.brief(reference.value())
                                + " forms a loop. Point it at a definition.");
            }
            return Optional.of(target);
        } catch (SpecFlaw flaw) {
            String problem = Notes.sentence(String.valueOf(flaw.getMessage())
                    .substring(reference.location().length() + 2));
            // The target may exist on a host that the user has not allowed, so it is reported as unchecked, not as
            // broken.
            if (problem.contains(Setting.REF_HOSTS.key())) {
                notes.add(LintRule.UNCHECKED, reference, problem);
            } else {
                notes.add(
                        LintRule.BROKEN_REFERENCE,
                        reference,
                        problem + " Correct the reference, or add what it names.");
            }
            return Optional.empty();
        }
    }

    /** Returns the target of a discriminator mapping, which is a component name or a reference. */
    Optional<Node> followMapping(Node entry) {
        String name = entry.value().asText();
        Node schemas = entry.document().all().root().get("components").get("schemas");
        if (schemas.has(name)) {
            markUsed(schemas.get(name));
            return Optional.of(schemas.get(name));
        }
        if (name.matches("[\\w-]*")) {
            notes.add(
                    LintRule.BROKEN_REFERENCE,
                    entry,
                    "No schema is named " + Notes.quoted(name) + "."
                            + Nearest.hint(
                                    name,
                                    schemas.members().stream().map(Node::key).toList())
                            + " Correct the mapping, or add the schema.");
            return Optional.empty();
        }
        return follow(entry);
    }

    /**
     * The meaning of an extension is unknown, so its references are not checked. They still mark their targets as used.
     */
    void noteExtension(JsonNode value) {
        if (value.path("$ref").isTextual()) {
            inExtensions.add(Percent.decode(Text.after(value.path("$ref").asText(), '#')));
        }
        value.forEach(this::noteExtension);
    }

    boolean isUsed(Node component) {
        if (used.contains(component) || inExtensions.contains(component.pointer())) {
            return true;
        }
        Node target = SpecLint.resolved(component);
        boolean listsAnotherFile =
                !target.document().uri().equals(component.document().uri());
        return (listsAnotherFile && used.contains(target))
                || target.get("allOf").items().stream().anyMatch(this::isUsedBase);
    }

    /** A discriminator on a base schema uses all schemas that extend the base. */
    private boolean isUsedBase(Node member) {
        Node base = SpecLint.resolved(member);
        Set<Node> seen = new HashSet<>();
        Deque<Node> open = new ArrayDeque<>(used.contains(base) ? List.of(base) : List.of());
        while (!open.isEmpty()) {
            Node part = open.removeFirst();
            if (part.has("discriminator")) {
                return true;
            }
            part.get("allOf").items().stream()
                    .map(SpecLint::resolved)
                    .filter(seen::add)
                    .forEach(open::add);
        }
        return false;
    }

    /** A reference to a part of a component uses that component. */
    private void markUsed(Node target) {
        for (Node place = target; place != null; place = place.parent()) {
            used.add(place);
        }
    }

    private static boolean leadsBackTo(Node start, Node target) {
        Node node = target;
        try {
            for (int hops = 0; node.isReference() && !node.equals(start) && hops < Limits.DEPTH; hops++) {
                node = node.get("$ref").target();
            }
        } catch (SpecFlaw reportedAtItsOwnPlace) {
            return false;
        }
        return node.isReference() && node.equals(start);
    }
}
