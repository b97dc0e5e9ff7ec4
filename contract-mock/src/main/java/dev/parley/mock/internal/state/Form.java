package dev.parley.mock.internal.state;

import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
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
record Form(
        String noun,
        Optional<Shape> shape,
        Optional<Endpoint> shownBy,
        Set<String> fields,
        Set<String> writable,
        Optional<Parameter> idParameter,
        boolean isObject) {
    static final List<String> ID_NAMES = List.of("uuid", "guid", "gid", "sid", "uid", "identifier", "key", "slug");

    static Form of(Kind kind) {
        String noun = kind.noun();
        List<Endpoint> writes = Stream.of(
                        Stream.concat(Stream.of(kind), kind.branches.stream()).flatMap(any -> any.creation().stream()),
                        kind.one("PUT").stream(),
                        kind.one("PATCH").stream(),
                        kind.one("POST").stream())
                .flatMap(some -> some)
                .toList();
        Optional<Endpoint> read =
                kind.one("GET").filter(get -> Shapes.ofSuccess(get).isPresent());
        Optional<Endpoint> shownBy = read.or(
                () -> writes.stream().filter(write -> showsFields(write, noun)).findFirst());
        Optional<Shape> shape = shownBy.flatMap(Shapes::ofSuccess)
                .map(body -> Layout.ofOne(body.shape(), noun, field -> false).shape());
        if (shape.isEmpty()) {
            shape = kind.all("GET")
                    .flatMap(Shapes::ofSuccess)
                    .flatMap(body -> Layout.ofMany(body.shape(), noun, Set.of()))
                    .map(list -> list.shape().item(0))
                    .filter(item -> item.mayBe("object"));
        }
        Set<String> fields = shape.map(Shape::propertyNames).orElse(Set.of());
        Set<String> writable = new HashSet<>();
        writes.forEach(write -> Shapes.ofRequest(write)
                .ifPresent(body -> writable.addAll(settable(
                        Layout.ofOne(body.shape(), noun, fields::contains).shape()))));
        return new Form(
                noun,
                shape,
                shownBy,
                fields,
                writable,
                idParameter(kind),
                shape.map(Shapes::mayBeObject).orElse(true));
    }

    static List<String> settable(Shape body) {
        return body.propertyNames().stream()
                .filter(name -> !Shapes.isHidden(body.property(name)))
                .toList();
    }

    Optional<Schema> schema() {
        return shape.flatMap(Shapes::schemaOf);
    }

    /** Returns where the resource is in a body of this shape. */
    Layout layout(Shape body) {
        return Layout.ofOne(body, noun, fields::contains);
    }

    /**
     * Returns the field whose value appears in the resource's path. If the spec does not describe the resource, an id
     * field is assumed.
     */
    Optional<String> idField() {
        return fields.isEmpty() ? idAmong(writable).or(() -> Optional.of("id")) : idAmong(fields);
    }

    /** Returns the field named like the path variable or its last word, or else a field with a common id name. */
    Optional<String> idAmong(Set<String> names) {
        String variable = idParameter.map(Parameter::name).orElse("id");
        String ending = Text.words(variable, '-').replaceAll(".*[-_]", "");
        List<String> scalars = names.stream().filter(this::isScalar).toList();
        List<String> serversOwn =
                scalars.stream().filter(name -> !writable.contains(name)).toList();
        return Stream.of(variable, ending, "id")
                .flatMap(name -> Names.like(name, scalars).stream())
                .findFirst()
                .or(() -> scalars.stream()
                        .filter(name -> Names.isIdOf(name, noun))
                        .findFirst())
                .or(() -> ID_NAMES.stream()
                        .flatMap(name -> Names.like(name, scalars).stream())
                        .findFirst())
                .or(() -> Names.like("name", scalars)
                        .filter(name -> !Names.plain(variable).endsWith("id")))
                .or(() -> only(serversOwn, Pattern.quote(noun) + ".*(id|number|code|ref|reference)"))
                .or(() -> only(serversOwn, ".+id"));
    }

    private static Optional<String> only(List<String> names, String pattern) {
        // A word such as "paid" is not an id.
        List<String> found = names.stream()
                .filter(name -> Names.plain(name).matches(pattern) && name.matches("(?!.*[a-z]id$).*"))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Returns the shapes that an id must conform to: that of its field, if any, and that of its path parameter. */
    List<Shape> idShapes() {
        return Stream.concat(
                        shape.flatMap(whole -> idField().map(whole::property)).stream(),
                        idParameter.map(parameter -> parameter.schema().shape()).stream())
                .filter(place -> !place.schemas().isEmpty())
                .toList();
    }

    private boolean isScalar(String field) {
        return shape.filter(whole -> whole.property(field).mayBe("object")
                        || whole.property(field).mayBe("array"))
                .isEmpty();
    }

    private static boolean showsFields(Endpoint write, String noun) {
        return Shapes.ofSuccess(write)
                .filter(body -> Layout.ofOne(body.shape(), noun, field -> false)
                                .shape()
                                .propertyNames()
                                .size()
                        > 1)
                .isPresent();
    }

    private static Optional<Parameter> idParameter(Kind kind) {
        return kind.one("GET").or(() -> kind.onOne.stream().findFirst()).flatMap(endpoint -> {
            String name = PathForm.of(endpoint.wirePath()).idVariable().orElseThrow();
            return endpoint.parameters().stream()
                    .filter(parameter ->
                            parameter.place() == Place.PATH && parameter.name().equals(name))
                    .findFirst();
        });
    }
}
