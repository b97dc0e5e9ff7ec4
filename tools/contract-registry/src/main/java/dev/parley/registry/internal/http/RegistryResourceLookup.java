package dev.parley.registry.internal.http;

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
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds what a request names. If it does not exist, the response is a 404 that suggests the closest name. */
public record RegistryResourceLookup(Store store) {
    private static final Pattern FIXTURE_ID = Pattern.compile("[0-9a-f]{12,64}");
    private static final int MAX_HINT_CANDIDATES = 50;
    private static final int HINT_PREFIX_LENGTH = 4;

    /** The service must have published a version. */
    public String service(String name) {
        VersionRepository versions = new VersionRepository(store);
        return versions.services().contains(name) ? name : orNotFound(name, versions::requireService);
    }

    /** A provider may be known from its fixtures alone, without a published version. */
    public String provider(String name) {
        return new FixtureRepository(store).hasAny(name) ? name : service(name);
    }

    public PublishedVersion version(String service, String version) {
        VersionRepository versions = new VersionRepository(store);
        return versions.find(service, version)
                .orElseGet(() -> versions.get(service, orNotFound(version, name -> versions.get(service, name))));
    }

    public String environment(String name) {
        DeploymentRepository deployments = new DeploymentRepository(store);
        return deployments.environments().contains(name) ? name : orNotFound(name, deployments::requireEnvironment);
    }

    public static Endpoint operation(OpenApiSpec spec, String name) {
        return spec.operation(orNotFound(name, spec::operation));
    }

    /** Requires the full id, because a prefix could later match another fixture. */
    public StoredFixture fixture(String id) {
        return findFixture(id).orElseThrow(() -> fixtureNotFound(id));
    }

    public Optional<StoredFixture> findFixture(String id) {
        List<StoredFixture> found =
                FIXTURE_ID.matcher(id).matches() ? new FixtureRepository(store).find(withIdPrefix(id)) : List.of();
        return found.stream().filter(fixture -> fixture.id().equals(id)).findFirst();
    }

    private HttpProblemException fixtureNotFound(String id) {
        List<StoredDocument> similar = id.length() < HINT_PREFIX_LENGTH
                ? List.of()
                : store.find(withIdPrefix(id.substring(0, HINT_PREFIX_LENGTH)));
        if (similar.isEmpty()) {
            similar = store.page(withIdPrefix(""), DocumentPageRequest.newestFirst("", MAX_HINT_CANDIDATES))
                    .items();
        }
        List<String> ids = similar.stream()
                .map(stored -> DocumentAddress.of(stored).name())
                .toList();
        return HttpProblemException.notFound(
                "There is no fixture \"" + Text.shorten(id, 80) + "\"." + NameSuggestions.hint(id, ids));
    }

    private static DocumentSelector withIdPrefix(String prefix) {
        return new DocumentSelector(null, DocumentKind.FIXTURES, null, prefix);
    }

    /** Returns the name if the check passes. Otherwise its message becomes a 404. */
    private static String orNotFound(String name, Consumer<String> check) {
        try {
            check.accept(name);
            return name;
        } catch (ParleyException e) {
            throw HttpProblemException.notFound(String.valueOf(e.getMessage()));
        }
    }
}
