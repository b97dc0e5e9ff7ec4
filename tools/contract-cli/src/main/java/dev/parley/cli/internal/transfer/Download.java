package dev.parley.cli.internal.transfer;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.remote.Proposal;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.FileNames;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Stored;
import java.util.HashMap;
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
final class Download {
    private static final int ROUNDS = 5;
    private static final int LISTS_AT_ONCE = 500;

    /**
     * These kinds make up most documents and most changes, and no other document refers to them. Missing one is the
     * same as if it was written after the download.
     */
    private static final Set<String> UNWATCHED = Set.of("results", "previews", Kinds.RECEIPTS);

    private final RemoteStore registry;
    private final StoreFolder folder;
    private final Map<Selection, String> digests = new HashMap<>();
    private final Set<String> services = new TreeSet<>(Set.of("_all"));

    private Download(RemoteStore registry, StoreFolder folder) {
        this.registry = registry;
        this.folder = folder;
    }

    /** Returns whether the result is a consistent snapshot. If not, its parts were read at different times. */
    static boolean into(StoreFolder folder, RemoteStore registry) {
        return new Download(registry, folder).run();
    }

    private boolean run() {
        Optional<String> next = Optional.of("");
        while (next.isPresent()) {
            Page page = registry.everything(next.get());
            page.items().forEach(this::keep);
            next = page.next();
        }
        for (int round = 0; round < ROUNDS; round++) {
            List<Selection> changed = changedAmong(watched());
            if (changed.isEmpty()) {
                return true;
            }
            changed.forEach(this::fetchAgain);
        }
        return false;
    }

    private void keep(Stored stored) {
        Address address = Address.of(stored);
        folder.write(address, stored.value());
        services.add(address.service());
        // A new document may name a service that did not exist during the first pass.
        switch (address.kind()) {
            case "services" -> note(stored.value().findValuesAsText("name"));
            case "versions" ->
                Stream.of("provider", "service")
                        .map(stored.value()::findValuesAsText)
                        .forEach(this::note);
            default -> {}
        }
    }

    private void note(List<String> names) {
        names.stream().map(FileNames::of).forEach(services::add);
    }

    private List<Selection> watched() {
        return services.stream()
                .flatMap(service -> Kinds.IN_ORDER.stream()
                        .filter(kind -> !UNWATCHED.contains(kind))
                        .map(kind -> Selection.of(service, kind)))
                .toList();
    }

    /** The registry reports only whether all lists are unchanged, so this bisects them to find the changed ones. */
    private List<Selection> changedAmong(List<Selection> lists) {
        if (lists.size() <= LISTS_AT_ONCE && hold(lists)) {
            return List.of();
        }
        int half = lists.size() / 2;
        return half == 0
                ? lists
                : Stream.concat(
                                changedAmong(lists.subList(0, half)).stream(),
                                changedAmong(lists.subList(half, lists.size())).stream())
                        .toList();
    }

    private boolean hold(List<Selection> lists) {
        Proposal unchanged = new Proposal();
        lists.forEach(list -> unchanged.expect(list, digests.computeIfAbsent(list, this::digestOf)));
        return registry.propose(unchanged);
    }

    /**
     * A deployment recorded between two pages could hide what is live, so the list of deployments must be a consistent
     * snapshot.
     */
    private void fetchAgain(Selection list) {
        for (int tries = 0; tries < ROUNDS; tries++) {
            StoreFolder.delete(
                    folder.root().resolve(requireNonNull(list.service())).resolve(list.kind()));
            digests.remove(list);
            registry.forEach(list, this::keep);
            if (!list.kind().equals(Kinds.DEPLOYMENTS) || hold(List.of(list))) {
                return;
            }
        }
        throw tooBusy(registry, null);
    }

    static ParleyException tooBusy(RemoteStore registry, @Nullable Throwable cause) {
        return new ParleyException(
                registry.location() + " kept changing while it was read, and the download is not a complete store."
                        + " The folder was not changed. Pull again when the registry is less busy.",
                cause);
    }

    private String digestOf(Selection list) {
        Map<String, String> byPath = new HashMap<>();
        folder.digests(requireNonNull(list.service()), list.kind())
                .forEach((address, digest) -> byPath.put(address.path(), digest));
        return Proposal.digest(byPath);
    }
}
