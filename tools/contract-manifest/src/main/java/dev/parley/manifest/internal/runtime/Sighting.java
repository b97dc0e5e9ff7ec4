package dev.parley.manifest.internal.runtime;

import dev.parley.internal.text.Text;
import java.util.Comparator;
import java.util.List;

/** What one observer found for one declaration in a manifest. */
record Sighting(Condition.Status status, String message, List<String> details) {
    static Sighting passed(String message) {
        return new Sighting(Condition.Status.PASSED, message, List.of());
    }

    static Sighting failed(String message) {
        return new Sighting(Condition.Status.FAILED, message, List.of());
    }

    static Sighting unknown(String message) {
        return new Sighting(Condition.Status.UNKNOWN, message, List.of());
    }

    /** Summarizes several observations with the worst status among them. The details list those that did not pass. */
    static Sighting ofAll(List<Sighting> all, String noun) {
        List<Sighting> others = all.stream()
                .filter(one -> one.status != Condition.Status.PASSED)
                .sorted(Comparator.comparing(Sighting::status).reversed())
                .toList();
        long missing = others.stream()
                .filter(one -> one.status == Condition.Status.FAILED)
                .count();
        return new Sighting(
                others.isEmpty() ? Condition.Status.PASSED : others.get(0).status,
                "Found " + (all.size() - others.size()) + " of " + Text.count(all.size(), noun)
                        + (missing == 0 ? "" : "; " + missing + " missing")
                        + (missing == others.size() ? "." : "; " + (others.size() - missing) + " unknown."),
                others.stream().map(Sighting::message).toList());
    }

    /** Combines the observations of two observers. A failure wins, and a pass wins over unknown. */
    Sighting and(Sighting other) {
        return status == Condition.Status.UNKNOWN || other.status == Condition.Status.FAILED ? other : this;
    }
}
