package dev.parley.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.JsonLineNumbers;
import dev.parley.internal.json.JsonPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value in a spec, with its file and line. An absent value is a node too, so lookups need no null checks.
 *
 * @param key this node's key or index in its parent
 * @param value the raw value, shared by all users of the spec: copy it before changing it
 */
public record SpecNode(SpecDocument document, @Nullable SpecNode parent, String key, JsonNode value) {

    /** The key of this node's parent, or an empty string for a root. */
    public String parentKey() {
        return parent == null ? "" : parent.key;
    }

    /** The root of the spec's entry file. */
    public SpecNode specRoot() {
        return document.documents().root();
    }

    public OpenApiVersion specVersion() {
        return document.documents().version();
    }

    public boolean exists() {
        return !value.isMissingNode();
    }

    public boolean has(String name) {
        return value.has(name);
    }

    public SpecNode get(String name) {
        return new SpecNode(document, this, name, value.path(name));
    }

    SpecNode get(int index) {
        return new SpecNode(document, this, Integer.toString(index), value.path(index));
    }

    public SpecNode at(JsonPath path) {
        SpecNode node = this;
        for (Object step : path.steps()) {
            node = step instanceof Integer index && node.value.has(index) ? node.get(index) : node.get(step.toString());
        }
        return node;
    }

    /** Returns a scalar member as text, or an empty string if it is absent, null or a container. */
    public String text(String name) {
        JsonNode member = value.path(name);
        return member.isValueNode() && !member.isNull() ? member.asText() : "";
    }

    /** Whether a member is {@code true}. */
    public boolean flag(String name) {
        return value.path(name).asBoolean(false);
    }

    /** Returns an object's members in order, or an empty list for any other value. */
    public List<SpecNode> members() {
        List<SpecNode> members = new ArrayList<>(value.size());
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            members.add(new SpecNode(document, this, member.getKey(), member.getValue()));
        }
        return members;
    }

    /** Returns an object's keys in order, or an empty list for any other value. */
    public List<String> keys() {
        return members().stream().map(SpecNode::key).toList();
    }

    /** Returns an array's items, or an empty list for any other value. */
    public List<SpecNode> items() {
        List<SpecNode> items = new ArrayList<>();
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            items.add(get(i));
        }
        return items;
    }

    /** Returns an array's items or an object's members. */
    public List<SpecNode> children() {
        return value.isArray() ? items() : members();
    }

    /** Returns a node with another value, but the same location, line and base for references. */
    public SpecNode withValue(JsonNode replacement) {
        return new SpecNode(document, parent, key, replacement);
    }

    public boolean isReference() {
        return value.path("$ref").isTextual();
    }

    /** Follows any chain of {@code $ref}s to its end. Throws {@link InvalidSpecException} if the chain is broken. */
    public SpecNode resolved() {
        SpecNode node = this;
        for (int hops = 0; node.isReference(); hops++) {
            if (hops > InputLimits.DEPTH) {
                throw error("the $ref \"" + text("$ref") + "\" is in a loop of references. Point it at a definition.");
            }
            node = node.get("$ref").referenceTarget();
        }
        return node;
    }

    /** Like {@link #resolved}, but returns an absent node for a broken chain, which has logged a warning. */
    public SpecNode resolvedOrMissing() {
        try {
            return resolved();
        } catch (InvalidSpecException alreadyReported) {
            return withValue(MissingNode.getInstance());
        }
    }

    /** Resolves this string value as a reference. Throws {@link InvalidSpecException} if the target does not exist. */
    public SpecNode referenceTarget() {
        return ReferenceResolver.resolve(this);
    }

    /** The JSON Pointer of this node in its file. */
    public String pointer() {
        String step = key.replace("~", "~0").replace("/", "~1");
        return parent == null ? "" : parent.pointer() + "/" + step;
    }

    /** The file and pointer. Unlike {@link #equals}, it differs between the uses of a YAML anchor. */
    public String address() {
        return document().uri() + "#" + pointer();
    }

    public boolean isInRootFile() {
        return document.equals(specRoot().document);
    }

    /** The line of this node, or of its nearest ancestor that exists. */
    public int line() {
        if (parent == null) {
            return 1;
        }
        int line = JsonLineNumbers.of(parent.value, key);
        return line > 0 ? line : parent.line();
    }

    /** The file and line, such as {@code openapi.yaml:88}. */
    public String location() {
        return document.name() + ":" + line();
    }

    /** Logs a warning about a problem at this node that Parley can ignore. */
    public void warn(String problem) {
        document.documents().warn(location() + ": " + problem);
    }

    /** Logs a warning about a problem at this node that Parley cannot ignore, and returns an exception to throw. */
    public InvalidSpecException error(String problem) {
        warn(problem);
        return new InvalidSpecException(location() + ": " + problem);
    }

    /** Nodes are equal if they hold the same value instance, as the targets of two references to one definition do. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof SpecNode that && value == that.value;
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
