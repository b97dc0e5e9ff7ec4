package dev.parley.mock.internal.stateful.resource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.collection.ResourcePathTemplate;
import dev.parley.mock.internal.stateful.collection.RestCollection;
import dev.parley.mock.internal.stateful.collection.RestCollectionCatalog;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A collection with concrete ids in its path, such as the rooms of castle 7. */
public record RestCollectionInstance(
        RestCollection collection, ResourcePathTemplate path, Map<String, String> variables) {
    public RestResourceSchema schema() {
        return collection.schema();
    }

    public String address() {
        return path.address(variables);
    }

    /** Returns where the resources are stored: at this collection's address, or at that of its canonical collection. */
    public String storageAddress() {
        return isNestedView() ? path.prefix(path.size() - 3).address(variables) + "/" + collection.noun() : address();
    }

    public boolean isNestedView() {
        return !collection.canonical.equals(collection);
    }

    /** Returns a message about the first parent resource on the path that does not exist. */
    public Optional<String> missingParent(RestCollectionCatalog catalog, InMemoryResourceStore store) {
        for (int i = 0; i < path.size(); i++) {
            ResourcePathTemplate parentPath = path.prefix(i);
            Optional<String> id = path.variableAt(i).map(variables::get);
            boolean isManaged = catalog.collectionAt(parentPath)
                    .filter(parent -> !parent.itemOperations.isEmpty())
                    .filter(parent -> store.manages(parent) && parent.schema().isObject())
                    .isPresent();
            String address = parentPath.address(variables);
            if (id.isPresent() && isManaged && store.find(address, id.get()).isEmpty()) {
                return Optional.of(parentPath + " has no such resource");
            }
        }
        return Optional.empty();
    }

    /** Returns the resource's fields that refer to its parents, such as {@code castleId}, with their values. */
    public ObjectNode parentFields() {
        ObjectNode fields = Json.object();
        Set<String> names = new LinkedHashSet<>(schema().fields());
        schema().idField().ifPresent(names::remove);
        for (int i = 0; i < path.size(); i++) {
            String noun = path.prefix(i).noun();
            path.variableAt(i)
                    .ifPresent(variable -> findParentField(variable, noun, names)
                            .ifPresent(name -> {
                                JsonNode id = TextNode.valueOf(variables.getOrDefault(variable, ""));
                                SchemaShape shape =
                                        schema().shape().orElseThrow().property(name);
                                OperationSchemas.coerce(id, shape).ifPresent(value -> fields.set(name, value));
                            }));
        }
        return fields;
    }

    private static Optional<String> findParentField(String variable, String noun, Set<String> names) {
        return FuzzyNameMatcher.findSimilar(variable, names)
                .filter(name -> !List.of("id", "name", "key", "slug").contains(FuzzyNameMatcher.normalize(name)))
                .or(() -> FuzzyNameMatcher.findIdOf(noun, names));
    }

    /** Returns the stored resources that belong here: those that were added here or that refer to this parent. */
    public List<StoredResource> contents(InMemoryResourceStore store) {
        List<StoredResource> found = new ArrayList<>(store.all(storageAddress()));
        if (isNestedView()) {
            String address = address();
            ObjectNode parents = parentFields();
            found.removeIf(resource -> parents.isEmpty()
                    ? !resource.collectionAddress().equals(address)
                    : !hasFields(resource.value(), parents));
        }
        return found;
    }

    private static boolean hasFields(JsonNode value, JsonNode fields) {
        return fields.properties().stream()
                .allMatch(field -> Json.equivalent(field.getValue(), value.path(field.getKey())));
    }
}
