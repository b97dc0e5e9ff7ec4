package dev.parley.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import java.util.Map;
import java.util.Optional;

/**
 * A request parameter or a response header that the spec declares.
 *
 * @param content present if the value is serialized in a media type rather than in a style
 */
public record Parameter(
        String name,
        ParameterLocation location,
        boolean required,
        ParameterStyle style,
        boolean explode,
        Schema schema,
        Optional<DeclaredContent> content,
        SpecNode node) {
    static Parameter read(
            OpenApiSpec spec, SpecNode node, String name, ParameterLocation location, MessageDirection direction) {
        Optional<DeclaredContent> content = DeclaredContentReader.of(spec, node.get("content"), direction).stream()
                .findFirst();
        // A Swagger parameter is its own schema.
        SpecNode declared = spec.isSwagger() && !node.has("schema") ? node : node.get("schema");
        Schema schema = content.map(DeclaredContent::schema)
                .orElseGet(() -> spec.schemas().at(declared, direction));
        ParameterStyle style = ParameterStyle.of(node, location);
        boolean required = location == ParameterLocation.PATH || node.flag("required");
        boolean explode = ParameterStyle.explodes(node, style);
        return new Parameter(name, location, required, style, explode, schema, content, node);
    }

    /** Whether {@code ?name=} is valid, regardless of the schema. */
    public boolean allowsEmpty() {
        return location == ParameterLocation.QUERY && node.flag("allowEmptyValue");
    }

    /** The parameter's examples by name. A single {@code example} has an empty name. */
    public Map<String, JsonNode> examples() {
        return content.map(DeclaredContent::examples)
                .filter(found -> !found.isEmpty())
                .orElseGet(() -> DeclaredContentReader.examples(node));
    }

    /** Such as "query parameter limit". */
    @Override
    public String toString() {
        return location.describe(name);
    }

    public SchemaShape shape() {
        return schema.shape();
    }
}
