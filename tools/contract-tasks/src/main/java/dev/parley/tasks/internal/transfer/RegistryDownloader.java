package dev.parley.tasks.internal.transfer;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.file.FolderListings;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredNameSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Downloads a whole registry into an empty folder while others write to it. It then checks which document lists have
 * changed, and downloads those again. When none has changed, the folder is a consistent snapshot.
 */
final class RegistryDownloader {
    private static final int MAX_ROUNDS = 5;
    private static final int MAX_LISTS_PER_CHECK = 500;

    private final RemoteStore registry;
    private final FolderDocumentFiles folder;
    private final Map<DocumentSelector, String> digests = new HashMap<>();
    private final Set<String> services = new TreeSet<>(Set.of(StoredNameSet.ALL_SERVICES));
    private final Set<DocumentKind> kinds =
            new LinkedHashSet<>(DocumentKind.known().toList());

    private RegistryDownloader(RemoteStore registry, FolderDocumentFiles folder) {
        this.registry = registry;
        this.folder = folder;
    }

    /** Returns whether the result is a consistent snapshot. If not, its parts were read at different times. */
    static boolean download(FolderDocumentFiles folder, RemoteStore registry) {
        return new RegistryDownloader(registry, folder).run();
    }

    private boolean run() {
        Optional<String> next = Optional.of("");
        while (next.isPresent()) {
            DocumentPage page = registry.pageOfAllKinds(next.get());
            page.items().forEach(this::save);
            next = page.next();
        }
        for (int round = 0; round < MAX_ROUNDS; round++) {
            List<DocumentSelector> changed = findChanged(listsToCheck());
            if (changed.isEmpty()) {
                return true;
            }
            changed.forEach(this::fetchAgain);
        }
        return false;
    }

    private void save(StoredDocument stored) {
        DocumentAddress address = DocumentAddress.of(stored);
        folder.write(address, stored.value());
        services.add(address.service());
        kinds.add(address.kind());
        // A new document may name a service that did not exist during the first pass.
        if (address.kind().equals(DocumentKind.SERVICES)) {
            addServices(stored.value().findValuesAsText("name"));
        } else if (address.kind().equals(DocumentKind.VERSIONS)) {
            Stream.of("provider", "service")
                    .map(stored.value()::findValuesAsText)
                    .forEach(this::addServices);
        }
    }

    private void addServices(List<String> names) {
        names.stream().map(SafeFileNames::of).forEach(services::add);
    }

    private List<DocumentSelector> listsToCheck() {
        return services.stream()
                .flatMap(service -> kinds.stream()
                        .filter(kind -> !kind.is(DocumentKind.Trait.UNREFERENCED))
                        .map(kind -> DocumentSelector.of(service, kind)))
                .toList();
    }

    /** The registry reports only whether all lists are unchanged, so this bisects them to find the changed ones. */
    private List<DocumentSelector> findChanged(List<DocumentSelector> lists) {
        if (lists.size() <= MAX_LISTS_PER_CHECK && areUnchanged(lists)) {
            return List.of();
        }
        int half = lists.size() / 2;
        if (half == 0) {
            return lists;
        }
        List<DocumentSelector> changed = new ArrayList<>(findChanged(lists.subList(0, half)));
        changed.addAll(findChanged(lists.subList(half, lists.size())));
        return changed;
    }

    private boolean areUnchanged(List<DocumentSelector> lists) {
        ConditionalChangeSet unchanged = new ConditionalChangeSet();
        lists.forEach(list -> unchanged.expect(list, digests.computeIfAbsent(list, this::digestOf)));
        return registry.tryApply(unchanged);
    }

    /** Deployments must be a consistent snapshot, because one recorded between two pages could hide what is live. */
    private void fetchAgain(DocumentSelector list) {
        for (int tries = 0; tries < MAX_ROUNDS; tries++) {
            Path service = folder.root().resolve(requireNonNull(list.service()));
            FolderListings.deleteTree(service.resolve(list.kind().name()));
            digests.remove(list);
            registry.forEach(list, this::save);
            if (!list.kind().equals(DocumentKind.DEPLOYMENTS) || areUnchanged(List.of(list))) {
                return;
            }
        }
        throw keptChangingError(registry, null);
    }

    static ParleyException keptChangingError(RemoteStore registry, @Nullable Throwable cause) {
        return new ParleyException(
                registry.location() + " kept changing while it was read, and the download is not a complete store."
                        + " The folder was not changed. Pull again when the registry is less busy.",
                cause);
    }

    private String digestOf(DocumentSelector list) {
        Map<String, String> byPath = new HashMap<>();
        folder.digests(requireNonNull(list.service()), list.kind())
                .forEach((address, digest) -> byPath.put(address.path(), digest));
        return ConditionalChangeSet.digest(byPath);
    }
}
