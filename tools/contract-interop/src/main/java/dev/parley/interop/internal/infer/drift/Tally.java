package dev.parley.interop.internal.infer.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import dev.parley.interop.internal.infer.traffic.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects drift and the fix for it. Each difference is kept once, however many calls and operations have it. */
final class Tally {
    /** Changes the spec's tree, given all the calls and values that have one difference. */
    interface Mend {
        void apply(Edits edits, List<Sample> samples, List<JsonNode> values);
    }

    private record Case(Drift drift, Optional<Mend> mend, List<Sample> samples, List<JsonNode> values) {}

    private final Map<List<Object>, Case> cases = new LinkedHashMap<>();

    /** Adds drift that a merge cannot fix. */
    void add(Drift drift) {
        cases.putIfAbsent(
                List.of(drift.kind(), drift.spec(), drift.operation(), drift.where()),
                new Case(drift, Optional.empty(), List.of(), List.of()));
    }

    /**
     * Adds drift that a merge can fix, provided that it is in the spec's root file.
     *
     * @param edited the node that the fix changes. Together with {@code key}, it identifies the difference.
     */
    void add(Node edited, String key, Sighting sighting, JsonNode value, Supplier<Drift> drift, Mend mend) {
        Case known = cases.computeIfAbsent(List.of(edited.document().uri(), edited.pointer(), key), same -> {
            boolean isOwn =
                    edited.document().equals(edited.document().all().root().document())
                            && edited.value().isObject();
            return new Case(
                    drift.get(), Optional.of(mend).filter(given -> isOwn), new ArrayList<>(), new ArrayList<>());
        });
        known.samples().add(sighting.sample());
        known.values().add(sighting.sample().marked(value));
    }

    void add(Drift drift, Mend mend) {
        cases.put(List.of(drift), new Case(drift, Optional.of(mend), List.of(), List.of()));
    }

    List<Drift> all() {
        return cases.values().stream()
                .map(Case::drift)
                .sorted(Comparator.comparing(Drift::kind))
                .toList();
    }

    /** A request without a recorded response may itself be invalid, so it is no reason to relax the spec. */
    private static boolean isProved(Case each) {
        return each.drift().kind().compareTo(Drift.Kind.UNDOCUMENTED_VALUE) < 0
                || each.samples().stream().anyMatch(sample -> sample.response().isPresent());
    }

    void mend(Edits edits) {
        cases.values().stream()
                .filter(Tally::isProved)
                .forEach(each -> each.mend().ifPresent(mend -> mend.apply(edits, each.samples(), each.values())));
    }
}
