package dev.parley.interop.internal.infer.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.Endpoint;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects drift and the fix for it. Each difference is kept once, however many calls and operations have it. */
final class DriftCollector {
    /** Changes the spec's tree, given all the calls and values that have one difference. */
    interface Fix {
        void apply(SpecTreeEditor editor, List<TrafficSample> samples, List<JsonNode> values);
    }

    private record Occurrences(SpecDrift drift, @Nullable Fix fix, List<TrafficSample> calls, List<JsonNode> values) {
        Occurrences(SpecDrift drift, @Nullable Fix fix) {
            this(drift, fix, new ArrayList<>(), new ArrayList<>());
        }
    }

    private final Map<List<Object>, Occurrences> occurrences = new LinkedHashMap<>();
    private final Map<String, SpecDrift> missed = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();

    /** Adds drift that a merge cannot fix. */
    void add(SpecDrift drift) {
        List<Object> key = List.of(drift.kind(), drift.specLocation(), drift.operation(), drift.element());
        occurrences.putIfAbsent(key, new Occurrences(drift, null));
    }

    /**
     * Adds drift that a merge can fix, provided that it is in the spec's root file.
     *
     * @param edited the node that the fix changes. Together with {@code key}, it identifies the difference.
     */
    void add(SpecNode edited, String key, SpecDrift drift, TrafficSample sample, JsonNode value, Fix fix) {
        Occurrences first =
                new Occurrences(drift, edited.isInRootFile() && edited.value().isObject() ? fix : null);
        Occurrences known = occurrences.computeIfAbsent(List.of(edited.address(), key), same -> first);
        known.calls().add(sample);
        known.values().add(sample.markUnknown(value));
    }

    void add(SpecDrift drift, Fix fix) {
        occurrences.put(List.of(drift), new Occurrences(drift, fix));
    }

    /** Notes whether a call had an element of the spec. A deprecated one is expected to be unused, so never stale. */
    void track(SpecNode node, boolean isSeen, SpecDrift.Kind kind, Endpoint endpoint, String element) {
        if (isSeen) {
            seen.add(node.address());
        } else if (!node.flag("deprecated")) {
            missed.computeIfAbsent(
                    node.address(),
                    key -> new SpecDrift(kind, endpoint.toString(), element, "never seen", node.location(), ""));
        }
    }

    List<SpecDrift> observed() {
        return sorted(occurrences.values().stream().map(Occurrences::drift));
    }

    /** Returns the tracked elements that no call had. */
    List<SpecDrift> stale() {
        return sorted(
                missed.keySet().stream().filter(key -> !seen.contains(key)).map(missed::get));
    }

    private static List<SpecDrift> sorted(Stream<SpecDrift> drift) {
        return drift.sorted(Comparator.comparing(SpecDrift::kind)).toList();
    }

    void applyFixes(SpecTreeEditor editor) {
        for (Occurrences each : occurrences.values()) {
            // A request without a recorded response may itself be invalid, so it is no reason to relax the spec.
            boolean onlyAdds = each.drift().kind().compareTo(SpecDrift.Kind.UNDOCUMENTED_VALUE) < 0;
            if (each.fix() != null && (onlyAdds || each.calls().stream().anyMatch(TrafficSample::hasResponse))) {
                each.fix().apply(editor, each.calls(), each.values());
            }
        }
    }
}
