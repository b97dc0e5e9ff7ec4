package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.relativeLocation;

import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds error bodies whose properties differ from the most common error body's. Each set is reported once. */
final class ErrorBodyConsistencyCheck {

    private ErrorBodyConsistencyCheck() {}

    static void check(OpenApiSpec spec, SpecLintFindings findings) {
        Map<Set<String>, List<SpecNode>> bodies = new LinkedHashMap<>();
        spec.operations().forEach(endpoint -> SpecLintRunner.ignoringSpecErrors(() -> collect(endpoint, bodies)));
        if (bodies.isEmpty()) {
            return;
        }
        Map.Entry<Set<String>, List<SpecNode>> usual = Collections.max(
                bodies.entrySet(),
                Comparator.comparingInt(entry -> entry.getValue().size()));
        bodies.forEach((names, nodes) -> {
            // A client can read a superset or a subset of the most common body in the same way.
            if (!names.containsAll(usual.getKey()) && !usual.getKey().containsAll(names)) {
                String others = nodes.size() > 1 ? ", like " + (nodes.size() - 1) + " more," : "";
                String where = relativeLocation(nodes.get(0), usual.getValue().get(0));
                String message = "This error body" + others + " has " + formatNames(names) + ", but the usual one ("
                        + where + ") has " + formatNames(usual.getKey()) + ". Share one error schema.";
                findings.add(SpecLintRule.INCONSISTENT_ERRORS, nodes.get(0), message);
            }
        });
    }

    private static void collect(Endpoint endpoint, Map<Set<String>, List<SpecNode>> bodies) {
        boolean hasSuccess = endpoint.declaredResponses().stream()
                .anyMatch(response -> !response.isDefault() && response.status() < 400);
        for (DeclaredResponse response : endpoint.declaredResponses()) {
            if (response.isDefault() ? hasSuccess : response.status() >= 400) {
                OperationBestPracticeChecks.firstJsonBody(response.contents())
                        .map(content -> content.schema().shape().propertyNames())
                        .filter(names -> !names.isEmpty())
                        .ifPresent(names -> bodies.computeIfAbsent(names, none -> new ArrayList<>())
                                .add(response.node()));
            }
        }
    }

    private static String formatNames(Set<String> names) {
        return "{" + Text.shorten(String.join(", ", names), 60) + "}";
    }
}
