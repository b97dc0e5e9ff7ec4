package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.document.Node;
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
final class Components {
    /**
     * A location in the source, and the kind of object that it is read as. A node cannot be the key, since nodes are
     * equal where YAML aliases share a value.
     */
    private record Origin(String address, Kind kind) {
        Origin(Node node, Kind kind) {
            this(node.document().uri() + "#" + node.pointer(), kind);
        }
    }

    private record Target(Node node, Kind kind) {
        Origin origin() {
            return new Origin(node, kind);
        }
    }

    private final Rewriter rewriter;
    private final Map<String, ObjectNode> sections = new LinkedHashMap<>();
    private final Map<Origin, String> pointers = new HashMap<>();
    private final Map<Origin, JsonNode> placed = new HashMap<>();
    private final Map<List<Object>, String> shared = new HashMap<>();
    private final IdentityHashMap<JsonNode, Target> pending = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, Node> optional = new IdentityHashMap<>();
    private final List<Target> wanted = new ArrayList<>();

    Components(Rewriter rewriter) {
        this.rewriter = rewriter;
    }

    static boolean isInEntry(Node node) {
        return node.document().equals(node.document().all().root().document());
    }

    void define(Kind kind, String name, JsonNode content) {
        section(kind).set(name, content);
    }

    /** Adds a component of the source spec. If it is only a reference to another file, it gets that file's content. */
    void declare(Node component, Kind kind) {
        String pointer = pointerTo(kind, component.key());
        Node content = component;
        pointers.putIfAbsent(new Origin(content, kind), pointer);
        while (content.isReference() && content.value().size() == 1) {
            Node next = content.get("$ref").target();
            if (isInEntry(next)
                    || SchemaRewriter.isMetaSchema(next)
                    || pointers.putIfAbsent(new Origin(next, kind), pointer) != null) {
                break;
            }
            content = next;
        }
        section(kind).set(component.key(), rewriter.rewrite(content, kind));
    }

    /**
     * Returns a reference to the component for this key. The first call creates the component, under this name or the
     * next free one.
     */
    ObjectNode share(Kind kind, String name, Object key, Supplier<JsonNode> content) {
        List<Object> identity = List.of(kind, key);
        String pointer = shared.get(identity);
        if (pointer == null) {
            String free = claim(kind, name);
            pointer = pointerTo(kind, free);
            shared.put(identity, pointer);
            section(kind).set(free, content.get());
        }
        return Json.object().put("$ref", Renaming.reference(pointer));
    }

    void place(Node source, Kind kind, JsonNode written) {
        if (written.isObject()) {
            placed.putIfAbsent(new Origin(source, kind), written);
        }
    }

    /** Returns a string node that is later replaced by a reference to the target's new location. */
    JsonNode pending(Node target, Kind kind) {
        JsonNode text = new TextNode(target.location());
        pending.put(text, new Target(target, kind));
        wanted.add(new Target(target, kind));
        return text;
    }

    /** Registers a reference of unknown kind. It is changed only if its target moves. */
    ObjectNode referIfPlaced(ObjectNode reference, Node target) {
        JsonNode text = new TextNode(reference.path("$ref").asText());
        optional.put(text, target);
        return reference.set("$ref", text);
    }

    void complete(ObjectNode document) {
        IdentityHashMap<JsonNode, String> found = new IdentityHashMap<>();
        for (int known = -1; known != pointers.size(); ) {
            known = pointers.size();
            // The list grows during the loop.
            for (int i = 0; i < wanted.size(); i++) {
                hoistUnless(placed.containsKey(wanted.get(i).origin()), wanted.get(i));
            }
            sections.forEach(
                    (name, section) -> document.withObject("/components").set(name, section));
            found.clear();
            locate(document, "", found);
            List.copyOf(wanted).forEach(target -> hoistUnless(found.containsKey(placed.get(target.origin())), target));
        }
        point(document, found);
    }

    private void hoistUnless(boolean isPlaced, Target target) {
        if (!isPlaced && !pointers.containsKey(target.origin())) {
            String name = claim(target.kind(), nameFor(target.node()));
            pointers.put(target.origin(), pointerTo(target.kind(), name));
            section(target.kind()).set(name, rewriter.rewrite(target.node(), target.kind()));
        }
    }

    /** Returns the node's key or, for a whole file, the file name without its extension. */
    static String nameFor(Node node) {
        return node.parent() != null ? node.key() : node.document().name().replaceAll(".*[/\\\\]|\\.\\w+$", "");
    }

    private String claim(Kind kind, String name) {
        String free = Renaming.freeName(name, section(kind)::has);
        section(kind).putNull(free);
        return free;
    }

    private static void locate(JsonNode value, String pointer, IdentityHashMap<JsonNode, String> found) {
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            locate(value.get(i), pointer + "/" + i, found);
        }
        if (value.isObject() && found.putIfAbsent(value, pointer) == null) {
            value.properties()
                    .forEach(
                            member -> locate(member.getValue(), pointer + "/" + Renaming.step(member.getKey()), found));
        }
    }

    private void point(JsonNode value, IdentityHashMap<JsonNode, String> found) {
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            Target target = pending.get(member.getValue());
            Node other = optional.get(member.getValue());
            Stream<Origin> origins = target != null
                    ? Stream.of(target.origin())
                    : other != null ? Stream.of(Kind.values()).map(kind -> new Origin(other, kind)) : Stream.empty();
            origins.map(origin -> pointers.getOrDefault(origin, found.get(placed.get(origin))))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(pointer -> member.setValue(TextNode.valueOf(Renaming.reference(pointer))));
        }
        value.forEach(child -> point(child, found));
    }

    private ObjectNode section(Kind kind) {
        return sections.computeIfAbsent(kind.section(), name -> Json.object());
    }

    private static String pointerTo(Kind kind, String name) {
        return Renaming.pointer(kind.section(), name);
    }
}
