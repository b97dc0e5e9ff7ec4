package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.quoted;
import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.relativeLocation;

import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.NameSuggestions;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks parameters against their path, their location ({@code in}) and each other. */
record ParameterLintChecks(OpenApiSpec spec, SpecObjectIndex index, SpecLintFindings findings) {

    private static final Map<String, List<String>> STYLES = Map.of(
            "path", List.of("simple", "label", "matrix"),
            "query", List.of("form", "spaceDelimited", "pipeDelimited", "deepObject"),
            "header", List.of("simple"),
            "cookie", List.of("form"));

    void check() {
        index.all("Parameter").forEach(this::checkLocation);
        index.withReferences("PathItem").forEach(this::checkDuplicates);
        index.all("Operation").forEach(this::checkDuplicates);
        for (Endpoint endpoint : spec.operations()) {
            List<SpecNode> declared = declaredParameters(endpoint);
            checkVariables(endpoint, declared);
            if (spec.isSwagger()) {
                checkBodies(declared);
            }
        }
    }

    private void checkLocation(SpecNode parameter) {
        String in = parameter.text("in");
        if (in.equals("path") && !parameter.flag("required")) {
            String message =
                    "The path parameter " + quoted(parameter.text("name")) + " must be required. Add required: true.";
            findings.add(SpecLintRule.PATH_PARAMETER, parameter, message);
        }
        OpenApiVersion version = spec.documents().version();
        List<String> styles = in.equals("cookie") && version == OpenApiVersion.OPENAPI_3_2
                ? List.of("form", "cookie")
                : STYLES.get(in);
        SpecNode style = parameter.get("style");
        if (styles != null && !spec.isSwagger() && style.value().isTextual()) {
            new GrammarViolationReporter(version, findings).requireOneOf(style, styles);
        }
    }

    private void checkDuplicates(SpecNode owner) {
        Map<String, SpecNode> seen = new HashMap<>();
        for (SpecNode entry : entries(owner)) {
            SpecNode parameter = entry.resolvedOrMissing();
            SpecNode first = seen.putIfAbsent(parameter.text("in") + " " + parameter.text("name"), entry);
            if (first != null && parameter.has("name")) {
                String subject = "The " + parameter.text("in") + " parameter " + quoted(parameter.text("name"));
                String message = subject + " is also at " + relativeLocation(entry, first) + ". Remove one.";
                findings.add(SpecLintRule.DUPLICATE_PARAMETER, entry, message);
            }
        }
    }

    private void checkVariables(Endpoint endpoint, List<SpecNode> declared) {
        List<String> variables = variables(endpoint.path());
        Set<String> undeclared = new LinkedHashSet<>(variables(endpoint.requestPath()));
        boolean isAllKnown = true;
        for (SpecNode entry : declared) {
            SpecNode parameter = entry.resolvedOrMissing();
            String name = parameter.text("name");
            isAllKnown &= parameter.exists();
            if (parameter.text("in").equals("path") && !name.isEmpty()) {
                undeclared.remove(name);
                if (!variables.contains(name)) {
                    findings.suppressParserWarning(parameter);
                    String message = "The path " + endpoint.path() + " has no {" + name + "}."
                            + NameSuggestions.hint(name, variables)
                            + " Rename the parameter, or add it to the path.";
                    findings.add(SpecLintRule.PATH_PARAMETER, entry, message);
                }
            }
        }
        for (String name : isAllKnown ? undeclared : Set.<String>of()) {
            String message = endpoint + " does not declare {" + name
                    + "}. Add a parameter of that name, with in: path and required: true.";
            findings.add(SpecLintRule.PATH_PARAMETER, endpoint.node(), message);
        }
    }

    private void checkBodies(List<SpecNode> declared) {
        SpecNode body = null;
        SpecNode field = null;
        for (SpecNode entry : declared) {
            SpecNode parameter = entry.resolvedOrMissing();
            boolean isBody = parameter.text("in").equals("body");
            boolean isField = parameter.text("in").equals("formData");
            boolean isSecondBody = body != null && !body.text("name").equals(parameter.text("name"));
            if (isBody ? isSecondBody || field != null : isField && body != null) {
                String message =
                        "An operation takes one body parameter, or else formData parameters. Merge them, or remove one.";
                findings.add(SpecLintRule.CONFLICTING_FIELDS, entry, message);
                return;
            }
            body = isBody ? parameter : body;
            field = isField ? parameter : field;
        }
    }

    /** Returns the parameter entries of the path item and of the operation, without resolving references. */
    private List<SpecNode> declaredParameters(Endpoint endpoint) {
        SpecNode item = OverlappingPathCheck.pathNode(endpoint);
        List<SpecNode> declared = entries(item.has("parameters") ? item : item.resolvedOrMissing());
        declared.addAll(entries(endpoint.node()));
        return declared;
    }

    private static List<SpecNode> entries(SpecNode owner) {
        return owner.get("parameters").resolvedOrMissing().items();
    }

    private static List<String> variables(String path) {
        return PathTemplates.variables(path).stream()
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
