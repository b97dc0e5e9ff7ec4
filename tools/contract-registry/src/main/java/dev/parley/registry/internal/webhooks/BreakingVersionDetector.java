package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.graph.NewestVersionFinder;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.diff.DiffPolicy;
import dev.parley.tasks.internal.diff.DiffTask;
import dev.parley.tasks.internal.source.PublishedContractSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the breaking changes of a newly published version, for the breaking-version webhook. */
record BreakingVersionDetector(ProjectContext project) {
    /**
     * The versions to compare with, as in {@code --refuse-breaking}: the live ones with a spec, or else the last one.
     */
    static List<String> baselines(Store store, String service, String version) {
        Predicate<PublishedVersion> isCandidate =
                other -> other.spec().isPresent() && !other.version().equals(version);
        List<PublishedVersion> live = new DeploymentRepository(store).liveVersions(service, null);
        Stream<PublishedVersion> baselines = live.stream().anyMatch(isCandidate)
                ? live.stream().filter(isCandidate)
                : NewestVersionFinder.find(store, service, isCandidate).stream();
        return baselines.map(PublishedVersion::version).toList();
    }

    /** Adds the breaking changes, and returns whether there are any. It may take seconds, so use no transaction. */
    boolean addBreakingChanges(ObjectNode notification) {
        VersionRepository versions = new VersionRepository(StoreFactory.open(project));
        String service = notification.path("service").asText();
        // Retention may have removed any of these versions in the meantime.
        List<ObjectNode> changes = versions
                .find(service, notification.path("version").asText())
                .stream()
                .flatMap(published -> Json.values(notification.path("against"))
                        .flatMap(old -> versions.find(service, old.asText()).stream())
                        .filter(old -> !old.spec().equals(published.spec()))
                        .flatMap(old -> breakingChanges(old, published)))
                .toList();
        notification.put("count", changes.size());
        changes.stream().limit(WebhookNotifier.MAX_LISTED_ITEMS).forEach(notification.putArray("changes")::add);
        return !changes.isEmpty();
    }

    private Stream<ObjectNode> breakingChanges(PublishedVersion old, PublishedVersion published) {
        Store store = StoreFactory.open(project);
        DiffTask.Request request = new DiffTask.Request(
                new PublishedContractSource(old, store),
                new PublishedContractSource(published, store),
                DiffTask.Scope.SPECS,
                Optional.empty(),
                DiffPolicy.DEFAULT);
        return DiffTask.run(request, project).changes(Change.Level.BREAKING).stream()
                .map(change -> Json.object()
                        .put("against", old.version())
                        .put("code", change.code())
                        .put("operation", change.operation().orElse(null))
                        .put("where", change.where())
                        .put("message", change.message()));
    }
}
