package dev.parley.analysis.internal.lint;

import dev.parley.internal.document.Node;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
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
final class ErrorShapes {
    private final Notes notes;
    private final Map<Set<String>, List<Node>> byProperties = new LinkedHashMap<>();

    ErrorShapes(Notes notes) {
        this.notes = notes;
    }

    void check(OpenApi spec) {
        spec.operations().forEach(endpoint -> SpecLint.pastFlaws(() -> collect(endpoint)));
        byProperties.entrySet().stream()
                .max(Comparator.comparingInt(entry -> entry.getValue().size()))
                .ifPresent(usual -> byProperties.forEach((names, places) -> {
                    // A client can read a superset or a subset of the most common body in the same way.
                    if (!names.containsAll(usual.getKey()) && !usual.getKey().containsAll(names)) {
                        report(names, places, usual.getKey(), usual.getValue().get(0));
                    }
                }));
    }

    private void collect(Endpoint endpoint) {
        boolean hasSuccess =
                endpoint.answers().stream().anyMatch(answer -> !answer.isDefault() && answer.status() < 400);
        for (Answer answer : endpoint.answers()) {
            if (answer.isDefault() ? hasSuccess : answer.status() >= 400) {
                OperationAdvice.json(answer.contents())
                        .map(content -> content.schema().shape().propertyNames())
                        .filter(names -> !names.isEmpty())
                        .ifPresent(names -> byProperties
                                .computeIfAbsent(names, none -> new ArrayList<>())
                                .add(answer.node()));
            }
        }
    }

    private void report(Set<String> names, List<Node> places, Set<String> usual, Node usualPlace) {
        Node place = places.get(0);
        notes.add(
                LintRule.INCONSISTENT_ERRORS,
                place,
                "This error body" + (places.size() > 1 ? ", like " + (places.size() - 1) + " more," : "") + " has "
                        + shown(names) + ", but the usual one (" + Notes.seenFrom(place, usualPlace) + ") has "
                        + shown(usual) + ". Share one error schema.");
    }

    private static String shown(Set<String> names) {
        return "{" + Text.shorten(String.join(", ", names), 60) + "}";
    }
}
