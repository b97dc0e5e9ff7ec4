package dev.parley.manifest.internal.runtime;

import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.runtime.RuntimeCheckResult.Status;
import java.util.Comparator;
import java.util.List;

/** What one observer found for one declaration in a manifest. */
record RuntimeObservation(Status status, String message, List<String> details) {
    static RuntimeObservation passed(String message) {
        return new RuntimeObservation(Status.PASSED, message, List.of());
    }

    static RuntimeObservation failed(String message) {
        return new RuntimeObservation(Status.FAILED, message, List.of());
    }

    static RuntimeObservation unknown(String message) {
        return new RuntimeObservation(Status.UNKNOWN, message, List.of());
    }

    /** Summarizes several observations with the worst status among them. The details list those that did not pass. */
    static RuntimeObservation summarize(List<RuntimeObservation> all, String noun) {
        List<RuntimeObservation> notPassed = all.stream()
                .filter(one -> !one.hasPassed())
                .sorted(Comparator.comparing(RuntimeObservation::status).reversed())
                .toList();
        long missing =
                notPassed.stream().filter(one -> one.status == Status.FAILED).count();
        return new RuntimeObservation(
                notPassed.isEmpty() ? Status.PASSED : notPassed.get(0).status,
                "Found " + (all.size() - notPassed.size()) + " of " + Text.count(all.size(), noun)
                        + (missing == 0 ? "" : "; " + missing + " missing")
                        + (missing == notPassed.size() ? "." : "; " + (notPassed.size() - missing) + " unknown."),
                notPassed.stream().map(RuntimeObservation::message).toList());
    }

    boolean hasPassed() {
        return status == Status.PASSED;
    }

    /** Combines the observations of two observers. A failure wins, and a pass wins over unknown. */
    RuntimeObservation combine(RuntimeObservation other) {
        return status == Status.UNKNOWN || other.status == Status.FAILED ? other : this;
    }
}
