package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Serializes a JSON value as XML, according to the XML Objects of its schema: the inverse of {@link XmlReader}. */
final class XmlWriter {
    static final String SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\"?>");

    private XmlWriter() {}

    static String write(JsonNode value, Schema schema) {
        XmlWriter writer = new XmlWriter();
        String name = schema.node().isReference() ? schema.node().resolved().key() : "root";
        writer.writeElement(XmlPropertyMapping.of(schema.shape(), name), value, schema.shape());
        return writer.out.toString();
    }

    private void writeElement(XmlPropertyMapping mapping, JsonNode value, SchemaShape shape) {
        out.append('<').append(qualifiedName(mapping));
        declareNamespace(mapping);
        if (value.isNull()) {
            out.append(" xmlns:xsi=\"" + SCHEMA_INSTANCE + "\" xsi:nil=\"true\"");
        }
        writeAttributes(mapping, value, shape);
        out.append('>');
        if (value.isObject()) {
            value.fieldNames().forEachRemaining(name -> writeProperty(name, value.get(name), shape.property(name)));
        } else if (value.isArray()) {
            writeItems(mapping.name(), value, shape);
        } else {
            out.append(escaped(value));
        }
        out.append("</").append(qualifiedName(mapping)).append('>');
    }

    private void writeAttributes(XmlPropertyMapping owner, JsonNode value, SchemaShape shape) {
        Set<String> prefixes = new HashSet<>(List.of("", owner.prefix()));
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            XmlPropertyMapping mapping = XmlPropertyMapping.of(shape.property(member.getKey()), member.getKey());
            if (mapping.isAttribute()) {
                if (prefixes.add(mapping.prefix())) {
                    declareNamespace(mapping);
                }
                writeAttribute(qualifiedName(mapping), member.getValue());
            }
        }
    }

    private void writeAttribute(String name, JsonNode value) {
        out.append(" " + name + "=\"" + escaped(value) + "\"");
    }

    private void writeProperty(String name, JsonNode value, SchemaShape shape) {
        XmlPropertyMapping mapping = XmlPropertyMapping.of(shape, name);
        if (mapping.isText()) {
            out.append(escaped(value));
        } else if (value.isArray() && !mapping.isWrapped() && !mapping.isAttribute()) {
            writeItems(name, value, shape);
        } else if (!mapping.isAttribute()) {
            writeElement(mapping, value, shape);
        }
    }

    private void writeItems(String name, JsonNode array, SchemaShape shape) {
        for (int i = 0; i < array.size(); i++) {
            writeElement(XmlPropertyMapping.of(shape.item(i), name), array.get(i), shape.item(i));
        }
    }

    private void declareNamespace(XmlPropertyMapping mapping) {
        if (!mapping.namespace().isEmpty()) {
            String name = mapping.prefix().isEmpty() ? "xmlns" : "xmlns:" + mapping.prefix();
            writeAttribute(name, TextNode.valueOf(mapping.namespace()));
        }
    }

    private static String qualifiedName(XmlPropertyMapping mapping) {
        boolean hasPrefix = !mapping.prefix().isEmpty() && !mapping.namespace().isEmpty();
        return (hasPrefix ? mapping.prefix() + ":" : "") + mapping.localName();
    }

    private static String escaped(JsonNode value) {
        return ScalarCodec.write(value)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\r", "&#13;");
    }
}
