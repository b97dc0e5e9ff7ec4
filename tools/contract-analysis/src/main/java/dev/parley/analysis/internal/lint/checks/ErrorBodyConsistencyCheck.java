package dev.parley.analysis.internal.lint.checks;

import dev.parley.analysis.internal.lint.SpecLintFindingCollector;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds error bodies whose properties differ from the spec's most common error body. Each set of properties is reported
 * once.
 */
final class ErrorBodyConsistencyCheck {
    private final SpecLintFindingCollector findings;
    private final Map<Set<String>, List<SpecNode>> byProperties = new LinkedHashMap<>();

    ErrorBodyConsistencyCheck(SpecLintFindingCollector findings) {
        this.findings = findings;
    }

    void check(OpenApiSpec spec) {
        spec.operations().forEach(endpoint -> SpecLintRunner.ignoringSpecErrors(() -> collect(endpoint)));
        byProperties.entrySet().stream()
                .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                .ifPresent(mostCommon -> byProperties.forEach((names, locations) -> {
                    // A client can read a superset or a subset of the most common body in the same way.
                    if (!names.containsAll(mostCommon.getKey())
                            && !mostCommon.getKey().containsAll(names)) {
                        report(
                                names,
                                locations,
                                mostCommon.getKey(),
                                mostCommon.getValue().get(0));
                    }
                }));
    }

    private void collect(Endpoint endpoint) {
        boolean hasSuccess = endpoint.declaredResponses().stream()
                .anyMatch(response -> !response.isDefault() && response.status() < 400);
        for (DeclaredResponse response : endpoint.declaredResponses()) {
            if (response.isDefault() ? hasSuccess : response.status() >= 400) {
                OperationBestPracticeChecks.firstJsonBody(response.contents())
                        .map(content -> content.schema().shape().propertyNames())
                        .filter(names -> !names.isEmpty())
                        .ifPresent(names -> byProperties
                                .computeIfAbsent(names, none -> new ArrayList<>())
                                .add(response.node()));
            }
        }
    }

    private void report(
            Set<String> names, List<SpecNode> locations, Set<String> mostCommon, SpecNode mostCommonLocation) {
        SpecNode location = locations.get(0);
        findings.add(
                SpecLintRule.INCONSISTENT_ERRORS,
                location,
                "This error body" + (locations.size() > 1 ? ", like " + (locations.size() - 1) + " more," : "")
                        + " has "
                        + formatNames(names) + ", but the usual one ("
                        + SpecLintFindingCollector.relativeLocation(location, mostCommonLocation) + ") has "
                        + formatNames(mostCommon) + ". Share one error schema.");
    }

    private static String formatNames(Set<String> names) {
        return "{" + Text.shorten(String.join(", ", names), 60) + "}";
    }
}
