package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.schema.SchemaShape;

/** How a property is serialized as XML, according to its OpenAPI XML Object. */
record XmlPropertyMapping(
        String name, boolean isAttribute, boolean isText, boolean isWrapped, String prefix, String namespace) {
    private static final String FORBIDDEN_IN_NAME =
            "[^A-Za-z0-9_.\\-\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0391-\\u1FFF\\u3001-\\uD7FF]";

    static XmlPropertyMapping of(SchemaShape shape, String defaultName) {
        JsonNode xml = shape.keyword("xml");
        String nodeType = xml.path("nodeType").asText();
        return new XmlPropertyMapping(
                xml.path("name").asText(defaultName),
                xml.path("attribute").asBoolean() || nodeType.equals("attribute"),
                xml.path("x-text").asBoolean() || nodeType.equals("text") || nodeType.equals("cdata"),
                xml.path("wrapped").asBoolean() || nodeType.equals("element"),
                xml.path("prefix").asText(),
                xml.path("namespace").asText());
    }

    /** Returns the name without its prefix, and replaces each character that XML forbids in a name. */
    String localName() {
        String local = name.substring(name.lastIndexOf(':') + 1).replaceAll(FORBIDDEN_IN_NAME, "_");
        return local.matches("[^0-9.-].*") ? local : "_" + local;
    }
}
