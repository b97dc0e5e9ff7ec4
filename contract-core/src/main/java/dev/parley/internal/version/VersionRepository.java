package dev.parley.internal.version;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.CachingStore;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.ShellQuoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Reads the published versions of a store. */
public record VersionRepository(Store store) {
    /** Also how many of the newest versions a mistyped one is compared with. */
    private static final int MAX_PAGE_SIZE = 100;

    /** The services that have a published version. */
    public StoredNameSet services() {
        return StoredNameSet.global(store, DocumentKind.SERVICES);
    }

    /** The services with a version that depends on this provider. This index avoids reading every other service. */
    public StoredNameSet consumersOf(String provider) {
        return new StoredNameSet(store, provider, DocumentKind.CONSUMERS);
    }

    public Optional<PublishedVersion> find(String service, String version) {
        return store.read(PublishedVersion.key(service, version)).map(stored -> PublishedVersion.read(stored, store));
    }

    /** Returns a version that a user named. If it was never published, throws with the nearest name as a hint. */
    public PublishedVersion get(String service, String version) {
        return find(service, version).orElseThrow(() -> {
            List<String> known = recentNames(service);
            String publish = "`parley publish " + ShellQuoting.flag("service", service) + " "
                    + ShellQuoting.flag("version", version) + "`";
            String problem = known.isEmpty()
                    ? unknownServiceMessage(service) + " If the name"
                    : service + " has no published version \"" + version + "\"." + NameSuggestions.hint(version, known)
                            + " If the version";
            return new ParleyException(problem + " is right, run " + publish + " first.");
        });
    }

    /** All of a service's versions, newest first. */
    public List<PublishedVersion> findAll(String service) {
        Store cache = CachingStore.wrapAndPrefetch(store, service, DocumentKind.PUBLICATIONS);
        return store.find(DocumentSelector.of(service, DocumentKind.VERSIONS)).stream()
                .map(stored -> PublishedVersion.read(stored, cache))
                .filter(found -> found.service().equals(service))
                .sorted(PublishedVersion.NEWEST_FIRST)
                .toList();
    }

    /** The first versions of {@link #findAll}. In a registry, older versions are not read. */
    public List<PublishedVersion> newest(String service, int limit) {
        return newest(service, limit, any -> true);
    }

    public Optional<PublishedVersion> newestWithSpec(String service) {
        Optional<PublishedVersion> newest = newest(service, 1).stream().findFirst();
        if (newest.isEmpty() || hasSpec(newest.get())) {
            return newest;
        }
        // A service that is only a consumer has no stored spec, so its versions do not have to be read.
        DocumentSelector specs = DocumentSelector.of(service, DocumentKind.SPECS);
        if (store.isRegistry() && store.findFirst(specs).isEmpty()) {
            return Optional.empty();
        }
        return newest(service, 1, VersionRepository::hasSpec).stream().findFirst();
    }

    public void requireService(String service) {
        if (!services().contains(service)) {
            throw new ParleyException(unknownServiceMessage(service) + " See `parley status`.");
        }
    }

    /**
     * Throws if the provider is unknown. It need not have published anything, because consumers' fixtures also name it.
     * A service that is only a consumer is not a provider.
     */
    public void requireProvider(String provider) {
        FixtureRepository repository = new FixtureRepository(store);
        if (!repository.hasAny(provider)
                && consumersOf(provider).all().isEmpty()
                && newestWithSpec(provider).isEmpty()) {
            Set<String> known = new TreeSet<>(services().all());
            // A registry has too many services to query each one.
            known.removeIf(service -> store.isRegistry()
                    ? service.equals(provider)
                    : newestWithSpec(service).isEmpty());
            repository.sample().forEach(fixture -> known.add(fixture.provider()));
            throw new ParleyException(store.location() + " knows no provider \"" + provider + "\"."
                    + NameSuggestions.hint(provider, known) + " Check the name, and " + Setting.STORE + ".");
        }
    }

    private List<PublishedVersion> newest(String service, int limit, Predicate<PublishedVersion> filter) {
        List<PublishedVersion> found = new ArrayList<>();
        Optional<String> next = store.isRegistry() ? Optional.of("") : Optional.empty();
        for (int size = limit; next.isPresent() && found.size() < limit; size = Math.min(MAX_PAGE_SIZE, 2 * size)) {
            DocumentPage page = metadataPage(service, next.get(), size);
            for (StoredDocument metadata : page.items()) {
                // A publication that was killed has metadata but no version, and a merged one has metadata twice.
                find(service, metadata.requireText("version"))
                        .filter(version -> version.at().equals(metadata.requireTime("publishedAt")))
                        .filter(filter)
                        .ifPresent(found::add);
            }
            next = page.next();
        }
        List<PublishedVersion> candidates = found.size() >= limit ? found : findAll(service);
        return candidates.stream().filter(filter).limit(limit).toList();
    }

    private List<String> recentNames(String service) {
        List<StoredDocument> recent =
                store.isRegistry() ? metadataPage(service, "", MAX_PAGE_SIZE).items() : List.of();
        return recent.isEmpty()
                ? findAll(service).stream().map(PublishedVersion::version).toList()
                : recent.stream()
                        .map(metadata -> metadata.requireText("version"))
                        .toList();
    }

    private DocumentPage metadataPage(String service, String after, int size) {
        return store.page(
                DocumentSelector.of(service, DocumentKind.PUBLICATIONS), DocumentPageRequest.newestFirst(after, size));
    }

    private static boolean hasSpec(PublishedVersion version) {
        return version.spec().isPresent();
    }

    private String unknownServiceMessage(String service) {
        return store.location() + " has no published version of a service \"" + service + "\"."
                + NameSuggestions.hint(service, services().all());
    }
}
