package dev.parley.analysis.internal.lint;

import dev.parley.internal.document.Node;
import dev.parley.internal.document.Version;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Nearest;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks parameters against their path, their location ({@code in}) and each other. */
final class ParameterRules {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]+)\\}");
    private static final Map<String, List<String>> STYLES = Map.of(
            "path", List.of("simple", "label", "matrix"),
            "query", List.of("form", "spaceDelimited", "pipeDelimited", "deepObject"),
            "header", List.of("simple"),
            "cookie", List.of("form"));

    private final OpenApi spec;
    private final Inventory inventory;
    private final Notes notes;

    ParameterRules(OpenApi spec, Inventory inventory, Notes notes) {
        this.spec = spec;
        this.inventory = inventory;
        this.notes = notes;
    }

    void check() {
        inventory.all("Parameter").forEach(this::checkPlace);
        inventory.withReferences("PathItem").forEach(this::checkRepeats);
        inventory.all("Operation").forEach(this::checkRepeats);
        for (Endpoint endpoint : spec.operations()) {
            List<Node> listed = listed(endpoint);
            checkVariables(endpoint, listed);
            if (spec.isSwagger()) {
                checkBodies(listed);
            }
        }
    }

    private void checkPlace(Node parameter) {
        String in = parameter.text("in");
        if (in.equals("path") && !parameter.flag("required")) {
            notes.add(
                    LintRule.PATH_PARAMETER,
                    parameter,
                    "The path parameter " + Notes.quoted(parameter.text("name"))
                            + " must be required. Add required: true.");
        }
        Version version = spec.documents().version();
        List<String> styles =
                in.equals("cookie") && version == Version.OPENAPI_3_2 ? List.of("form", "cookie") : STYLES.get(in);
        if (styles != null
                && !spec.isSwagger()
                && parameter.get("style").value().isTextual()) {
            new Misfits(version, notes).requireOneOf(parameter.get("style"), styles);
        }
    }

    private void checkRepeats(Node owner) {
        Map<String, Node> seen = new HashMap<>();
        for (Node entry : entries(owner)) {
            Node parameter = SpecLint.resolved(entry);
            Node first = seen.putIfAbsent(parameter.text("in") + " " + parameter.text("name"), entry);
            if (first != null && parameter.has("name")) {
                notes.add(
                        LintRule.DUPLICATE_PARAMETER,
                        entry,
                        "The " + parameter.text("in") + " parameter " + Notes.quoted(parameter.text("name"))
                                + " is also at " + Notes.seenFrom(entry, first) + ". Remove one.");
            }
        }
    }

    private void checkVariables(Endpoint endpoint, List<Node> listed) {
        List<String> variables = variables(endpoint.path());
        Set<String> undeclared = new LinkedHashSet<>(variables(endpoint.wirePath()));
        boolean isAllKnown = true;
        for (Node entry : listed) {
            Node parameter = SpecLint.resolved(entry);
            String name = parameter.text("name");
            isAllKnown &= parameter.exists();
            if (parameter.text("in").equals("path") && !name.isEmpty()) {
                undeclared.remove(name);
                if (!variables.contains(name)) {
                    notes.cover(parameter);
                    notes.add(
                            LintRule.PATH_PARAMETER,
                            entry,
                            "The path " + endpoint.path() + " has no {" + name + "}." + Nearest.hint(name, variables)
                                    + " Rename the parameter, or add it to the path.");
                }
            }
        }
        for (String name : isAllKnown ? undeclared : Set.<String>of()) {
            notes.add(
                    LintRule.PATH_PARAMETER,
                    endpoint.node(),
                    endpoint + " does not declare {" + name
                            + "}. Add a parameter of that name, with in: path and required: true.");
        }
    }

    private void checkBodies(List<Node> listed) {
        Node body = null;
        Node field = null;
        for (Node entry : listed) {
            Node parameter = SpecLint.resolved(entry);
            boolean isBody = parameter.text("in").equals("body");
            boolean isField = parameter.text("in").equals("formData");
            boolean isSecondBody = body != null && !body.text("name").equals(parameter.text("name"));
            if (isBody ? isSecondBody || field != null : isField && body != null) {
                notes.add(
                        LintRule.CONFLICTING_FIELDS,
                        entry,
                        "An operation takes one body parameter, or else formData parameters. Merge them, or remove one.");
                return;
            }
            body = isBody ? parameter : body;
            field = isField ? parameter : field;
        }
    }

    /** Returns the parameter entries of the path item and of the operation, without resolving references. */
    private List<Node> listed(Endpoint endpoint) {
        Node item = SpecLint.resolved(spec.documents().root().get("paths")).get(endpoint.path());
        List<Node> listed = entries(item.has("parameters") ? item : SpecLint.resolved(item));
        listed.addAll(entries(endpoint.node()));
        return listed;
    }

    private static List<Node> entries(Node owner) {
        return SpecLint.resolved(owner.get("parameters")).items();
    }

    private static List<String> variables(String path) {
        return VARIABLE.matcher(path).results().map(found -> found.group(1)).toList();
    }
}
