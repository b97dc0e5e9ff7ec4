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
import dev.parley.mock.internal.body.StubBodyJsonConverter;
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
record ResourceSeeder(StatefulMockContext context, InMemoryResourceStore store) {
    void seed(String collection, List<?> given) {
        RestCollectionInstance instance = findInstance(collection);
        RestResourceSchema schema = instance.schema();
        String address = instance.storageAddress();
        instance.missingParent(context.catalog(), store).ifPresent(cause -> {
            throw seedError(collection, "its parent resource does not exist: " + cause + ". Seed that first.");
        });
        List<JsonNode> values = new ArrayList<>();
        given.forEach(one -> addAsJson(one, schema, collection, values));
        Set<String> suppliedIds = new HashSet<>();
        values.forEach(value -> suppliedId(value, schema).ifPresent(id -> suppliedIds.add(Json.text(id))));
        StoredResourceFactory factory = new StoredResourceFactory(context, instance);
        Map<String, StoredResource> created = new LinkedHashMap<>();
        Predicate<String> isTaken =
                id -> created.containsKey(id) || store.find(address, id).isPresent();
        Predicate<String> isReserved = isTaken.or(suppliedIds::contains);
        for (JsonNode value : values) {
            String label = values.size() == 1 ? "the resource" : "resource " + (created.size() + 1);
            problem(value, schema).ifPresent(problem -> {
                throw seedError(collection, label + " " + problem);
            });
            long serial = store.nextSerial() + created.size();
            JsonNode id = suppliedId(value, schema)
                    .orElseGet(() -> ResourceIdGenerator.generate(schema, serial, context.mode, isReserved));
            if (isTaken.test(Json.text(id))) {
                throw seedError(collection, label + " has an id that is taken. Give each its own.");
            }
            created.put(Json.text(id), factory.create(id, serial, (ObjectNode) value, true));
        }
        store.put(address, List.copyOf(created.values()));
        store.markSeeded(instance.collection());
    }

    /** If two paths match, the one with fewer variables is used. */
    private RestCollectionInstance findInstance(String path) {
        ResourcePathTemplate concrete = ResourcePathTemplate.of(path);
        List<RestCollection> all = context.catalog().readableCollections();
        return all.stream()
                .filter(one -> hasLiteralPath(one, concrete))
                .flatMap(one -> one.path.match(concrete).stream()
                        .map(variables -> new RestCollectionInstance(one, one.path, variables)))
                .min(Comparator.comparingInt(instance -> instance.variables().size()))
                .filter(instance -> instance.schema().isObject() && hasCrudOperation(instance.collection()))
                .orElseThrow(() -> unknownCollection(path, all));
    }

    private ParleyException unknownCollection(String path, List<RestCollection> all) {
        List<String> paths = all.stream()
                .filter(one -> !one.itemOperations.isEmpty())
                .map(one -> one.path.toString())
                .toList();
        String advice =
                "Give its path without a base path, and with real ids in it." + NameSuggestions.hint(path, paths);
        return seedError(path, context.validator.spec().name() + " has no such collection. " + advice);
    }

    /** A collection combines paths that differ in plurals, but a seed must use a path that is in the spec. */
    private static boolean hasLiteralPath(RestCollection collection, ResourcePathTemplate concrete) {
        Stream<ResourcePathTemplate> paths = collection.operations().map(ResourcePathTemplate::of);
        return collection.path.beginsWith(concrete) || paths.anyMatch(path -> path.beginsWith(concrete));
    }

    private boolean hasCrudOperation(RestCollection collection) {
        return collection.operations().map(context.catalog()::operationFor).anyMatch(Optional::isPresent);
    }

    private static void addAsJson(
            @Nullable Object given, RestResourceSchema schema, String collection, List<JsonNode> values) {
        if (given instanceof Collection<?> several) {
            several.forEach(one -> addAsJson(one, schema, collection, values));
            return;
        }
        try {
            JsonNode value = given instanceof CharSequence text
                    ? Json.parse(text.toString())
                    : given == null || schema.shape().isEmpty()
                            ? JavaJsonConverter.toJson(given)
                            : StubBodyJsonConverter.toJson(given, schema.shape().orElseThrow());
            (value.isArray() ? value : List.of(value)).forEach(one -> values.add(one.deepCopy()));
        } catch (MalformedTextException e) {
            throw seedError(collection, "the text is not JSON: " + e.getMessage());
        }
    }

    private Optional<String> problem(JsonNode value, RestResourceSchema schema) {
        if (!(value instanceof ObjectNode object)) {
            return Optional.of("is " + Json.withArticle(Json.type(value))
                    + ". Give a map, a record, a bean or the text of a JSON object.");
        }
        Schema declared = schema.jsonSchema().orElse(null);
        if (declared != null) {
            ObjectNode visible = object.deepCopy();
            visible.properties().removeIf(field -> isNotInResponses(field.getKey(), schema));
            List<RuleViolation> unknown = UnknownFieldFinder.find(visible, declared);
            if (!unknown.isEmpty()) {
                return Optional.of("breaks the spec:\n" + ViolationTable.format(unknown, "  "));
            }
            List<SchemaMismatch> mismatches = declared.validate(context.adapter.withRequiredFields(visible, declared));
            if (!mismatches.isEmpty()) {
                return Optional.of("breaks the spec: " + ResourcePatcher.describe(mismatches) + ".");
            }
        }
        return suppliedId(value, schema)
                .filter(id -> id.isContainerNode()
                        || Json.text(id).isEmpty()
                        || ResourceIdGenerator.coerce(id, schema.idShapes()).isEmpty())
                .map(id -> "has an id that is not valid in its path.");
    }

    /** If the resource has no id field, the id is read from a field named like the path variable. */
    private static Optional<JsonNode> suppliedId(JsonNode value, RestResourceSchema schema) {
        return schema.idField()
                .or(() -> schema.idParameter().map(Parameter::name))
                .map(value::get)
                .filter(id -> !id.isNull());
    }

    /** Whether the field is write-only, or is an id that appears only in the path. */
    private static boolean isNotInResponses(String name, RestResourceSchema schema) {
        if (schema.fields().contains(name)) {
            return OperationSchemas.isHidden(
                    schema.jsonSchema().orElseThrow().shape().property(name));
        }
        boolean isPathVariable = schema.idParameter().map(Parameter::name).equals(Optional.of(name));
        return schema.writableFields().contains(name)
                || (isPathVariable && schema.idField().isEmpty());
    }

    private static ParleyException seedError(String collection, String cause) {
        return new ParleyException("Nothing was seeded into " + Text.shorten(collection, 200) + ": " + cause);
    }
}
