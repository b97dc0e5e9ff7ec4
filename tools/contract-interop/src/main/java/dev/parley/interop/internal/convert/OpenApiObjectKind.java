package dev.parley.interop.internal.convert;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The kinds of OpenAPI 3 objects that can be components or can contain them. */
enum OpenApiObjectKind {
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
    record Field(OpenApiObjectKind kind, boolean isCollection) {}

    private final String section;

    OpenApiObjectKind(String section) {
        this.section = section;
    }

    static Optional<OpenApiObjectKind> ofSection(String section) {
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
            return single(this == RESPONSES ? RESPONSE : PATH_ITEM);
        }
        return switch (name) {
            case "schema" -> single(SCHEMA);
            case "requestBody" -> single(REQUEST_BODY);
            case "responses" -> single(RESPONSES);
            case "parameters" -> collection(PARAMETER);
            case "callbacks" -> collection(CALLBACK);
            case "content" -> collection(MEDIA_TYPE);
            case "examples" -> collection(EXAMPLE);
            case "headers" -> collection(HEADER);
            case "links" -> collection(LINK);
            case "encoding" -> collection(ENCODING);
            default -> this == PATH_ITEM && METHODS.contains(name) ? single(OPERATION) : Optional.empty();
        };
    }

    private static Optional<Field> single(OpenApiObjectKind kind) {
        return Optional.of(new Field(kind, false));
    }

    private static Optional<Field> collection(OpenApiObjectKind kind) {
        return Optional.of(new Field(kind, true));
    }
}
