package dev.parley.interop.internal.infer.drift;

import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.Endpoint;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Tracks what the spec declares in the parts that the traffic reached, to report what the traffic never contained. */
final class StaleSpecElementTracker {
    private final Map<String, Supplier<SpecDrift>> declared = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();

    /** A deprecated element is expected to be unused, so it is never reported. */
    void track(SpecNode node, boolean isSeen, Supplier<SpecDrift> drift) {
        String key = node.document().uri() + "#" + node.pointer();
        if (isSeen) {
            seen.add(key);
        } else if (!node.flag("deprecated")) {
            declared.putIfAbsent(key, drift);
        }
    }

    void track(SpecNode node, boolean isSeen, SpecDrift.Kind kind, Endpoint endpoint, String element) {
        track(node, isSeen, () -> new SpecDrift(kind, endpoint.toString(), element, "never seen", node.location(), ""));
    }

    List<SpecDrift> staleDrift() {
        return declared.entrySet().stream()
                .filter(each -> !seen.contains(each.getKey()))
                .map(each -> each.getValue().get())
                .sorted(Comparator.comparing(SpecDrift::kind))
                .toList();
    }
}
