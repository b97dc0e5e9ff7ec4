package dev.parley.tasks.internal.retention;

import dev.parley.analysis.internal.integrity.PublishedCopyPaths;
import dev.parley.analysis.internal.integrity.StoreDamageCheck;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Deletes old versions with their publication metadata and results, and then the copies that no version requires. Live
 * versions and all deployment events are kept. Each step is a separate change that checks its conditions again, so the
 * cleanup can be stopped, repeated, and run while others write.
 *
 * @param publishedBefore a version is deleted only if it was published before this time
 * @param keepNewest how many of each service's newest versions are kept; at least one
 */
public record OldVersionCleaner(Store store, Instant publishedBefore, int keepNewest) {
    private static final int VERSIONS_PER_CHANGE = 10;
    private static final int COPIES_PER_CHANGE = 10_000;

    /** The copies that are stored under the service that published them. A fixture's copy is under its provider. */
    private static final List<DocumentKind> OWN_COPIES = DocumentKind.known()
            .filter(kind -> kind.is(DocumentKind.Trait.SHARED_COPY) && !kind.equals(DocumentKind.FIXTURE_COPIES))
            .toList();

    /** A deleted version, and the number of results deleted with it. */
    public record DeletedVersion(String service, String version, Instant publishedAt, int results) {}

    /** What was deleted, or would be deleted. */
    public record Outcome(List<DeletedVersion> versions, int copies) {}

    /** Returns what {@link #apply} would delete. */
    public Outcome plan(Optional<String> service) {
        return run(service, false);
    }

    public Outcome apply(Optional<String> service) {
        return run(service, true);
    }

    private Outcome run(Optional<String> onlyService, boolean shouldApply) {
        // In a half-merged folder, a live version could appear not to be live.
        new StoreDamageCheck(store).run();
        VersionRepository versions = new VersionRepository(store);
        onlyService.ifPresent(versions::requireService);
        List<DeletedVersion> deleted = new ArrayList<>();
        Set<String> providers = new TreeSet<>();
        int copies = 0;
        for (String service :
                onlyService.map(Set::of).orElseGet(() -> versions.services().all())) {
            List<PublishedVersion> all = versions.findAll(service);
            all.forEach(version -> providers.addAll(version.providers()));
            List<PublishedVersion> old = all.stream()
                    .skip(keepNewest)
                    .filter(version -> version.at().isBefore(publishedBefore))
                    .toList();
            List<DeletedVersion> deletedOfService = new ArrayList<>();
            for (List<PublishedVersion> batch : partition(old, VERSIONS_PER_CHANGE)) {
                deletedOfService.addAll(runStep(shouldApply, changes -> deleteVersions(service, batch, changes)));
            }
            deleted.addAll(deletedOfService);
            for (DocumentKind kind : OWN_COPIES) {
                copies += deleteUnusedCopies(
                        DocumentSelector.of(service, kind),
                        () -> Set.of(service),
                        shouldApply ? Set.of() : versionIds(deletedOfService),
                        shouldApply);
            }
        }
        Set<List<String>> plannedDeletions = shouldApply ? Set.of() : versionIds(deleted);
        for (String provider : providers) {
            copies += deleteUnusedCopies(
                    DocumentSelector.of(provider, DocumentKind.FIXTURE_COPIES),
                    versions.consumersOf(provider)::all,
                    plannedDeletions,
                    shouldApply);
        }
        return new Outcome(deleted, copies);
    }

    /**
     * The order matters: a crash must not leave a version without its metadata, or results that a later version of the
     * same name would inherit.
     */
    private List<DeletedVersion> deleteVersions(String service, List<PublishedVersion> old, StoreChanges changes) {
        Set<String> live = new DeploymentRepository(store)
                .liveEvents(service, null).stream()
                        .map(DeploymentEvent::version)
                        .collect(Collectors.toSet());
        List<DeletedVersion> deleted = new ArrayList<>();
        for (PublishedVersion version : old) {
            String name = version.version();
            if (!live.contains(name)) {
                List<DocumentKey> owned = DocumentKind.known()
                        .filter(kind -> kind.versionField().isPresent() && !kind.equals(DocumentKind.PUBLICATIONS))
                        .flatMap(kind -> keysOf(version, kind))
                        .toList();
                owned.forEach(changes::remove);
                changes.remove(PublishedVersion.key(service, name));
                keysOf(version, DocumentKind.PUBLICATIONS).forEach(changes::remove);
                int results = (int) owned.stream()
                        .filter(key -> key.kind().equals(DocumentKind.RESULTS))
                        .count();
                deleted.add(new DeletedVersion(service, name, version.at(), results));
            }
        }
        return deleted;
    }

    /** Filters by content, because a case-insensitive file system also returns the documents of another version. */
    private Stream<DocumentKey> keysOf(PublishedVersion version, DocumentKind kind) {
        String versionField = kind.versionField().orElseThrow();
        return store.find(new DocumentSelector(version.service(), kind, version.version(), "")).stream()
                .filter(stored -> stored.requireText(stored.requireReadable(), versionField)
                        .equals(version.version()))
                .map(stored -> DocumentAddress.of(stored).key());
    }

    /** Deletes the selected copies that no version of these services requires, and returns their number. */
    private int deleteUnusedCopies(
            DocumentSelector selection,
            Supplier<Set<String>> users,
            Set<List<String>> plannedDeletions,
            boolean shouldApply) {
        int count = 0;
        List<DocumentAddress> copies = new ArrayList<>();
        store.forEach(selection, copy -> copies.add(DocumentAddress.of(copy)));
        for (List<DocumentAddress> batch : partition(copies, COPIES_PER_CHANGE)) {
            count += runStep(shouldApply, changes -> {
                Set<String> needed = users.get().stream()
                        .flatMap(user -> new VersionRepository(store).findAll(user).stream())
                        .filter(version -> !plannedDeletions.contains(List.of(version.service(), version.version())))
                        .flatMap(PublishedCopyPaths::prefixesRequiredBy)
                        .map(prefix -> prefix.toLowerCase(Locale.ROOT))
                        .collect(Collectors.toSet());
                batch.stream()
                        .filter(copy -> !needed.contains(
                                PublishedCopyPaths.prefixOf(copy).toLowerCase(Locale.ROOT)))
                        .forEach(copy -> changes.remove(copy.key()));
                return changes.documents().size();
            });
        }
        return count;
    }

    private <T> T runStep(boolean shouldApply, Function<StoreChanges, T> work) {
        return shouldApply ? store.change(work) : work.apply(new StoreChanges());
    }

    private static Set<List<String>> versionIds(List<DeletedVersion> versions) {
        return versions.stream()
                .map(one -> List.of(one.service(), one.version()))
                .collect(Collectors.toSet());
    }

    private static <T> List<List<T>> partition(List<T> all, int size) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + size)
                .mapToObj(start -> all.subList(start, Math.min(all.size(), start + size)))
                .toList();
    }
}
