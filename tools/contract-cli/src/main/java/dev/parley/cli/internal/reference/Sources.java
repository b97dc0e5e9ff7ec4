package dev.parley.cli.internal.reference;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.graph.Newest;
import dev.parley.cli.internal.manifest.ManifestPaths;
import dev.parley.internal.document.Source;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Dependents;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.SpecCopies;
import dev.parley.internal.version.Versions;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.stored.StoredManifests;
import dev.parley.reference.internal.Subject;
import java.nio.file.Path;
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
record Sources(Subject subject, String provider) {

    static Sources find(
            Optional<String> location, Optional<String> named, Optional<String> version, ProjectContext settings) {
        if (location.isEmpty() && named.isEmpty()) {
            throw new ParleyException(
                    "There is nothing to describe. Give a spec or a manifest, or --provider for what it has published.");
        }
        Store store = StoreFactory.open(settings);
        Optional<Manifest> given = location.filter(ManifestPaths::isManifest).map(path -> Manifest.read(Path.of(path)));
        List<OpenApi> read = given.map(Sources::specsOf)
                .orElseGet(() -> location.map(place -> OpenApi.read(Source.find(place))).stream()
                        .toList());
        Optional<String> provider = named.or(
                () -> namesOf(given, read).filter(name -> isKnown(store, name)).findFirst());
        Optional<Published> published = published(store, provider, version);
        if (named.isPresent() && published.isEmpty()) {
            new Versions(store).requireProvider(named.get());
        }
        StoredManifests stored = new StoredManifests(store);
        Optional<Manifest> manifest = given.or(() -> published.flatMap(stored::of));
        List<OpenApi> specs = location.isPresent()
                ? read
                : publishedSpecs(
                        store,
                        manifest,
                        published.orElseThrow(
                                () -> new ParleyException(
                                        named.get()
                                                + " has published no spec or manifest. Give the file, or run `parley publish` with --spec.")));
        List<StoredFixture> fixtures =
                provider.map(name -> Rerun.fixtures(store, name)).orElse(List.of());
        Map<String, List<StoredFixture>> consumers = provider.filter(name -> hasFixtures(store, name))
                .map(name -> Dependents.of(store, name, Optional.empty()))
                .orElse(Map.of());
        return new Sources(
                new Subject(
                        specs,
                        manifest.map(found -> ManifestSummary.of(found, stored.resolver())),
                        fixtures,
                        consumers,
                        settings),
                provider.orElse(""));
    }

    private static List<OpenApi> specsOf(Manifest manifest) {
        Map<Optional<String>, OpenApi> byFile = new LinkedHashMap<>();
        manifest.interfaces()
                .forEach(way -> manifest.spec(way).ifPresent(spec -> byFile.putIfAbsent(way.contract(), spec)));
        return List.copyOf(byFile.values());
    }

    /** Returns the names that the provider may have in the store, for when the user gave none. */
    private static Stream<String> namesOf(Optional<Manifest> manifest, List<OpenApi> specs) {
        return manifest.map(found -> Stream.of(found.service().name()))
                .orElseGet(() -> specs.stream()
                        .flatMap(spec -> Stream.of(
                                spec.title(), Text.before(spec.name().replaceFirst("(?s).*[/\\\\]", ""), '.'))))
                .filter(name -> !name.isBlank());
    }

    private static boolean isKnown(Store store, String name) {
        return hasFixtures(store, name) || new Versions(store).services().has(name);
    }

    private static boolean hasFixtures(Store store, String name) {
        return !new Shelf(store).all(name).isEmpty();
    }

    private static Optional<Published> published(Store store, Optional<String> provider, Optional<String> version) {
        if (version.isPresent()) {
            return Optional.of(new Versions(store)
                    .get(
                            provider.orElseThrow(() ->
                                    new ParleyException("--version needs the provider's name too. Add --provider.")),
                            version.get()));
        }
        return provider.flatMap(name -> Newest.of(
                store,
                name,
                found -> found.spec().isPresent() || found.declaration().isPresent()));
    }

    private static List<OpenApi> publishedSpecs(Store store, Optional<Manifest> manifest, Published published) {
        List<OpenApi> declared = manifest.map(Sources::specsOf).orElse(List.of());
        boolean hasOwn = published.spec().isPresent() && declared.size() < 2;
        return hasOwn || manifest.isEmpty() ? List.of(new SpecCopies(store).of(published)) : declared;
    }
}
