package dev.parley.manifest.internal.runtime;

import dev.parley.internal.text.Text;
import java.util.Comparator;
import java.util.List;

/** What one observer found for one declaration in a manifest. */
record RuntimeObservation(RuntimeCheckResult.Status status, String message, List<String> details) {
    static RuntimeObservation passed(String message) {
        return new RuntimeObservation(RuntimeCheckResult.Status.PASSED, message, List.of());
    }

    static RuntimeObservation failed(String message) {
        return new RuntimeObservation(RuntimeCheckResult.Status.FAILED, message, List.of());
    }

    static RuntimeObservation unknown(String message) {
        return new RuntimeObservation(RuntimeCheckResult.Status.UNKNOWN, message, List.of());
    }

    /** Summarizes several observations with the worst status among them. The details list those that did not pass. */
    static RuntimeObservation summarize(List<RuntimeObservation> all, String noun) {
        List<RuntimeObservation> notPassed = all.stream()
                .filter(one -> one.status != RuntimeCheckResult.Status.PASSED)
                .sorted(Comparator.comparing(RuntimeObservation::status).reversed())
                .toList();
        long missing = notPassed.stream()
                .filter(one -> one.status == RuntimeCheckResult.Status.FAILED)
                .count();
        return new RuntimeObservation(
                notPassed.isEmpty() ? RuntimeCheckResult.Status.PASSED : notPassed.get(0).status,
                "Found " + (all.size() - notPassed.size()) + " of " + Text.count(all.size(), noun)
                        + (missing == 0 ? "" : "; " + missing + " missing")
                        + (missing == notPassed.size() ? "." : "; " + (notPassed.size() - missing) + " unknown."),
                notPassed.stream().map(RuntimeObservation::message).toList());
    }

    /** Combines the observations of two observers. A failure wins, and a pass wins over unknown. */
    RuntimeObservation combine(RuntimeObservation other) {
        return status == RuntimeCheckResult.Status.UNKNOWN || other.status == RuntimeCheckResult.Status.FAILED
                ? other
                : this;
    }
}
