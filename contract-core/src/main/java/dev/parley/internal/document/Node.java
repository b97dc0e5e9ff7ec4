package dev.parley.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value at its place in a spec's file. What is absent is a node too, so look-ups chain without null checks. */
public final class Node {
    private final Document document;
    private final @Nullable Node parent;
    private final String key;
    private final JsonNode value;

    Node(Document document, @Nullable Node parent, String key, JsonNode value) {
        this.document = document;
        this.parent = parent;
        this.key = key;
        this.value = value;
    }

    /** The raw value, shared by all users of the spec: copy it before changing it. */
    public JsonNode value() {
        return value;
    }

    public Document document() {
        return document;
    }

    public @Nullable Node parent() {
        return parent;
    }

    /** The key or index under which the parent holds this. */
    public String key() {
        return key;
    }

    public boolean exists() {
        return !value.isMissingNode();
    }

    public boolean has(String name) {
        return value.has(name);
    }

    public Node get(String name) {
        return new Node(document, this, name, value.path(name));
    }

    Node get(int index) {
        return new Node(document, this, Integer.toString(index), value.path(index));
    }

    /** A scalar member as text; empty if it is absent, null or a container. */
    public String text(String name) {
        JsonNode member = value.path(name);
        return member.isValueNode() && !member.isNull() ? member.asText() : "";
    }

    /** Whether a member is {@code true}. */
    public boolean flag(String name) {
        return value.path(name).asBoolean(false);
    }

    /** An object's members in order; none for any other value. */
    public List<Node> members() {
        List<Node> members = new ArrayList<>(value.size());
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            members.add(new Node(document, this, member.getKey(), member.getValue()));
        }
        return members;
    }

    /** An array's items; none for any other value. */
    public List<Node> items() {
        List<Node> items = new ArrayList<>();
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            items.add(get(i));
        }
        return items;
    }

    /** A made-up value that stands at this place, so that its references and line are this place's. */
    public Node standIn(JsonNode madeUp) {
        return new Node(document, parent, key, madeUp);
    }

    public boolean isReference() {
        return value.path("$ref").isTextual();
    }

    /** What this stands for, after any chain of {@code $ref}s. Throws {@link SpecFlaw} if the chain is broken. */
    public Node resolved() {
        Node node = this;
        for (int hops = 0; node.isReference(); hops++) {
            if (hops > Limits.DEPTH) {
                throw flaw("the $ref \"" + text("$ref") + "\" leads round in a loop. Point it at a definition.");
            }
            node = node.get("$ref").target();
        }
        return node;
    }

    /** What this string points to, read as a reference. Throws {@link SpecFlaw} if it leads nowhere. */
    public Node target() {
        return References.follow(this);
    }

    /** The JSON Pointer of this place in its file. */
    public String pointer() {
        return parent == null
                ? ""
                : parent.pointer() + "/" + key.replace("~", "~0").replace("/", "~1");
    }

    /** The line of this place, or of the nearest one around it that exists. */
    public int line() {
        if (parent == null) {
            return 1;
        }
        int line = Lines.of(parent.value, key);
        return line > 0 ? line : parent.line();
    }

    /** Such as {@code openapi.yaml:88}. */
    public String location() {
        return document.name() + ":" + line();
    }

    /** Warns of a fault here that Parley can read past. */
    public void warn(String problem) {
        document.all().warn(location() + ": " + problem);
    }

    /** Warns of a fault here that Parley cannot read past, and returns it to be thrown. */
    public SpecFlaw flaw(String problem) {
        warn(problem);
        return new SpecFlaw(location() + ": " + problem);
    }

    /** Nodes are equal when they hold the very same value, as two references to one definition do. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof Node that && value == that.value;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(value);
    }

    @Override
    public String toString() {
        return location();
    }
}
