package dev.parley.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import java.util.Map;
import java.util.Optional;

/**
 * A request parameter or a response header that the spec declares.
 *
 * @param content present if the value is serialized in a media type rather than in a style
 */
public record Parameter(
        String name,
        Place place,
        boolean required,
        Style style,
        boolean explode,
        Schema schema,
        Optional<Content> content,
        Node node) {
    static Parameter read(OpenApi spec, Node node, String name, Place place, Direction direction) {
        Optional<Content> content =
                Contents.of(spec, node.get("content"), direction).stream().findFirst();
        // A Swagger parameter is its own schema.
        Node declared = spec.isSwagger() && !node.has("schema") ? node : node.get("schema");
        Schema schema =
                content.map(Content::schema).orElseGet(() -> spec.schemas().at(declared, direction));
        Style style = Style.of(node, place);
        return new Parameter(
                name,
                place,
                place == Place.PATH || node.flag("required"),
                style,
                Style.explodes(node, style),
                schema,
                content,
                node);
    }

    /** Whether {@code ?name=} is valid, regardless of the schema. */
    public boolean allowsEmpty() {
        return place == Place.QUERY && node.flag("allowEmptyValue");
    }

    /** The parameter's examples by name. A single {@code example} has an empty name. */
    public Map<String, JsonNode> examples() {
        return content.map(Content::examples)
                .filter(found -> !found.isEmpty())
                .orElseGet(() -> Contents.examples(node));
    }

    /** Such as "query parameter limit". */
    @Override
    public String toString() {
        return place.describe(name);
    }
}
