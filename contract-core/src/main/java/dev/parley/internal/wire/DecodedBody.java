package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;

/** A body decoded to the JSON value that its schema describes. Binary data is an ISO 8859-1 string of its bytes. */
public record DecodedBody(DeclaredContent content, MediaType mediaType, Kind kind, JsonNode value) {
    /** How the value relates to the content's schema. */
    public enum Kind {
        /** The schema describes the value. */
        WHOLE,
        /** The value is an array of a stream's items, and the schema describes each. */
        ITEMS,
        /** Parley cannot decode this media type, so the value is a missing node. */
        OPAQUE
    }

    public DecodedBody withValue(JsonNode other) {
        return new DecodedBody(content, mediaType, kind, other);
    }

    public EncodedBody encode() {
        return BodyCodec.write(content, mediaType, value);
    }

    public SchemaShape shape() {
        return content.schema().shape();
    }
}
