package dev.parley.mock.internal.stateful.collection;

import static dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher.findSimilar;
import static dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher.normalize;

import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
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

    static RestResourceSchema of(RestCollection collection) {
        String noun = collection.noun();
        List<Endpoint> writes = new ArrayList<>();
        collection.createOperation().ifPresent(writes::add);
        collection.nestedViews.forEach(view -> view.createOperation().ifPresent(writes::add));
        Stream.of("PUT", "PATCH", "POST")
                .forEach(method -> collection.itemOperation(method).ifPresent(writes::add));
        Optional<Endpoint> source = collection
                .itemOperation("GET")
                .filter(get -> OperationSchemas.ofSuccess(get).isPresent())
                .or(() -> writes.stream()
                        .filter(write -> returnsFields(write, noun))
                        .findFirst());
        Optional<SchemaShape> shape = source.flatMap(endpoint -> returnedShape(endpoint, noun));
        if (shape.isEmpty()) {
            shape = collection
                    .collectionOperation("GET")
                    .flatMap(OperationSchemas::ofSuccess)
                    .flatMap(body -> ResourceBodyLocation.ofList(body.shape(), noun, Set.of()))
                    .map(list -> list.shape().item(0))
                    .filter(item -> item.mayBe("object"));
        }
        Set<String> fields = shape.map(SchemaShape::propertyNames).orElse(Set.of());
        Set<String> writable = new HashSet<>();
        for (Endpoint write : writes) {
            OperationSchemas.ofRequest(write)
                    .map(body -> ResourceBodyLocation.ofResource(body.shape(), noun, fields::contains))
                    .ifPresent(location -> writable.addAll(settableFields(location.shape())));
        }
        boolean isObject = shape.map(OperationSchemas::mayBeObject).orElse(true);
        Optional<Parameter> idParameter = collection.mainItemOperation().flatMap(RestResourceSchema::idParameter);
        return new RestResourceSchema(noun, shape, source, fields, writable, idParameter, isObject);
    }

    /** Whether a response or a request has this field. */
    public boolean hasField(String name) {
        return fields.contains(name) || writableFields.contains(name);
    }

    public static List<String> settableFields(SchemaShape body) {
        return body.propertyNames().stream()
                .filter(name -> !OperationSchemas.isHidden(body.property(name)))
                .toList();
    }

    public Optional<Schema> jsonSchema() {
        return shape.flatMap(OperationSchemas::schemaOf);
    }

    /** Returns where the resource is in a body of this shape. */
    public ResourceBodyLocation locationIn(SchemaShape body) {
        return ResourceBodyLocation.ofResource(body, noun, fields::contains);
    }

    /** Returns the field whose value is in the resource's path. If the spec describes no fields, one is assumed. */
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
        return findAny(List.of(variable, lastWord, "id"), scalars)
                .or(() -> FuzzyNameMatcher.findIdOf(noun, scalars))
                .or(() -> findAny(ID_NAMES, scalars))
                .or(() -> findSimilar("name", scalars)
                        .filter(name -> !normalize(variable).endsWith("id")))
                .or(() -> singleMatch(serverAssigned, Pattern.quote(noun) + ".*(id|number|code|ref|reference)"))
                .or(() -> singleMatch(serverAssigned, ".+id"));
    }

    private static Optional<String> findAny(List<String> wanted, List<String> names) {
        return wanted.stream().flatMap(one -> findSimilar(one, names).stream()).findFirst();
    }

    private static Optional<String> singleMatch(List<String> names, String pattern) {
        // A word such as "paid" is not an id.
        List<String> found = names.stream()
                .filter(name -> normalize(name).matches(pattern) && name.matches("(?!.*[a-z]id$).*"))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Returns the shapes that an id must conform to: that of its field, if any, and that of its path parameter. */
    public List<SchemaShape> idShapes() {
        return Stream.concat(
                        shape.flatMap(resource -> idField().map(resource::property)).stream(),
                        idParameter.map(Parameter::shape).stream())
                .filter(idShape -> !idShape.schemas().isEmpty())
                .toList();
    }

    private boolean isScalar(String field) {
        SchemaShape value = shape.map(resource -> resource.property(field)).orElse(null);
        return value == null || !(value.mayBe("object") || value.mayBe("array"));
    }

    private static boolean returnsFields(Endpoint write, String noun) {
        SchemaShape returned = returnedShape(write, noun).orElse(null);
        return returned != null && returned.propertyNames().size() > 1;
    }

    private static Optional<SchemaShape> returnedShape(Endpoint endpoint, String noun) {
        return OperationSchemas.ofSuccess(endpoint)
                .map(body -> ResourceBodyLocation.ofResource(body.shape(), noun, field -> false))
                .map(ResourceBodyLocation::shape);
    }

    private static Optional<Parameter> idParameter(Endpoint item) {
        String name = ResourcePathTemplate.of(item).idVariable().orElseThrow();
        return item.parameters().stream()
                .filter(parameter -> parameter.location() == ParameterLocation.PATH
                        && parameter.name().equals(name))
                .findFirst();
    }
}
