package dev.parley.registry.internal.api;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import dev.parley.registry.internal.http.Problem;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds the service, version, environment or fixture that a request names. If it does not exist, the response is a 404
 * that suggests the closest name.
 */
record Known(Store store) {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{12,64}");
    private static final int NEIGHBOURS = 50;
    private static final int NEIGHBOURS_DIGITS = 4;

    /** The service must have published a version. */
    String service(String name) {
        Versions versions = new Versions(store);
        if (!versions.services().has(name)) {
            notFoundIfRefused(() -> versions.requireService(name));
        }
        return name;
    }

    /** A provider may be known from its fixtures alone, without a published version. */
    String provider(String name) {
        return new Shelf(store).hasAny(name) ? name : service(name);
    }

    Published version(String service, String version) {
        Versions versions = new Versions(store);
        return versions.find(service, version).orElseGet(() -> {
            notFoundIfRefused(() -> versions.get(service, version));
            return versions.get(service, version);
        });
    }

    OpenApi spec(Published version) {
        if (version.spec().isEmpty()) {
            throw Problem.notFound(version + " was published without a spec. Publish a new version with one.");
        }
        return SpecCache.SHARED.of(store, version);
    }

    static Endpoint operation(OpenApi spec, String name) {
        notFoundIfRefused(() -> spec.operation(name));
        return spec.operation(name);
    }

    String environment(String name) {
        notFoundIfRefused(() -> new Deployments(store).requireEnvironment(name));
        return name;
    }

    /** Requires the full id, because a prefix could later match another fixture. */
    StoredFixture fixture(String id) {
        return findFixture(id).orElseThrow(() -> noFixture(id));
    }

    Optional<StoredFixture> findFixture(String id) {
        return ID.matcher(id).matches()
                ? new Shelf(store)
                        .find(startingWith(id)).stream()
                                .filter(found -> found.id().equals(id))
                                .findFirst()
                : Optional.empty();
    }

    Problem noFixture(String id) {
        String start = id.substring(0, Math.min(id.length(), NEIGHBOURS_DIGITS));
        List<Stored> near = start.length() == NEIGHBOURS_DIGITS ? store.find(startingWith(start)) : List.of();
        List<String> ids = (near.isEmpty() ? page(Selection.of(null, "fixtures"), NEIGHBOURS) : near)
                .stream().map(stored -> Address.of(stored).name()).toList();
        return Problem.notFound("There is no fixture \"" + Text.shorten(id, 80) + "\"." + Nearest.hint(id, ids));
    }

    private List<Stored> page(Selection selection, int size) {
        return store.page(selection, Paging.newestFirst("", size)).items();
    }

    private static Selection startingWith(String start) {
        return new Selection(null, "fixtures", null, start);
    }

    private static void notFoundIfRefused(Runnable lookUp) {
        try {
            lookUp.run();
        } catch (ParleyException e) {
            throw Problem.notFound(String.valueOf(e.getMessage()));
        }
    }
}
