package dev.parley.mock.internal.state;

import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The REST collections of a spec, detected from its paths. Schemas are read only for the collections that are used. */
final class Catalog {
    private static final Pattern FINDER = Pattern.compile("(?i)(find|list|search|filter)(_?-?by.*)?|all");

    /**
     * What an operation does in a collection. {@code path} is the collection's path, with this operation's variable
     * names.
     */
    record Use(Kind kind, Role role, PathForm path, Optional<String> idVariable) {}

    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final Set<String> offered = new HashSet<>();
    private final Map<Endpoint, Optional<Use>> uses = new ConcurrentHashMap<>();

    Catalog(OpenApi spec) {
        spec.operations()
                .forEach(endpoint -> offered.add(
                        endpoint.method() + PathForm.of(endpoint.wirePath()).key()));
        for (Endpoint endpoint : spec.operations()) {
            PathForm path = PathForm.of(endpoint.wirePath());
            boolean isOne = isOne(path);
            PathForm all = isOne ? path.parent() : path;
            Kind kind = kinds.computeIfAbsent(all.key(), key -> new Kind(all));
            // Paths such as /#Action=Create identify actions, not resources.
            if (endpoint.path().equals(endpoint.wirePath())) {
                (isOne ? kind.onOne : kind.onAll).add(endpoint);
            }
        }
        kinds.values().forEach(this::findHome);
    }

    Optional<Use> use(Endpoint endpoint) {
        return uses.computeIfAbsent(endpoint, this::find);
    }

    Optional<Kind> at(PathForm path) {
        return Optional.ofNullable(kinds.get(path.key()));
    }

    /** Returns the collections with an operation that can return a seeded resource. */
    List<Kind> readable() {
        return kinds.values().stream()
                .filter(kind -> !kind.onOne.isEmpty() || kind.all("GET").isPresent())
                .toList();
    }

    /**
     * A path that ends in a variable may still be a collection, such as {@code /flags/{project}} for
     * {@code /flags/{project}/{key}}.
     */
    private boolean isOne(PathForm path) {
        return path.idVariable().isPresent()
                && !(offered.contains("POST" + path.key())
                        && offered.contains("GET" + path.key() + "/{}")
                        && !offered.contains("POST" + path.parent().key()));
    }

    private void findHome(Kind nested) {
        PathForm path = nested.path;
        if (nested.onOne.isEmpty()
                && path.size() >= 3
                && path.variableAt(path.size() - 2).isPresent()) {
            Kind home = kinds.get(path.first(path.size() - 3).key() + "/" + path.noun());
            if (home != null && !home.onOne.isEmpty()) {
                nested.home = home;
                home.branches.add(nested);
            }
        }
    }

    private Optional<Use> find(Endpoint endpoint) {
        PathForm path = PathForm.of(endpoint.wirePath());
        PathForm all = isOne(path) ? path.parent() : path;
        Kind kind = at(all).orElseThrow();
        if (kind.onOne.contains(endpoint)) {
            return roleOnOne(endpoint, kind)
                    .filter(role -> kind.form().isObject())
                    .map(role -> new Use(kind, role, all, path.idVariable()));
        }
        if (endpoint.method().equals("GET")
                && kind.onAll.equals(List.of(endpoint))
                && kind.onOne.isEmpty()
                && path.size() > 1
                && FINDER.matcher(path.segments().get(path.size() - 1)).matches()) {
            return at(path.parent())
                    .filter(owner -> isList(endpoint, owner))
                    .map(owner -> new Use(owner, Role.LIST, path.parent(), Optional.empty()));
        }
        return roleOnAll(endpoint, kind)
                .filter(role -> kind.onAll.contains(endpoint) && kind.form().isObject())
                .map(role -> new Use(kind, role, all, Optional.empty()));
    }

    private static Optional<Role> roleOnOne(Endpoint endpoint, Kind kind) {
        return Optional.ofNullable(
                switch (endpoint.method()) {
                    case "GET", "HEAD" -> Role.READ;
                    case "PUT" -> Role.REPLACE;
                    case "PATCH" -> Role.PATCH;
                    case "POST" -> kind.one("GET").isPresent() ? Role.PATCH : null;
                    case "DELETE" -> Role.DELETE;
                    default -> null;
                });
    }

    private static Optional<Role> roleOnAll(Endpoint endpoint, Kind kind) {
        return Optional.ofNullable(
                switch (endpoint.method()) {
                    case "GET" -> isList(endpoint, kind) ? Role.LIST : null;
                    case "POST" -> kind.creation().isPresent() ? Role.CREATE : null;
                    case "PUT" -> kind.onOne.isEmpty() ? null : Role.REPLACE;
                    case "PATCH" -> kind.onOne.isEmpty() ? null : Role.PATCH;
                    default -> null;
                });
    }

    private static boolean isList(Endpoint endpoint, Kind kind) {
        return Shapes.ofSuccess(endpoint)
                .flatMap(body ->
                        Layout.ofMany(body.shape(), kind.noun(), kind.form().fields()))
                .isPresent();
    }
}
