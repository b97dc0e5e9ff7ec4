package dev.parley.mock.internal.stateful.collection;

import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The fields and id of the resources in a collection.
 *
 * @param shape the shape of one resource in a response; empty if no response has one
 * @param sourceOperation the operation whose response has that shape
 * @param writableFields the fields that a client may send
 */
public record RestResourceSchema(
        String noun,
        Optional<SchemaShape> shape,
        Optional<Endpoint> sourceOperation,
        Set<String> fields,
        Set<String> writableFields,
        Optional<Parameter> idParameter,
        boolean isObject) {
    static final List<String> ID_NAMES = List.of("uuid", "guid", "gid", "sid", "uid", "identifier", "key", "slug");

    static RestResourceSchema of(RestCollection restCollection) {
        String noun = restCollection.noun();
        List<Endpoint> writes = Stream.of(
                        Stream.concat(Stream.of(restCollection), restCollection.nestedViews.stream())
                                .flatMap(any -> any.createOperation().stream()),
                        restCollection.itemOperation("PUT").stream(),
                        restCollection.itemOperation("PATCH").stream(),
                        restCollection.itemOperation("POST").stream())
                .flatMap(some -> some)
                .toList();
        Optional<Endpoint> read = restCollection
                .itemOperation("GET")
                .filter(get -> OperationSchemas.ofSuccess(get).isPresent());
        Optional<Endpoint> source = read.or(() ->
                writes.stream().filter(write -> returnsFields(write, noun)).findFirst());
        Optional<SchemaShape> shape = source.flatMap(OperationSchemas::ofSuccess)
                .map(body -> ResourceBodyLocation.ofResource(body.shape(), noun, field -> false)
                        .shape());
        if (shape.isEmpty()) {
            shape = restCollection
                    .collectionOperation("GET")
                    .flatMap(OperationSchemas::ofSuccess)
                    .flatMap(body -> ResourceBodyLocation.ofList(body.shape(), noun, Set.of()))
                    .map(list -> list.shape().item(0))
                    .filter(item -> item.mayBe("object"));
        }
        Set<String> fields = shape.map(SchemaShape::propertyNames).orElse(Set.of());
        Set<String> writable = new HashSet<>();
        writes.forEach(write -> OperationSchemas.ofRequest(write)
                .ifPresent(body -> writable.addAll(
                        settableFields(ResourceBodyLocation.ofResource(body.shape(), noun, fields::contains)
                                .shape()))));
        return new RestResourceSchema(
                noun,
                shape,
                source,
                fields,
                writable,
                idParameter(restCollection),
                shape.map(OperationSchemas::mayBeObject).orElse(true));
    }

    public static List<String> settableFields(SchemaShape body) {
        return body.propertyNames().stream()
                .filter(name -> !OperationSchemas.isHidden(body.property(name)))
                .toList();
    }

    public Optional<Schema> schema() {
        return shape.flatMap(OperationSchemas::schemaOf);
    }

    /** Returns where the resource is in a body of this shape. */
    public ResourceBodyLocation locationIn(SchemaShape body) {
        return ResourceBodyLocation.ofResource(body, noun, fields::contains);
    }

    /**
     * Returns the field whose value appears in the resource's path. If the spec does not describe the resource, an id
     * field is assumed.
     */
    public Optional<String> idField() {
        return fields.isEmpty() ? findIdField(writableFields).or(() -> Optional.of("id")) : findIdField(fields);
    }

    /** Returns the field named like the path variable or its last word, or else a field with a common id name. */
    public Optional<String> findIdField(Set<String> names) {
        String variable = idParameter.map(Parameter::name).orElse("id");
        String lastWord = Text.splitCamelCase(variable, '-').replaceAll(".*[-_]", "");
        List<String> scalars = names.stream().filter(this::isScalar).toList();
        List<String> serverAssigned =
                scalars.stream().filter(name -> !writableFields.contains(name)).toList();
        return Stream.of(variable, lastWord, "id")
                .flatMap(name -> FuzzyNameMatcher.findSimilar(name, scalars).stream())
                .findFirst()
                .or(() -> scalars.stream()
                        .filter(name -> FuzzyNameMatcher.isIdOf(name, noun))
                        .findFirst())
                .or(() -> ID_NAMES.stream()
                        .flatMap(name -> FuzzyNameMatcher.findSimilar(name, scalars).stream())
                        .findFirst())
                .or(() -> FuzzyNameMatcher.findSimilar("name", scalars)
                        .filter(name -> !FuzzyNameMatcher.normalize(variable).endsWith("id")))
                .or(() -> singleMatch(serverAssigned, Pattern.quote(noun) + ".*(id|number|code|ref|reference)"))
                .or(() -> singleMatch(serverAssigned, ".+id"));
    }

    private static Optional<String> singleMatch(List<String> names, String pattern) {
        // A word such as "paid" is not an id.
        List<String> found = names.stream()
                .filter(name -> FuzzyNameMatcher.normalize(name).matches(pattern) && name.matches("(?!.*[a-z]id$).*"))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Returns the shapes that an id must conform to: that of its field, if any, and that of its path parameter. */
    public List<SchemaShape> idShapes() {
        return Stream.concat(
                        shape.flatMap(resource -> idField().map(resource::property)).stream(),
                        idParameter.map(parameter -> parameter.schema().shape()).stream())
                .filter(idShape -> !idShape.schemas().isEmpty())
                .toList();
    }

    private boolean isScalar(String field) {
        return shape.filter(resource -> resource.property(field).mayBe("object")
                        || resource.property(field).mayBe("array"))
                .isEmpty();
    }

    private static boolean returnsFields(Endpoint write, String noun) {
        return OperationSchemas.ofSuccess(write)
                .filter(body -> ResourceBodyLocation.ofResource(body.shape(), noun, field -> false)
                                .shape()
                                .propertyNames()
                                .size()
                        > 1)
                .isPresent();
    }

    private static Optional<Parameter> idParameter(RestCollection restCollection) {
        return restCollection
                .itemOperation("GET")
                .or(() -> restCollection.itemOperations.stream().findFirst())
                .flatMap(endpoint -> {
                    String name = ResourcePathTemplate.of(endpoint.requestPath())
                            .idVariable()
                            .orElseThrow();
                    return endpoint.parameters().stream()
                            .filter(parameter -> parameter.location() == ParameterLocation.PATH
                                    && parameter.name().equals(name))
                            .findFirst();
                });
    }
}
