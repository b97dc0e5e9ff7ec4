package dev.parley.interop.internal.infer.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects drift and the fix for it. Each difference is kept once, however many calls and operations have it. */
final class DriftCollector {
    /** Changes the spec's tree, given all the calls and values that have one difference. */
    interface Fix {
        void apply(SpecTreeEditor editor, List<TrafficSample> samples, List<JsonNode> values);
    }

    private record Occurrences(
            SpecDrift drift, Optional<Fix> fix, List<TrafficSample> samples, List<JsonNode> values) {}

    private final Map<List<Object>, Occurrences> occurrences = new LinkedHashMap<>();

    /** Adds drift that a merge cannot fix. */
    void add(SpecDrift drift) {
        occurrences.putIfAbsent(
                List.of(drift.kind(), drift.specLocation(), drift.operation(), drift.element()),
                new Occurrences(drift, Optional.empty(), List.of(), List.of()));
    }

    /**
     * Adds drift that a merge can fix, provided that it is in the spec's root file.
     *
     * @param edited the node that the fix changes. Together with {@code key}, it identifies the difference.
     */
    void add(SpecNode edited, String key, SpecDrift drift, TrafficSample sample, JsonNode value, Fix fix) {
        Optional<Fix> possibleFix = Optional.of(fix)
                .filter(given -> edited.isInRootFile() && edited.value().isObject());
        Occurrences known = occurrences.computeIfAbsent(
                List.of(edited.address(), key),
                same -> new Occurrences(drift, possibleFix, new ArrayList<>(), new ArrayList<>()));
        known.samples().add(sample);
        known.values().add(sample.markUnknown(value));
    }

    void add(SpecDrift drift, Fix fix) {
        occurrences.put(List.of(drift), new Occurrences(drift, Optional.of(fix), List.of(), List.of()));
    }

    List<SpecDrift> all() {
        return occurrences.values().stream()
                .map(Occurrences::drift)
                .sorted(Comparator.comparing(SpecDrift::kind))
                .toList();
    }

    /** A request without a recorded response may itself be invalid, so it is no reason to relax the spec. */
    private static boolean hasEnoughEvidence(Occurrences each) {
        return each.drift().kind().compareTo(SpecDrift.Kind.UNDOCUMENTED_VALUE) < 0
                || each.samples().stream().anyMatch(sample -> sample.response().isPresent());
    }

    void applyFixes(SpecTreeEditor editor) {
        occurrences.values().stream()
                .filter(DriftCollector::hasEnoughEvidence)
                .forEach(each -> each.fix().ifPresent(fix -> fix.apply(editor, each.samples(), each.values())));
    }
}
