package dev.parley.mock.internal.stateful.collection;

import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The REST collections of a spec, detected from its paths. Schemas are read only for the collections that are used. */
public final class RestCollectionCatalog {
    private static final Pattern SEARCH_SEGMENT = Pattern.compile("(?i)(find|list|search|filter)(_?-?by.*)?|all");

    public enum CrudAction {
        CREATE,
        LIST,
        READ,
        REPLACE,
        PATCH,
        DELETE
    }

    /** What an operation does in a collection. {@code path} is the collection's, with this operation's variables. */
    public record CollectionOperation(
            RestCollection collection, CrudAction action, ResourcePathTemplate path, Optional<String> idVariable) {}

    private final Map<String, RestCollection> collections = new LinkedHashMap<>();
    private final Set<String> operationKeys = new HashSet<>();
    private final Map<Endpoint, Optional<CollectionOperation>> operationsByEndpoint = new ConcurrentHashMap<>();

    public RestCollectionCatalog(OpenApiSpec spec) {
        for (Endpoint endpoint : spec.operations()) {
            operationKeys.add(
                    endpoint.method() + ResourcePathTemplate.of(endpoint).key());
        }
        for (Endpoint endpoint : spec.operations()) {
            ResourcePathTemplate path = ResourcePathTemplate.of(endpoint);
            boolean isItem = isItemPath(path);
            ResourcePathTemplate collectionPath = isItem ? path.parent() : path;
            RestCollection collection =
                    collections.computeIfAbsent(collectionPath.key(), key -> new RestCollection(collectionPath));
            // Paths such as /#Action=Create identify actions, not resources.
            if (endpoint.path().equals(endpoint.requestPath())) {
                (isItem ? collection.itemOperations : collection.collectionOperations).add(endpoint);
            }
        }
        collections.values().forEach(this::linkToCanonical);
    }

    public Optional<CollectionOperation> operationFor(Endpoint endpoint) {
        return operationsByEndpoint.computeIfAbsent(endpoint, this::classify);
    }

    public Optional<RestCollection> collectionAt(ResourcePathTemplate path) {
        return Optional.ofNullable(collections.get(path.key()));
    }

    /** Returns the collections with an operation that can return a seeded resource. */
    public List<RestCollection> readableCollections() {
        return collections.values().stream()
                .filter(collection -> !collection.itemOperations.isEmpty()
                        || collection.collectionOperation("GET").isPresent())
                .toList();
    }

    /** A collection's path may end in a variable too: {@code /flags/{project}} for {@code /flags/{project}/{key}}. */
    private boolean isItemPath(ResourcePathTemplate path) {
        return path.idVariable().isPresent()
                && !(operationKeys.contains("POST" + path.key())
                        && operationKeys.contains("GET" + path.key() + "/{}")
                        && !operationKeys.contains("POST" + path.parent().key()));
    }

    private void linkToCanonical(RestCollection nested) {
        ResourcePathTemplate path = nested.path;
        if (nested.itemOperations.isEmpty()
                && path.size() >= 3
                && path.variableAt(path.size() - 2).isPresent()) {
            RestCollection canonical =
                    collections.get(path.prefix(path.size() - 3).key() + "/" + path.noun());
            if (canonical != null && !canonical.itemOperations.isEmpty()) {
                nested.canonical = canonical;
                canonical.nestedViews.add(nested);
            }
        }
    }

    private Optional<CollectionOperation> classify(Endpoint endpoint) {
        ResourcePathTemplate path = ResourcePathTemplate.of(endpoint);
        ResourcePathTemplate collectionPath = isItemPath(path) ? path.parent() : path;
        RestCollection collection = collectionAt(collectionPath).orElseThrow();
        if (collection.itemOperations.contains(endpoint)) {
            return Optional.ofNullable(itemAction(endpoint, collection))
                    .filter(action -> collection.schema().isObject())
                    .map(action -> new CollectionOperation(collection, action, collectionPath, path.idVariable()));
        }
        if (endpoint.method().equals("GET")
                && collection.collectionOperations.equals(List.of(endpoint))
                && collection.itemOperations.isEmpty()
                && path.size() > 1
                && SEARCH_SEGMENT.matcher(path.segments().get(path.size() - 1)).matches()) {
            return collectionAt(path.parent())
                    .filter(owner -> isList(endpoint, owner))
                    .map(owner -> new CollectionOperation(owner, CrudAction.LIST, path.parent(), Optional.empty()));
        }
        return Optional.ofNullable(collectionAction(endpoint, collection))
                .filter(action -> collection.collectionOperations.contains(endpoint)
                        && collection.schema().isObject())
                .map(action -> new CollectionOperation(collection, action, collectionPath, Optional.empty()));
    }

    private static @Nullable CrudAction itemAction(Endpoint endpoint, RestCollection collection) {
        return switch (endpoint.method()) {
            case "GET", "HEAD" -> CrudAction.READ;
            case "PUT" -> CrudAction.REPLACE;
            case "PATCH" -> CrudAction.PATCH;
            case "POST" -> collection.itemOperation("GET").isPresent() ? CrudAction.PATCH : null;
            case "DELETE" -> CrudAction.DELETE;
            default -> null;
        };
    }

    private static @Nullable CrudAction collectionAction(Endpoint endpoint, RestCollection collection) {
        return switch (endpoint.method()) {
            case "GET" -> isList(endpoint, collection) ? CrudAction.LIST : null;
            case "POST" -> collection.createOperation().isPresent() ? CrudAction.CREATE : null;
            case "PUT" -> collection.itemOperations.isEmpty() ? null : CrudAction.REPLACE;
            case "PATCH" -> collection.itemOperations.isEmpty() ? null : CrudAction.PATCH;
            default -> null;
        };
    }

    private static boolean isList(Endpoint endpoint, RestCollection collection) {
        return OperationSchemas.ofSuccess(endpoint)
                .flatMap(collection::findList)
                .isPresent();
    }
}
