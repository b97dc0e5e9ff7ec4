package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Serializes a JSON value as XML, according to the XML Objects of its schema. This is the inverse of {@link XmlReader}.
 */
final class XmlWriter {
    static final String SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\"?>");

    private XmlWriter() {}

    static String write(JsonNode value, Schema schema) {
        XmlWriter writer = new XmlWriter();
        writer.element(
                XmlHints.of(
                        schema.shape(),
                        schema.node().isReference() ? schema.node().resolved().key() : "root"),
                value,
                schema.shape());
        return writer.out.toString();
    }

    private void element(XmlHints hints, JsonNode value, Shape shape) {
        out.append('<').append(qualified(hints));
        declareNamespace(hints);
        if (value.isNull()) {
            out.append(" xmlns:xsi=\"" + SCHEMA_INSTANCE + "\" xsi:nil=\"true\"");
        }
        attributes(hints, value, shape);
        out.append('>');
        if (value.isObject()) {
            value.properties()
                    .forEach(member -> property(member.getKey(), member.getValue(), shape.property(member.getKey())));
        } else if (value.isArray()) {
            items(hints.name(), value, shape);
        } else {
            out.append(escaped(value));
        }
        out.append("</").append(qualified(hints)).append('>');
    }

    private void attributes(XmlHints owner, JsonNode value, Shape shape) {
        Set<String> prefixes = new HashSet<>(List.of("", owner.prefix()));
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            XmlHints hints = XmlHints.of(shape.property(member.getKey()), member.getKey());
            if (hints.isAttribute()) {
                if (prefixes.add(hints.prefix())) {
                    declareNamespace(hints);
                }
                out.append(' ')
                        .append(qualified(hints))
                        .append("=\"")
                        .append(escaped(member.getValue()))
                        .append('"');
            }
        }
    }

    private void property(String name, JsonNode value, Shape shape) {
        XmlHints hints = XmlHints.of(shape, name);
        if (hints.isText()) {
            out.append(escaped(value));
        } else if (value.isArray() && !hints.isWrapped() && !hints.isAttribute()) {
            items(name, value, shape);
        } else if (!hints.isAttribute()) {
            element(hints, value, shape);
        }
    }

    private void items(String name, JsonNode array, Shape shape) {
        for (int i = 0; i < array.size(); i++) {
            element(XmlHints.of(shape.item(i), name), array.get(i), shape.item(i));
        }
    }

    private void declareNamespace(XmlHints hints) {
        if (!hints.namespace().isEmpty()) {
            out.append(hints.prefix().isEmpty() ? " xmlns" : " xmlns:" + hints.prefix());
            out.append("=\"")
                    .append(escaped(TextNode.valueOf(hints.namespace())))
                    .append('"');
        }
    }

    private static String qualified(XmlHints hints) {
        return hints.prefix().isEmpty() || hints.namespace().isEmpty()
                ? hints.localName()
                : hints.prefix() + ":" + hints.localName();
    }

    private static String escaped(JsonNode value) {
        return Scalars.write(value)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\r", "&#13;");
    }
}
