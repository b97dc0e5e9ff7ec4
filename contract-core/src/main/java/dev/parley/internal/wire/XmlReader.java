package dev.parley.internal.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.SchemaShape;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Decodes XML to the JSON value that its schema describes. Names are compared without their namespaces. */
final class XmlReader {
    private record Element(
            String name, Map<String, String> attributes, List<Element> children, String text, boolean isNil) {}

    private final XMLStreamReader xml;
    private int elementCount;

    private XmlReader(XMLStreamReader xml) {
        this.xml = xml;
    }

    static JsonNode read(MediaType type, byte[] bytes, SchemaShape shape) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XmlReader reader = new XmlReader(factory.createXMLStreamReader(new StringReader(decode(type, bytes))));
            return toJson(reader.readDocument(), shape);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            throw new MalformedTextException(line, "XML that is not well-formed");
        }
    }

    /** RFC 7303 section 3.2. Decoding here prevents the JDK's parser from printing its own error messages. */
    private static String decode(MediaType type, byte[] bytes) {
        Matcher declared = Pattern.compile("<\\?xml[^>]*encoding=[\"']([^\"']+)")
                .matcher(new String(bytes, 0, Math.min(100, bytes.length), ISO_8859_1));
        boolean hasUtf16Bom = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
        boolean usesDeclared = !type.parameters().containsKey("charset") && declared.lookingAt();
        MediaType effectiveType = usesDeclared ? type.with("charset", declared.group(1)) : type;
        String text = new String(bytes, hasUtf16Bom ? StandardCharsets.UTF_16 : effectiveType.charset());
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private Element readDocument() throws XMLStreamException {
        Element root = null;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw new MalformedTextException(
                        "XML with a DOCTYPE, which is rejected because it can declare entities");
            }
            root = event == XMLStreamConstants.START_ELEMENT ? readElement(1) : root;
        }
        return requireNonNull(root);
    }

    private Element readElement(int depth) throws XMLStreamException {
        if (depth > InputLimits.DEPTH) {
            throw InputLimits.tooDeep("the XML");
        }
        if (++elementCount > InputLimits.BODY_VALUES / 2) {
            throw new InputLimitException("the XML has more elements than the limit of " + InputLimits.BODY_VALUES / 2);
        }
        String name = xml.getLocalName();
        boolean isNil = "true".equals(xml.getAttributeValue(XmlWriter.SCHEMA_INSTANCE, "nil"));
        Map<String, String> attributes = readAttributes();
        List<Element> children = new ArrayList<>(0);
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(readElement(depth + 1));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
        return new Element(name, attributes, children, text.toString(), isNil);
    }

    private Map<String, String> readAttributes() {
        Map<String, String> attributes = new LinkedHashMap<>(0);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (!XmlWriter.SCHEMA_INSTANCE.equals(xml.getAttributeNamespace(i))) {
                attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
            }
        }
        return attributes.isEmpty() ? Map.of() : attributes;
    }

    private static JsonNode toJson(Element element, SchemaShape shape) {
        if (element.isNil()) {
            return NullNode.instance;
        }
        boolean isLeaf = element.children().isEmpty();
        List<DecodedValue> candidates = new ArrayList<>(1);
        if (isLeaf && ScalarCodec.mayBeScalar(shape)) {
            candidates.add(DecodedValue.of(scalar(element.text(), shape)));
        }
        if (shape.mayBe("array") && element.text().isBlank()) {
            candidates.add(DecodedValue.of(items(element.children(), shape)));
        }
        if (shape.mayBe("object") || (!isLeaf && candidates.isEmpty())) {
            candidates.add(DecodedValue.of(object(element, shape)));
        }
        return candidates.isEmpty()
                ? TextNode.valueOf(element.text())
                : DecodedValue.firstValid(candidates, shape).value();
    }

    /** XML Schema ignores whitespace around a number or boolean, and also allows 0 and 1 as booleans. */
    private static JsonNode scalar(String text, SchemaShape shape) {
        if (ScalarCodec.mayBeString(shape)) {
            return ScalarCodec.read(text, shape);
        }
        String stripped = text.strip();
        boolean isFlag =
                shape.mayBe("boolean") && !shape.mayBe("integer") && !shape.mayBe("number") && stripped.matches("[01]");
        return isFlag ? BooleanNode.valueOf(stripped.equals("1")) : ScalarCodec.read(stripped, shape);
    }

    private static ArrayNode items(List<Element> elements, SchemaShape shape) {
        ArrayNode items = Json.array();
        elements.forEach(item -> items.add(toJson(item, shape.item(items.size()))));
        return items;
    }

    private static JsonNode object(Element element, SchemaShape shape) {
        Map<String, List<Element>> unread = new LinkedHashMap<>();
        element.children()
                .forEach(child -> unread.computeIfAbsent(child.name(), name -> new ArrayList<>())
                        .add(child));
        ObjectNode object = Json.object();
        for (String name : shape.propertyNames()) {
            property(element, unread, name, shape.property(name)).ifPresent(value -> object.set(name, value));
        }
        // An element is not that property if the spec maps the property to an attribute or to another name.
        unread.keySet().removeAll(shape.propertyNames());
        unread.forEach((name, elements) -> object.set(name, combineElements(elements, shape.property(name))));
        return object;
    }

    private static Optional<JsonNode> property(
            Element parent, Map<String, List<Element>> unread, String name, SchemaShape shape) {
        XmlPropertyMapping mapping = XmlPropertyMapping.of(shape, name);
        if (mapping.isAttribute() || mapping.isText()) {
            String text = mapping.isText() ? parent.text() : parent.attributes().get(mapping.localName());
            return text == null ? Optional.empty() : Optional.of(scalar(text, shape));
        }
        if (shape.mayBe("array") && !mapping.isWrapped()) {
            List<Element> elements =
                    unread.remove(XmlPropertyMapping.of(shape.item(0), name).localName());
            if (elements != null) {
                return Optional.of(items(elements, shape));
            }
        }
        List<Element> elements = unread.remove(mapping.localName());
        return Optional.ofNullable(elements).map(found -> combineElements(found, shape));
    }

    private static JsonNode combineElements(List<Element> elements, SchemaShape shape) {
        return elements.size() == 1 ? toJson(elements.get(0), shape) : items(elements, shape);
    }
}
