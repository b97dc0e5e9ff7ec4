package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationTable;
import dev.parley.mock.internal.body.TestBodyConverter;
import dev.parley.mock.internal.body.UnknownFieldFinder;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.collection.ResourcePathTemplate;
import dev.parley.mock.internal.stateful.collection.RestCollection;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import dev.parley.mock.internal.stateful.resource.InMemoryResourceStore;
import dev.parley.mock.internal.stateful.resource.ResourceIdGenerator;
import dev.parley.mock.internal.stateful.resource.RestCollectionInstance;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds a test's own resources to a collection: all of them, or none. */
record ResourceSeeder(StatefulMockContext context, InMemoryResourceStore resourceStore) {
    void seed(String collection, List<?> given) {
        RestCollectionInstance instance = findInstance(collection);
        instance.missingParent(context.catalog(), resourceStore).ifPresent(cause -> {
            throw seedError(collection, "its parent resource does not exist: " + cause + ". Seed that first.");
        });
        List<JsonNode> values = new ArrayList<>();
        given.forEach(one -> addAsJson(one, instance.resourceSchema(), collection, values));
        Set<String> suppliedIds = new HashSet<>();
        values.forEach(
                value -> suppliedId(value, instance.resourceSchema()).ifPresent(id -> suppliedIds.add(Json.text(id))));
        Map<String, StoredResource> created = new LinkedHashMap<>();
        for (JsonNode value : values) {
            String label = values.size() == 1 ? "the resource" : "resource " + (created.size() + 1);
            problem(value, instance.resourceSchema()).ifPresent(problem -> {
                throw seedError(collection, label + " " + problem);
            });
            long serial = resourceStore.nextSerial() + created.size();
            Predicate<String> isTaken = id -> created.containsKey(id)
                    || resourceStore.find(instance.storageAddress(), id).isPresent();
            JsonNode id = suppliedId(value, instance.resourceSchema())
                    .orElseGet(() -> ResourceIdGenerator.generate(
                            instance.resourceSchema(), serial, context.mode, isTaken.or(suppliedIds::contains)));
            if (isTaken.test(Json.text(id))) {
                throw seedError(collection, label + " has an id that is taken. Give each its own.");
            }
            created.put(
                    Json.text(id),
                    new StoredResourceFactory(context, instance).create(id, serial, (ObjectNode) value, true));
        }
        resourceStore.put(instance.storageAddress(), List.copyOf(created.values()));
        resourceStore.markSeeded(instance.collection());
    }

    /** If two paths match, the one with fewer variables is used. */
    private RestCollectionInstance findInstance(String collection) {
        ResourcePathTemplate concrete = ResourcePathTemplate.of(collection);
        List<RestCollection> restCollections = context.catalog().readableCollections();
        return restCollections.stream()
                .filter(restCollection -> hasLiteralPath(restCollection, concrete))
                .flatMap(restCollection -> restCollection
                        .path
                        .match(concrete)
                        .map(variables -> new RestCollectionInstance(restCollection, restCollection.path, variables))
                        .stream())
                .min(Comparator.comparingInt(instance -> instance.variables().size()))
                .filter(instance -> instance.resourceSchema().isObject() && hasCrudOperation(instance.collection()))
                .orElseThrow(() -> seedError(
                        collection,
                        context.validator.spec().name()
                                + " has no such collection. Give its path without a base path, and with real ids in it."
                                + NameSuggestions.hint(
                                        collection,
                                        restCollections.stream()
                                                .filter(restCollection -> !restCollection.itemOperations.isEmpty())
                                                .map(restCollection -> restCollection.path.toString())
                                                .toList())));
    }

    /** A collection combines paths that differ in plurals, but a seed must use a path that is in the spec. */
    private static boolean hasLiteralPath(RestCollection restCollection, ResourcePathTemplate concrete) {
        return restCollection.path.beginsWith(concrete)
                || Stream.concat(restCollection.itemOperations.stream(), restCollection.collectionOperations.stream())
                        .anyMatch(endpoint ->
                                ResourcePathTemplate.of(endpoint.requestPath()).beginsWith(concrete));
    }

    private boolean hasCrudOperation(RestCollection restCollection) {
        return Stream.concat(restCollection.itemOperations.stream(), restCollection.collectionOperations.stream())
                .anyMatch(endpoint -> context.catalog().operationFor(endpoint).isPresent());
    }

    private static void addAsJson(
            @Nullable Object given, RestResourceSchema resourceSchema, String collection, List<JsonNode> values) {
        if (given instanceof Collection<?> several) {
            several.forEach(one -> addAsJson(one, resourceSchema, collection, values));
            return;
        }
        try {
            JsonNode value = given instanceof CharSequence text
                    ? Json.parse(text.toString())
                    : given == null || resourceSchema.shape().isEmpty()
                            ? JavaJsonConverter.toJson(given)
                            : TestBodyConverter.toJson(
                                    given, resourceSchema.shape().orElseThrow());
            (value.isArray() ? value : List.of(value)).forEach(one -> values.add(one.deepCopy()));
        } catch (MalformedTextException e) {
            throw seedError(collection, "the text is not JSON: " + e.getMessage());
        }
    }

    private Optional<String> problem(JsonNode value, RestResourceSchema resourceSchema) {
        if (!(value instanceof ObjectNode object)) {
            return Optional.of("is " + Json.withArticle(Json.type(value))
                    + ". Give a map, a record, a bean or the text of a JSON object.");
        }
        if (resourceSchema.schema().isPresent()) {
            Schema schema = resourceSchema.schema().orElseThrow();
            ObjectNode visible = object.deepCopy();
            visible.properties()
                    .removeIf(field -> resourceSchema.fields().contains(field.getKey())
                            ? OperationSchemas.isHidden(schema.shape().property(field.getKey()))
                            : resourceSchema.writableFields().contains(field.getKey())
                                    || isIdOnlyInPath(field.getKey(), resourceSchema));
            List<RuleViolation> unknown = UnknownFieldFinder.find(visible, schema);
            List<SchemaMismatch> mismatches =
                    schema.validate(context.schemaAdapter.withRequiredFields(visible, schema));
            if (!unknown.isEmpty() || !mismatches.isEmpty()) {
                return Optional.of("breaks the spec:"
                        + (unknown.isEmpty()
                                ? " " + ResourcePatcher.describe(mismatches) + "."
                                : "\n" + ViolationTable.format(unknown, "  ")));
            }
        }
        return suppliedId(value, resourceSchema)
                .filter(id -> id.isContainerNode()
                        || Json.text(id).isEmpty()
                        || ResourceIdGenerator.coerce(id, resourceSchema.idShapes())
                                .isEmpty())
                .map(id -> "has an id that is not valid in its path.");
    }

    /** If the resource has no id field, the id is read from a field named like the path variable. */
    private static Optional<JsonNode> suppliedId(JsonNode value, RestResourceSchema resourceSchema) {
        return resourceSchema
                .idField()
                .or(() -> resourceSchema.idParameter().map(Parameter::name))
                .map(value::get)
                .filter(id -> !id.isNull());
    }

    private static boolean isIdOnlyInPath(String name, RestResourceSchema resourceSchema) {
        return resourceSchema.idField().isEmpty()
                && resourceSchema
                        .idParameter()
                        .filter(parameter -> parameter.name().equals(name))
                        .isPresent();
    }

    private static ParleyException seedError(String collection, String cause) {
        return new ParleyException("Nothing was seeded into " + Text.shorten(collection, 200) + ": " + cause);
    }
}
