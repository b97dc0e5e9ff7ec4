package dev.parley.mock.internal.stateful.collection;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.wire.AcceptHeader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and inspects the schemas of an operation's request and response bodies. */
public final class OperationSchemas {
    private static final AcceptHeader ANY = AcceptHeader.of(Headers.of());

    private OperationSchemas() {}

    static Optional<Schema> ofRequest(Endpoint endpoint) {
        return preferredSchema(endpoint.requestContents());
    }

    static Optional<Schema> ofSuccess(Endpoint endpoint) {
        return successStatus(endpoint, endpoint.method().equals("POST"))
                .flatMap(endpoint::declaredResponse)
                .flatMap(response -> preferredSchema(response.contents()));
    }

    /** Returns the success status, if the operation declares one. */
    public static Optional<Integer> successStatus(Endpoint endpoint, boolean isCreation) {
        if (isCreation && declaresStatus(endpoint, 201)) {
            return Optional.of(201);
        }
        int defaultStatus = endpoint.successStatus();
        if (endpoint.declaredResponse(defaultStatus).isEmpty()) {
            return Optional.empty();
        }
        return defaultStatus == 201 && declaresStatus(endpoint, 204)
                ? Optional.of(204)
                : Optional.of(defaultStatus).filter(status -> status / 100 == 2);
    }

    public static boolean declaresStatus(Endpoint endpoint, int status) {
        return endpoint.declaredResponses().stream()
                .anyMatch(response -> response.key().equals(Integer.toString(status)));
    }

    /** Returns the schema that was declared for the shape. */
    public static Optional<Schema> schemaOf(SchemaShape shape) {
        return shape.schemas().stream().findFirst();
    }

    public static boolean mayBeObject(SchemaShape shape) {
        return shape.mayBe("object") || (shape.types().isEmpty() && !shape.isBinary());
    }

    public static boolean isHidden(SchemaShape shape) {
        return schemaOf(shape).filter(Schema::isHidden).isPresent();
    }

    /** Returns the first form of the value that the shape allows: unchanged, as text, or as a number. */
    public static Optional<JsonNode> coerce(JsonNode value, SchemaShape shape) {
        String text = Json.text(value);
        return Stream.of(value, TextNode.valueOf(text), text.matches("0|-?[1-9]\\d{0,30}") ? Json.number(text) : value)
                .filter(shape::allows)
                .findFirst();
    }

    private static Optional<Schema> preferredSchema(List<DeclaredContent> contents) {
        return ANY.rank(contents).stream()
                .filter(DeclaredContent::hasSchema)
                .map(DeclaredContent::schema)
                .findFirst();
    }
}
