package dev.parley.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Lazy;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** One media type that the spec declares for a body, with its schema and examples. */
public final class DeclaredContent {
    /**
     * How one field of a form or multipart body is serialized.
     *
     * @param contentTypes the allowed media types; empty if the spec declares none
     * @param isStyled whether the spec declares a style, which then overrides the media type
     */
    public record Encoding(
            List<MediaType> contentTypes,
            boolean isStyled,
            ParameterStyle style,
            boolean explode,
            List<Parameter> headers) {
        static final Encoding DEFAULT = new Encoding(List.of(), false, ParameterStyle.FORM, true, List.of());
    }

    private final MediaType mediaType;
    private final Schema schema;
    private final Map<String, Encoding> encodings;
    private final Lazy<Map<String, JsonNode>> examples;
    private final SpecNode node;

    DeclaredContent(
            MediaType mediaType,
            Schema schema,
            Map<String, Encoding> encodings,
            Supplier<Map<String, JsonNode>> examples,
            SpecNode node) {
        this.mediaType = mediaType;
        this.schema = schema;
        this.encodings = encodings;
        this.examples = new Lazy<>(examples);
        this.node = node;
    }

    /** Returns the most specific content that matches this media type. */
    public static Optional<DeclaredContent> bestMatch(List<DeclaredContent> contents, MediaType actual) {
        DeclaredContent best = null;
        for (DeclaredContent content : contents) {
            if (content.mediaType.matchScore(actual) > (best == null ? 0 : best.mediaType.matchScore(actual))) {
                best = content;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The declared type, which may be a range such as {@code text/*}. */
    public MediaType mediaType() {
        return mediaType;
    }

    /** The schema of the whole body. OpenAPI 3.2's {@code itemSchema} appears as an array of such items. */
    public Schema schema() {
        return schema;
    }

    public boolean hasSchema() {
        return schema.node().exists();
    }

    public Encoding encoding(String field) {
        return encodings.getOrDefault(field, Encoding.DEFAULT);
    }

    /** The examples by name, in order. A single {@code example} has an empty name. The trees are shared. */
    public Map<String, JsonNode> examples() {
        return examples.get();
    }

    public SpecNode node() {
        return node;
    }
}
