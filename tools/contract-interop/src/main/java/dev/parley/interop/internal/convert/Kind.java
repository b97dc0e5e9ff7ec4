package dev.parley.interop.internal.convert;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The kinds of OpenAPI 3 objects that can be components or can contain them. */
enum Kind {
    SCHEMA("schemas"),
    RESPONSE("responses"),
    PARAMETER("parameters"),
    EXAMPLE("examples"),
    REQUEST_BODY("requestBodies"),
    HEADER("headers"),
    SECURITY_SCHEME("securitySchemes"),
    LINK("links"),
    CALLBACK("callbacks"),
    PATH_ITEM("pathItems"),
    PATHS(""),
    OPERATION(""),
    RESPONSES(""),
    MEDIA_TYPE(""),
    ENCODING("");

    static final Set<String> METHODS = Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace");

    /** The content of a field: one object of a kind, or a list or map of such objects. */
    record Field(Kind kind, boolean isMany) {}

    private final String section;

    Kind(String section) {
        this.section = section;
    }

    static Optional<Kind> ofSection(String section) {
        return Stream.of(values())
                .filter(kind -> !section.isEmpty() && kind.section.equals(section))
                .findFirst();
    }

    /** Returns the key of this kind under {@code components}, or an empty string if it has none. */
    String section() {
        return section;
    }

    /** Returns what the named field contains, or empty if it contains plain data. */
    Optional<Field> field(String name) {
        if (name.startsWith("x-") || this == EXAMPLE || this == LINK || this == SECURITY_SCHEME) {
            return Optional.empty();
        }
        if (this == PATHS || this == CALLBACK || this == RESPONSES) {
            return one(this == RESPONSES ? RESPONSE : PATH_ITEM);
        }
        return switch (name) {
            case "schema" -> one(SCHEMA);
            case "requestBody" -> one(REQUEST_BODY);
            case "responses" -> one(RESPONSES);
            case "parameters" -> many(PARAMETER);
            case "callbacks" -> many(CALLBACK);
            case "content" -> many(MEDIA_TYPE);
            case "examples" -> many(EXAMPLE);
            case "headers" -> many(HEADER);
            case "links" -> many(LINK);
            case "encoding" -> many(ENCODING);
            default -> this == PATH_ITEM && METHODS.contains(name) ? one(OPERATION) : Optional.empty();
        };
    }

    private static Optional<Field> one(Kind kind) {
        return Optional.of(new Field(kind, false));
    }

    private static Optional<Field> many(Kind kind) {
        return Optional.of(new Field(kind, true));
    }
}
