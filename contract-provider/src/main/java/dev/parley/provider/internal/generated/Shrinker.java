package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.validation.Fault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Shrinks a failing request by removing or shortening one value at a time, as long as it still fails in the same way.
 */
record Shrinker(Trials trials, Judge judge) {
    private static final int MOST_REQUESTS = 50;
    private static final int MOST_STEPS = 2_000;

    Trial smallest(Trial failing, Fault fault) {
        String kind = Judge.kind(fault, failing);
        Trial least = failing;
        Deque<Site> sites = new ArrayDeque<>(Site.roots(failing.of().call()));
        for (int sent = 0, steps = 0; !sites.isEmpty() && sent < MOST_REQUESTS && steps < MOST_STEPS; steps++) {
            Site site = sites.remove();
            for (Case smaller : smaller(least.of(), site)) {
                Optional<Trial> trial = trials.of(smaller);
                sent += trial.isPresent() ? 1 : 0;
                if (trial.filter(again -> judge.faults(again).stream()
                                .anyMatch(same -> Judge.kind(same, again).equals(kind)))
                        .isPresent()) {
                    least = trial.get();
                    break;
                }
            }
            // In reverse order, so that removing an item does not shift the items that are still to be tried.
            List<Site> children = site.children(least.of().call(), MOST_STEPS);
            Collections.reverse(children);
            sites.addAll(children);
        }
        return least;
    }

    private static List<Case> smaller(Case given, Site site) {
        JsonNode value = site.valueIn(given.call());
        if (value.isMissingNode() || site.isInPath() || given.isAbout(site)) {
            return List.of();
        }
        List<JsonNode> values = new ArrayList<>(List.of(MissingNode.getInstance()));
        if (value.isTextual() && value.textValue().length() > 1) {
            values.add(TextNode.valueOf(
                    "a".repeat(Math.max(1, site.shape().keyword("minLength").asInt()))));
        } else if (value.isArray() && value.size() > 2) {
            values.add(Json.array().add(value.get(0)));
        }
        return values.stream()
                .filter(other -> !other.equals(value))
                .map(other -> given.with(site.with(given.call(), other)))
                .toList();
    }
}
