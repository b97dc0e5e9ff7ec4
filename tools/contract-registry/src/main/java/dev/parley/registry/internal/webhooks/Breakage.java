package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.graph.Newest;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.SpecCopies;
import dev.parley.internal.version.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the breaking changes of a newly published version, for the breaking-version webhook. */
record Breakage(Store store) {
    /**
     * Returns the versions to compare with: the live versions that have a spec, or else the last published one.
     * {@code parley publish --refuse-breaking} uses the same rule.
     */
    List<String> baselines(String service, String version) {
        Predicate<Published> counts =
                other -> other.spec().isPresent() && !other.version().equals(version);
        List<Published> live = new Deployments(store)
                .liveVersions(service, null).stream().filter(counts).toList();
        return (live.isEmpty() ? Newest.of(store, service, counts).stream() : live.stream())
                .map(Published::version)
                .toList();
    }

    /**
     * Returns the notification with its breaking changes, or empty if there are none. This may take seconds, so it runs
     * outside a transaction.
     */
    Optional<ObjectNode> decide(ObjectNode notice) {
        Versions versions = new Versions(store);
        String service = notice.path("service").asText();
        List<ObjectNode> changes = new ArrayList<>();
        // Retention may have removed any of these versions in the meantime.
        versions.find(service, notice.path("version").asText())
                .ifPresent(now -> Json.values(notice.path("against"))
                        .flatMap(old -> versions.find(service, old.asText()).stream())
                        .filter(old -> !old.spec().equals(now.spec()))
                        .forEach(old -> breaking(old, now).forEach(changes::add)));
        notice.put("count", changes.size());
        changes.stream().limit(Notices.LISTED).forEach(notice.putArray("changes")::add);
        return changes.isEmpty() ? Optional.empty() : Optional.of(notice);
    }

    private Stream<ObjectNode> breaking(Published old, Published now) {
        SpecCopies specs = new SpecCopies(store);
        return Diff.between(specs.of(old), specs.of(now)).changes().stream()
                .filter(change -> change.level() == Change.Level.BREAKING)
                .map(change -> Json.object()
                        .put("against", old.version())
                        .put("code", change.code())
                        .put("operation", change.operation().orElse(null))
                        .put("where", change.where())
                        .put("message", change.message()));
    }
}
