package dev.parley.analysis.internal.lint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.Node;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds pairs of paths that one request could match. A path that is strictly more specific than another wins, and is
 * not reported.
 */
final class PathOverlaps {
    private static final String ANY = "{}";

    private record Template(Endpoint endpoint, List<String> segments) {}

    private final Notes notes;
    private final Set<String> reported = new HashSet<>();

    PathOverlaps(Notes notes) {
        this.notes = notes;
    }

    void check(OpenApi spec) {
        Map<List<Object>, Endpoint> byRequest = new HashMap<>();
        Map<List<Object>, Endpoint> byShape = new HashMap<>();
        Map<List<Object>, List<Template>> alike = new LinkedHashMap<>();
        for (Endpoint endpoint : spec.operations()) {
            String shape = endpoint.path().replaceAll("\\{[^{}]*\\}", ANY);
            JsonNode servers = endpoint.servers().value();
            Endpoint twin = byRequest.putIfAbsent(List.of(servers, shape, endpoint.method()), endpoint);
            Endpoint sibling = byShape.putIfAbsent(List.of(servers, shape), endpoint);
            if (twin != null && !twin.path().equals(endpoint.path())) {
                report(
                        LintRule.AMBIGUOUS_PATH,
                        endpoint,
                        "No request can tell " + endpoint + " from " + named(twin, endpoint)
                                + ". Merge them, or give one a segment of its own.");
            } else if (sibling != null && !sibling.path().equals(endpoint.path())) {
                report(
                        LintRule.OVERLAPPING_PATH,
                        endpoint,
                        endpoint.path() + " is the same path as " + named(sibling, endpoint)
                                + ". Put their methods under one of them.");
            }
            if (shape.contains(ANY)) {
                List<String> segments = Text.split(shape, "/");
                alike.computeIfAbsent(List.of(servers, endpoint.method(), segments.size()), none -> new ArrayList<>())
                        .add(new Template(endpoint, segments));
            }
        }
        for (List<Template> templates : alike.values()) {
            for (int i = 1; i < templates.size(); i++) {
                for (Template earlier : templates.subList(0, i)) {
                    checkCrossing(templates.get(i), earlier, byRequest);
                }
            }
        }
    }

    /** Two paths overlap if each has a literal segment where the other has a variable. */
    private void checkCrossing(Template one, Template other, Map<List<Object>, Endpoint> byRequest) {
        if (!meet(one, other)) {
            return;
        }
        List<String> both = new ArrayList<>(one.segments());
        for (int i = 0; i < both.size(); i++) {
            both.set(i, both.get(i).equals(ANY) ? other.segments().get(i) : both.get(i));
        }
        Endpoint endpoint = one.endpoint();
        String path = String.join("/", both);
        if (!byRequest.containsKey(List.of(endpoint.servers().value(), path, endpoint.method()))) {
            SpecLint.pastFlaws(() -> {
                if (admits(endpoint, both) && admits(other.endpoint(), both)) {
                    report(
                            LintRule.OVERLAPPING_PATH,
                            endpoint,
                            "A request for " + path.replace(ANY, "*") + " matches both " + endpoint.path() + " and "
                                    + named(other.endpoint(), endpoint)
                                    + ". Rename a segment, or narrow a variable with a type, pattern or enum.");
                }
            });
        }
    }

    private static boolean meet(Template one, Template other) {
        for (int i = one.segments().size() - 1; i >= 0; i--) {
            String mine = one.segments().get(i);
            String theirs = other.segments().get(i);
            if (!mine.equals(theirs)
                    && !(mine.equals(ANY) && !theirs.isEmpty())
                    && !(theirs.equals(ANY) && !mine.isEmpty())) {
                return false;
            }
        }
        return true;
    }

    private static boolean admits(Endpoint endpoint, List<String> segments) {
        List<String> template = Text.split(endpoint.path(), "/");
        for (Parameter parameter : endpoint.parameters()) {
            int at = parameter.place() == Place.PATH ? template.indexOf("{" + parameter.name() + "}") : -1;
            if (at >= 0
                    && at < segments.size()
                    && !segments.get(at).contains(ANY)
                    && !admits(parameter, segments.get(at))) {
                return false;
            }
        }
        return true;
    }

    private static boolean admits(Parameter parameter, String literal) {
        try {
            return literal.matches("\\d+") || parameter.schema().admits(TextNode.valueOf(literal));
        } catch (LimitExceeded undecided) {
            return true;
        }
    }

    private void report(LintRule rule, Endpoint endpoint, String message) {
        if (reported.add(rule + endpoint.path())) {
            notes.add(rule, place(endpoint), message);
        }
    }

    private static String named(Endpoint other, Endpoint from) {
        return other.path() + " (" + Notes.seenFrom(place(from), place(other)) + ")";
    }

    private static Node place(Endpoint endpoint) {
        return SpecLint.resolved(endpoint.spec().documents().root().get("paths"))
                .get(endpoint.path());
    }
}
