package dev.parley.interop.internal.infer.drift;

import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.Endpoint;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tracks what the spec declares in the parts that the traffic reached, to report what the traffic never contained. */
final class StaleSpecElementTracker {
    private final Map<String, SpecDrift> declared = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();

    /** A deprecated element is expected to be unused, so it is never reported. */
    void track(SpecNode node, boolean isSeen, SpecDrift.Kind kind, Endpoint endpoint, String element) {
        if (isSeen) {
            seen.add(node.address());
        } else if (!node.flag("deprecated")) {
            declared.computeIfAbsent(
                    node.address(),
                    same -> new SpecDrift(kind, endpoint.toString(), element, "never seen", node.location(), ""));
        }
    }

    List<SpecDrift> staleDrift() {
        return declared.entrySet().stream()
                .filter(each -> !seen.contains(each.getKey()))
                .map(Map.Entry::getValue)
                .sorted(Comparator.comparing(SpecDrift::kind))
                .toList();
    }
}
