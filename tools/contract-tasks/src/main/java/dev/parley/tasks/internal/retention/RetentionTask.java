package dev.parley.tasks.internal.retention;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.integrity.DocumentConsistencyCheck;
import dev.parley.analysis.internal.integrity.PublishedCopyAddresses;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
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
 */
public final class RetentionTask {
    private static final int VERSIONS_PER_CHANGE = 10;
    private static final int COPIES_PER_CHANGE = 10_000;

    /** The copies that are stored under the service that published them. A fixture's copy is under its provider. */
    private static final List<DocumentKind> OWN_COPIES = DocumentKind.known()
            .filter(kind -> kind.is(DocumentKind.Trait.SHARED_COPY) && !kind.equals(DocumentKind.FIXTURE_COPIES))
            .toList();

    /** Deletes versions older than the age, of one service or all, except each service's {@code keepNewest}. */
    public record Request(Duration age, int keepNewest, Optional<String> service, boolean isDryRun) {}

    /** What was deleted from the store at this location, or would be deleted. */
    public record Result(String store, boolean isApplied, List<DeletedVersion> versions, int copies) {

        public ObjectNode toJson() {
            ObjectNode json = Json.object().put("applied", isApplied).put("copies", copies);
            ArrayNode items = json.putArray("versions");
            for (DeletedVersion deleted : versions) {
                ObjectNode item =
                        items.addObject().put("service", deleted.service()).put("version", deleted.version());
                item.put("publishedAt", deleted.publishedAt().toString()).put("results", deleted.results());
            }
            return json;
        }
    }

    /** A deleted version, and the number of results deleted with it. */
    public record DeletedVersion(String service, String version, Instant publishedAt, int results) {}

    private final Store store;
    private final VersionRepository versions;
    private final boolean applies;

    /** The service and name of each version that a dry run would have deleted so far. */
    private final Set<List<String>> plannedDeletions = new HashSet<>();

    private RetentionTask(Store store, boolean applies) {
        this.store = store;
        this.applies = applies;
        versions = new VersionRepository(store);
    }

    public static Result run(Request request, ProjectContext project) {
        if (request.keepNewest() < 1) {
            throw new ParleyException("A service's newest version always stays. Give the option \"keep\" 1 or more.");
        }
        return new RetentionTask(StoreFactory.open(project), !request.isDryRun())
                .delete(request, project.now().minus(request.age()));
    }

    private Result delete(Request request, Instant publishedBefore) {
        // In a half-merged folder, a live version could appear not to be live.
        new DocumentConsistencyCheck(store).run();
        request.service().ifPresent(versions::requireService);
        Set<String> services = request.service().map(Set::of).orElseGet(versions.services()::all);
        Stream.concat(Stream.of(StoredNameSet.ALL_SERVICES), services.stream()).forEach(this::requireKnownKinds);
        List<DeletedVersion> deleted = new ArrayList<>();
        Set<String> providers = new TreeSet<>();
        int copies = 0;
        for (String service : services) {
            List<PublishedVersion> all = versions.findAll(service);
            all.forEach(version -> providers.addAll(version.providers()));
            List<PublishedVersion> old = all.stream()
                    .skip(request.keepNewest())
                    .filter(version -> version.at().isBefore(publishedBefore))
                    .toList();
            for (List<PublishedVersion> batch : partition(old, VERSIONS_PER_CHANGE)) {
                deleted.addAll(runStep(changes -> deleteVersions(service, batch, changes)));
            }
            for (DocumentKind kind : OWN_COPIES) {
                copies += deleteUnusedCopies(DocumentSelector.of(service, kind), () -> Set.of(service));
            }
        }
        for (String provider : providers) {
            copies += deleteUnusedCopies(
                    DocumentSelector.of(provider, DocumentKind.FIXTURE_COPIES), versions.consumersOf(provider)::all);
        }
        return new Result(store.location(), applies, deleted, copies);
    }

    /** In this order, a crash leaves no version without metadata, and no results for a later one of the same name. */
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
                int results = Collections.frequency(
                        owned.stream().map(DocumentKey::kind).toList(), DocumentKind.RESULTS);
                deleted.add(new DeletedVersion(service, name, version.at(), results));
                if (!applies) {
                    plannedDeletions.add(List.of(service, name));
                }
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
    private int deleteUnusedCopies(DocumentSelector selection, Supplier<Set<String>> users) {
        int count = 0;
        List<DocumentAddress> copies = new ArrayList<>();
        store.forEach(selection, copy -> copies.add(DocumentAddress.of(copy)));
        for (List<DocumentAddress> batch : partition(copies, COPIES_PER_CHANGE)) {
            count += runStep(changes -> {
                Set<String> needed = users.get().stream()
                        .flatMap(user -> versions.findAll(user).stream())
                        .filter(version -> !plannedDeletions.contains(List.of(version.service(), version.version())))
                        .flatMap(PublishedCopyAddresses::prefixesRequiredBy)
                        .map(prefix -> prefix.toLowerCase(Locale.ROOT))
                        .collect(Collectors.toSet());
                for (DocumentAddress copy : batch) {
                    if (!needed.contains(PublishedCopyAddresses.prefixOf(copy).toLowerCase(Locale.ROOT))) {
                        changes.remove(copy.key());
                    }
                }
                return changes.documents().size();
            });
        }
        return count;
    }

    /** A document of a later release may refer to a version or a copy. */
    private void requireKnownKinds(String service) {
        List<DocumentKind> unknown = store.inventory(service).unknownKinds();
        if (!unknown.isEmpty()) {
            throw new ParleyException("Nothing was deleted, because this Parley does not know the documents in "
                    + service + "/" + unknown.get(0) + ". Upgrade Parley.");
        }
    }

    private <T> T runStep(Function<StoreChanges, T> work) {
        return applies ? store.change(work) : work.apply(new StoreChanges());
    }

    private static <T> List<List<T>> partition(List<T> all, int size) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + size)
                .mapToObj(start -> all.subList(start, Math.min(all.size(), start + size)))
                .toList();
    }
}
