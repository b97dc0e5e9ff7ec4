package dev.parley.registry.internal.api;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds the service, version, environment or fixture that a request names. If it does not exist, the response is a 404
 * that suggests the closest name.
 */
record ApiResourceLookup(Store store) {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{12,64}");
    private static final int MAX_SUGGESTION_CANDIDATES = 50;
    private static final int SUGGESTION_PREFIX_LENGTH = 4;

    /** The service must have published a version. */
    String service(String name) {
        VersionRepository versions = new VersionRepository(store);
        if (!versions.services().contains(name)) {
            mapFailureTo404(() -> versions.requireService(name));
        }
        return name;
    }

    /** A provider may be known from its fixtures alone, without a published version. */
    String provider(String name) {
        return new FixtureRepository(store).hasAny(name) ? name : service(name);
    }

    PublishedVersion version(String service, String version) {
        VersionRepository versions = new VersionRepository(store);
        return versions.find(service, version).orElseGet(() -> {
            mapFailureTo404(() -> versions.get(service, version));
            return versions.get(service, version);
        });
    }

    OpenApiSpec spec(PublishedVersion version) {
        if (version.spec().isEmpty()) {
            throw HttpProblemException.notFound(
                    version + " was published without a spec. Publish a new version with one.");
        }
        return PublishedSpecCache.SHARED.get(store, version);
    }

    static Endpoint operation(OpenApiSpec spec, String name) {
        mapFailureTo404(() -> spec.operation(name));
        return spec.operation(name);
    }

    String environment(String name) {
        mapFailureTo404(() -> new DeploymentRepository(store).requireEnvironment(name));
        return name;
    }

    /** Requires the full id, because a prefix could later match another fixture. */
    StoredFixture fixture(String id) {
        return findFixture(id).orElseThrow(() -> fixtureNotFound(id));
    }

    Optional<StoredFixture> findFixture(String id) {
        return ID.matcher(id).matches()
                ? new FixtureRepository(store)
                        .find(withIdPrefix(id)).stream()
                                .filter(found -> found.id().equals(id))
                                .findFirst()
                : Optional.empty();
    }

    HttpProblemException fixtureNotFound(String id) {
        String prefix = id.substring(0, Math.min(id.length(), SUGGESTION_PREFIX_LENGTH));
        List<StoredDocument> similar =
                prefix.length() == SUGGESTION_PREFIX_LENGTH ? store.find(withIdPrefix(prefix)) : List.of();
        List<String> ids = (similar.isEmpty()
                        ? page(DocumentSelector.of(null, DocumentKind.FIXTURES), MAX_SUGGESTION_CANDIDATES)
                        : similar)
                .stream().map(stored -> DocumentAddress.of(stored).name()).toList();
        return HttpProblemException.notFound(
                "There is no fixture \"" + Text.shorten(id, 80) + "\"." + NameSuggestions.hint(id, ids));
    }

    private List<StoredDocument> page(DocumentSelector selection, int size) {
        return store.page(selection, DocumentPageRequest.newestFirst("", size)).items();
    }

    private static DocumentSelector withIdPrefix(String prefix) {
        return new DocumentSelector(null, DocumentKind.FIXTURES, null, prefix);
    }

    private static void mapFailureTo404(Runnable lookUp) {
        try {
            lookUp.run();
        } catch (ParleyException e) {
            throw HttpProblemException.notFound(String.valueOf(e.getMessage()));
        }
    }
}
