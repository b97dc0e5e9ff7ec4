package dev.parley.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Lazy;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One media type that the spec declares for a body, with its schema and examples.
 *
 * @param mediaType the declared type, which may be a range such as {@code text/*}
 * @param schema the schema of the whole body. OpenAPI 3.2's {@code itemSchema} appears as an array of such items
 */
public record DeclaredContent(
        MediaType mediaType,
        Schema schema,
        Map<String, Encoding> encodings,
        Lazy<Map<String, JsonNode>> lazyExamples,
        SpecNode node) {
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

    /** The media types of the contents, for a message. */
    public static List<String> mediaTypes(List<DeclaredContent> contents) {
        return contents.stream().map(content -> content.mediaType.toString()).toList();
    }

    public boolean hasSchema() {
        return schema.node().exists();
    }

    public Encoding encoding(String field) {
        return encodings.getOrDefault(field, Encoding.DEFAULT);
    }

    /** The examples by name, in order. A single {@code example} has an empty name. The trees are shared. */
    public Map<String, JsonNode> examples() {
        return lazyExamples.get();
    }
}
