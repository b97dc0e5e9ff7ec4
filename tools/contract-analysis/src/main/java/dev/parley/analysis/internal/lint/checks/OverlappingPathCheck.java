package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.relativeLocation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds pairs of paths that one request could match. A strictly more specific path wins, and is not reported. */
final class OverlappingPathCheck {
    private static final String WILDCARD = "{}";

    private record Template(Endpoint endpoint, List<String> segments) {}

    private final SpecLintFindings findings;
    private final Set<String> reported = new HashSet<>();
    private final Map<List<Object>, Endpoint> byRequest = new HashMap<>();

    OverlappingPathCheck(SpecLintFindings findings) {
        this.findings = findings;
    }

    void check(OpenApiSpec spec) {
        Map<List<Object>, Endpoint> byShape = new HashMap<>();
        Map<List<Object>, List<Template>> similar = new LinkedHashMap<>();
        for (Endpoint endpoint : spec.operations()) {
            String shape = PathTemplates.withoutNames(endpoint.path());
            JsonNode servers = endpoint.servers().value();
            Endpoint duplicate = byRequest.putIfAbsent(List.of(servers, shape, endpoint.method()), endpoint);
            Endpoint samePath = byShape.putIfAbsent(List.of(servers, shape), endpoint);
            if (duplicate != null && !duplicate.path().equals(endpoint.path())) {
                String message = "No request can tell " + endpoint + " from " + describe(duplicate, endpoint)
                        + ". Merge them, or give one a segment of its own.";
                report(SpecLintRule.AMBIGUOUS_PATH, endpoint, message);
            } else if (samePath != null && !samePath.path().equals(endpoint.path())) {
                String message = endpoint.path() + " is the same path as " + describe(samePath, endpoint)
                        + ". Put their methods under one of them.";
                report(SpecLintRule.OVERLAPPING_PATH, endpoint, message);
            }
            if (shape.contains(WILDCARD)) {
                List<String> segments = Text.split(shape, "/");
                similar.computeIfAbsent(List.of(servers, endpoint.method(), segments.size()), none -> new ArrayList<>())
                        .add(new Template(endpoint, segments));
            }
        }
        for (List<Template> templates : similar.values()) {
            for (int i = 1; i < templates.size(); i++) {
                for (Template earlier : templates.subList(0, i)) {
                    checkOverlap(templates.get(i), earlier);
                }
            }
        }
    }

    /** Two paths overlap if each has a literal segment where the other has a variable. */
    private void checkOverlap(Template one, Template other) {
        List<String> common = new ArrayList<>();
        for (int i = 0; i < one.segments.size(); i++) {
            String segment = one.segments.get(i);
            String otherSegment = other.segments.get(i);
            if (!covers(segment, otherSegment) && !covers(otherSegment, segment)) {
                return;
            }
            common.add(segment.equals(WILDCARD) ? otherSegment : segment);
        }
        Endpoint endpoint = one.endpoint();
        String path = String.join("/", common);
        if (!byRequest.containsKey(List.of(endpoint.servers().value(), path, endpoint.method()))) {
            SpecLintRunner.ignoringSpecErrors(() -> {
                if (accepts(endpoint, common) && accepts(other.endpoint(), common)) {
                    String message = "A request for " + path.replace(WILDCARD, "*") + " matches both " + endpoint.path()
                            + " and " + describe(other.endpoint(), endpoint)
                            + ". Rename a segment, or narrow a variable with a type, pattern or enum.";
                    report(SpecLintRule.OVERLAPPING_PATH, endpoint, message);
                }
            });
        }
    }

    private static boolean covers(String segment, String other) {
        return segment.equals(other) || (segment.equals(WILDCARD) && !other.isEmpty());
    }

    private static boolean accepts(Endpoint endpoint, List<String> segments) {
        List<String> template = Text.split(endpoint.path(), "/");
        for (Parameter parameter : endpoint.parameters()) {
            int at = template.indexOf("{" + parameter.name() + "}");
            if (parameter.location() == ParameterLocation.PATH
                    && at >= 0
                    && at < segments.size()
                    && !segments.get(at).contains(WILDCARD)
                    && !accepts(parameter, segments.get(at))) {
                return false;
            }
        }
        return true;
    }

    private static boolean accepts(Parameter parameter, String literal) {
        try {
            return literal.matches("\\d+") || parameter.schema().allows(TextNode.valueOf(literal));
        } catch (InputLimitException undecided) {
            return true;
        }
    }

    private void report(SpecLintRule rule, Endpoint endpoint, String message) {
        if (reported.add(rule + endpoint.path())) {
            findings.add(rule, pathNode(endpoint), message);
        }
    }

    private static String describe(Endpoint other, Endpoint from) {
        return other.path() + " (" + relativeLocation(pathNode(from), pathNode(other)) + ")";
    }

    /** Returns the operation's entry under {@code paths}, which may be a reference. */
    static SpecNode pathNode(Endpoint endpoint) {
        SpecNode paths = endpoint.spec().documents().root().get("paths");
        return paths.resolvedOrMissing().get(endpoint.path());
    }
}
