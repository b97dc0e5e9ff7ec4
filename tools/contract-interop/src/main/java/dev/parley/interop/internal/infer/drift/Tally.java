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

/** The drift that was found, each thing once however many calls and operations show it, with the way to merge it. */
final class Tally {
    /** Changes the spec's tree, given all the calls and values that show one thing. */
    interface Mend {
        void apply(Edits edits, List<Sample> samples, List<JsonNode> values);
    }

    private record Case(Drift drift, Optional<Mend> mend, List<Sample> samples, List<JsonNode> values) {}

    private final Map<List<Object>, Case> cases = new LinkedHashMap<>();

    /** Notes what a merge does not settle. */
    void add(Drift drift) {
        cases.putIfAbsent(
                List.of(drift.kind(), drift.spec(), drift.operation(), drift.where()),
                new Case(drift, Optional.empty(), List.of(), List.of()));
    }

    /**
     * Notes what a merge settles, unless it lies in another file than the spec's first.
     *
     * @param edited what the mend changes; with the kind and {@code key}, it tells one thing from another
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

    /** A request that nobody saw answered may be the one at fault, so it loosens nothing. */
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
