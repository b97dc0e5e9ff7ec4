package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Builds the components of the converted document, and the references to them. References are resolved at the end, when
 * the new location of each target is known. A target that is not in the new document, such as one in another file,
 * becomes a component then.
 */
final class ComponentsSectionBuilder {

    /** A location in the source, and the kind of object that it is read as. */
    private record Target(SpecNode node, OpenApiObjectKind kind) {
        /** A node cannot be the key, since nodes are equal where YAML aliases share a value. */
        String key() {
            return kind + " " + node.address();
        }
    }

    private final SpecVersionConverter converter;
    private final Map<String, ObjectNode> sections = new LinkedHashMap<>();
    private final Map<String, String> pointers = new HashMap<>();
    private final Map<String, JsonNode> convertedNodes = new HashMap<>();
    private final Map<List<Object>, String> sharedPointers = new HashMap<>();
    private final IdentityHashMap<JsonNode, List<Target>> pending = new IdentityHashMap<>();
    private final List<Target> targets = new ArrayList<>();

    ComponentsSectionBuilder(SpecVersionConverter converter) {
        this.converter = converter;
    }

    void add(OpenApiObjectKind kind, String name, JsonNode content) {
        section(kind).set(name, content);
    }

    /** Adds a component of the source spec. If it is only a reference to another file, it gets that file's content. */
    void addFromSource(SpecNode component, OpenApiObjectKind kind) {
        String pointer = ComponentRenamer.pointer(kind.section(), component.key());
        SpecNode content = component;
        pointers.putIfAbsent(new Target(content, kind).key(), pointer);
        while (content.isReference() && content.value().size() == 1) {
            SpecNode next = content.get("$ref").referenceTarget();
            if (next.isInRootFile()
                    || SchemaVersionConverter.isMetaSchema(next)
                    || pointers.putIfAbsent(new Target(next, kind).key(), pointer) != null) {
                break;
            }
            content = next;
        }
        add(kind, component.key(), converter.convert(content, kind));
    }

    /** Refers to the component for this key. The first call creates it, under this name or the next free one. */
    ObjectNode sharedReference(OpenApiObjectKind kind, String name, Object key, Supplier<JsonNode> content) {
        List<Object> identity = List.of(kind, key);
        String pointer = sharedPointers.get(identity);
        if (pointer == null) {
            String freeName = reserveName(kind, name);
            pointer = ComponentRenamer.pointer(kind.section(), freeName);
            sharedPointers.put(identity, pointer);
            add(kind, freeName, content.get());
        }
        return Json.object().put("$ref", ComponentRenamer.reference(pointer));
    }

    void recordConverted(SpecNode source, OpenApiObjectKind kind, JsonNode converted) {
        if (converted.isObject()) {
            convertedNodes.putIfAbsent(new Target(source, kind).key(), converted);
        }
    }

    /** Returns a string node that is later replaced by a reference to the target's new location. */
    JsonNode pendingReference(SpecNode target, OpenApiObjectKind kind) {
        JsonNode text = new TextNode(target.location());
        pending.put(text, List.of(new Target(target, kind)));
        targets.add(new Target(target, kind));
        return text;
    }

    /** Registers a reference of unknown kind. It is changed only if its target moves. */
    ObjectNode optionalReference(ObjectNode reference, SpecNode target) {
        JsonNode text = new TextNode(reference.path("$ref").asText());
        Stream<OpenApiObjectKind> kinds = Stream.of(OpenApiObjectKind.values());
        pending.put(text, kinds.map(kind -> new Target(target, kind)).toList());
        return reference.set("$ref", text);
    }

    void resolveReferences(ObjectNode document) {
        IdentityHashMap<JsonNode, String> found = new IdentityHashMap<>();
        for (int previousSize = -1; previousSize != pointers.size(); ) {
            previousSize = pointers.size();
            // The list grows during the loop.
            for (int i = 0; i < targets.size(); i++) {
                addAsComponentUnless(convertedNodes.containsKey(targets.get(i).key()), targets.get(i));
            }
            sections.forEach(
                    (name, section) -> document.withObject("/components").set(name, section));
            found.clear();
            collectPointers(document, "", found);
            for (Target target : List.copyOf(targets)) {
                addAsComponentUnless(found.containsKey(convertedNodes.get(target.key())), target);
            }
        }
        updateReferences(document, found);
    }

    private void addAsComponentUnless(boolean isInDocument, Target target) {
        if (!isInDocument && !pointers.containsKey(target.key())) {
            String name = reserveName(target.kind(), nameFor(target.node()));
            pointers.put(target.key(), ComponentRenamer.pointer(target.kind().section(), name));
            add(target.kind(), name, converter.convert(target.node(), target.kind()));
        }
    }

    /** Returns the node's key or, for a whole file, the file name without its extension. */
    static String nameFor(SpecNode node) {
        return node.parent() != null ? node.key() : node.document().name().replaceAll(".*[/\\\\]|\\.\\w+$", "");
    }

    private String reserveName(OpenApiObjectKind kind, String name) {
        String freeName = ComponentRenamer.freeName(name, section(kind)::has);
        section(kind).putNull(freeName);
        return freeName;
    }

    private static void collectPointers(JsonNode value, String pointer, IdentityHashMap<JsonNode, String> found) {
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            collectPointers(value.get(i), pointer + "/" + i, found);
        }
        if (value.isObject() && found.putIfAbsent(value, pointer) == null) {
            for (String key : Json.keys(value)) {
                collectPointers(value.get(key), pointer + "/" + ComponentRenamer.escapePointerToken(key), found);
            }
        }
    }

    private void updateReferences(JsonNode value, IdentityHashMap<JsonNode, String> found) {
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            pending.getOrDefault(member.getValue(), List.of()).stream()
                    .map(target -> pointers.getOrDefault(target.key(), found.get(convertedNodes.get(target.key()))))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(pointer -> member.setValue(TextNode.valueOf(ComponentRenamer.reference(pointer))));
        }
        value.forEach(child -> updateReferences(child, found));
    }

    private ObjectNode section(OpenApiObjectKind kind) {
        return sections.computeIfAbsent(kind.section(), name -> Json.object());
    }
}
