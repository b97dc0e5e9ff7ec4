package dev.parley.cli.internal.reference;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.graph.NewestVersionFinder;
import dev.parley.analysis.internal.graph.ProviderConsumerFinder;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import dev.parley.reference.internal.ApiReferenceInput;
import dev.parley.tasks.internal.source.FileContractSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The specs, manifest and fixtures for an API reference, loaded from files and the store.
 *
 * @param provider the provider's name in the store; an empty string if it is unknown
 */
record ApiReferenceInputLoader(ApiReferenceInput referenceSource, String provider) {

    static ApiReferenceInputLoader find(
            Optional<String> location, Optional<String> named, Optional<String> version, ProjectContext project) {
        if (location.isEmpty() && named.isEmpty()) {
            throw new ParleyException(
                    "There is nothing to describe. Give a spec or a manifest, or --provider for what it has published.");
        }
        Store store = StoreFactory.open(project);
        Optional<ServiceManifest> given = location.map(name -> new FileContractSource(name, project))
                .filter(FileContractSource::isManifest)
                .map(file -> ServiceManifest.read(file.manifestFiles()));
        List<OpenApiSpec> read = given.map(ApiReferenceInputLoader::specsOf)
                .orElseGet(() -> location.map(specLocation -> OpenApiSpec.read(specLocation, project)).stream()
                        .toList());
        Optional<String> provider = named.or(() -> candidateProviderNames(given, read)
                .filter(name -> isKnown(store, name))
                .findFirst());
        Optional<PublishedVersion> published = published(store, provider, version);
        if (named.isPresent() && published.isEmpty()) {
            new VersionRepository(store).requireProvider(named.get());
        }
        StoredManifestReader stored = new StoredManifestReader(store);
        Optional<ServiceManifest> manifest = given.or(() -> published.flatMap(stored::read));
        if (location.isEmpty() && published.isEmpty()) {
            throw new ParleyException(named.get()
                    + " has published no spec or manifest. Give the file, or run `parley publish` with --spec.");
        }
        List<OpenApiSpec> specs = location.isPresent() ? read : publishedSpecs(store, manifest, published.get());
        List<StoredFixture> fixtures = provider.map(name -> ReplayableFixture.approvedFixtures(store, name))
                .orElse(List.of());
        Map<String, List<StoredFixture>> consumers = provider.filter(name -> hasFixtures(store, name))
                .map(name -> ProviderConsumerFinder.fixturesByConsumer(store, name, Optional.empty()))
                .orElse(Map.of());
        List<OpenApiSpec> inProject =
                specs.stream().map(spec -> spec.in(project)).toList();
        Optional<ManifestSummary> summary = manifest.map(found -> ManifestSummary.of(found, stored.resolver()));
        return new ApiReferenceInputLoader(
                new ApiReferenceInput(inProject, summary, fixtures, consumers, project), provider.orElse(""));
    }

    private static List<OpenApiSpec> specsOf(ServiceManifest manifest) {
        Map<Optional<String>, OpenApiSpec> byFile = new LinkedHashMap<>();
        manifest.interfaces()
                .forEach(declared ->
                        manifest.spec(declared).ifPresent(spec -> byFile.putIfAbsent(declared.contract(), spec)));
        return List.copyOf(byFile.values());
    }

    /** Returns the names that the provider may have in the store, for when the user gave none. */
    private static Stream<String> candidateProviderNames(Optional<ServiceManifest> manifest, List<OpenApiSpec> specs) {
        return manifest.map(found -> Stream.of(found.service().name()))
                .orElseGet(() -> specs.stream()
                        .flatMap(spec -> Stream.of(
                                spec.title(), Text.before(spec.name().replaceFirst("(?s).*[/\\\\]", ""), '.'))))
                .filter(name -> !name.isBlank());
    }

    private static boolean isKnown(Store store, String name) {
        return hasFixtures(store, name)
                || new VersionRepository(store).services().contains(name);
    }

    private static boolean hasFixtures(Store store, String name) {
        return !new FixtureRepository(store).all(name).isEmpty();
    }

    private static Optional<PublishedVersion> published(
            Store store, Optional<String> provider, Optional<String> version) {
        if (version.isPresent()) {
            String name = provider.orElseThrow(
                    () -> new ParleyException("--version needs the provider's name too. Add --provider."));
            return Optional.of(new VersionRepository(store).get(name, version.get()));
        }
        return provider.flatMap(name -> NewestVersionFinder.find(
                store,
                name,
                found -> found.spec().isPresent() || found.manifestSummary().isPresent()));
    }

    private static List<OpenApiSpec> publishedSpecs(
            Store store, Optional<ServiceManifest> manifest, PublishedVersion published) {
        List<OpenApiSpec> declared =
                manifest.map(ApiReferenceInputLoader::specsOf).orElse(List.of());
        boolean usesPublishedSpec = published.spec().isPresent() && declared.size() < 2;
        return usesPublishedSpec || manifest.isEmpty()
                ? List.of(new PublishedSpecRepository(store).load(published))
                : declared;
    }
}
