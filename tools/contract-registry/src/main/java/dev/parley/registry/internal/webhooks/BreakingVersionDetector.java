package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.graph.NewestVersionFinder;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the breaking changes of a newly published version, for the breaking-version webhook. */
record BreakingVersionDetector(Store store) {
    /**
     * Returns the versions to compare with: the live versions that have a spec, or else the last published one.
     * {@code parley publish --refuse-breaking} uses the same rule.
     */
    List<String> baselines(String service, String version) {
        Predicate<PublishedVersion> isCandidate =
                other -> other.spec().isPresent() && !other.version().equals(version);
        List<PublishedVersion> live = new DeploymentRepository(store)
                .liveVersions(service, null).stream().filter(isCandidate).toList();
        return (live.isEmpty() ? NewestVersionFinder.find(store, service, isCandidate).stream() : live.stream())
                .map(PublishedVersion::version)
                .toList();
    }

    /**
     * Returns the notification with its breaking changes, or empty if there are none. This may take seconds, so it runs
     * outside a transaction.
     */
    Optional<ObjectNode> addBreakingChanges(ObjectNode notification) {
        VersionRepository versions = new VersionRepository(store);
        String service = notification.path("service").asText();
        List<ObjectNode> changes = new ArrayList<>();
        // Retention may have removed any of these versions in the meantime.
        versions.find(service, notification.path("version").asText())
                .ifPresent(published -> Json.values(notification.path("against"))
                        .flatMap(old -> versions.find(service, old.asText()).stream())
                        .filter(old -> !old.spec().equals(published.spec()))
                        .forEach(old -> breakingChanges(old, published).forEach(changes::add)));
        notification.put("count", changes.size());
        changes.stream().limit(WebhookNotifier.MAX_LISTED_ITEMS).forEach(notification.putArray("changes")::add);
        return changes.isEmpty() ? Optional.empty() : Optional.of(notification);
    }

    private Stream<ObjectNode> breakingChanges(PublishedVersion old, PublishedVersion published) {
        PublishedSpecRepository specs = new PublishedSpecRepository(store);
        return Diff.between(specs.load(old), specs.load(published)).changes().stream()
                .filter(change -> change.level() == Change.Level.BREAKING)
                .map(change -> Json.object()
                        .put("against", old.version())
                        .put("code", change.code())
                        .put("operation", change.operation().orElse(null))
                        .put("where", change.where())
                        .put("message", change.message()));
    }
}
