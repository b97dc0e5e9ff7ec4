package dev.parley.internal.document;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Map;

/** Resolves a reference to a JSON Pointer, an anchor, an {@code $id} or another file. */
public final class References {
    private References() {}

    /** Returns the {@code $dynamicAnchor}s of the schema resource that contains this node. */
    public static Map<String, Node> dynamicAnchorsAround(Node node) {
        return node.document().identifiers().dynamicAnchorsOf(Identifiers.baseOf(node));
    }

    static Node follow(Node reference) {
        String text = reference.value().asText();
        String fragment = Percent.decode(Text.after(text, '#'));
        Node resource = resource(reference, Text.before(text, '#'));
        Node target = within(resource, fragment);
        if (target.exists()) {
            return target;
        }
        // Even inside a schema with an $id, authors write "#/components/..." and mean the root of the file.
        Node inFile = text.startsWith("#/") ? within(reference.document().root(), fragment) : target;
        if (inFile.exists()) {
            return inFile;
        }
        List<String> siblings = requireNonNull(inFile.parent()).members().stream()
                .map(Node::key)
                .toList();
        throw reference.flaw("the reference \"" + text + "\" cannot be resolved." + Nearest.hint(inFile.key(), siblings));
    }

    private static Node resource(Node reference, String address) {
        Document document = reference.document();
        String base = Identifiers.baseOf(reference);
        if (address.isEmpty() && base.equals(document.uri())) {
            return document.root();
        }
        try {
            return document.all().resource(Uris.resolve(base, address), document);
        } catch (ParleyException | IllegalArgumentException e) {
            throw reference.flaw("the reference \"" + Uris.shown(address) + "\" cannot be followed. " + e.getMessage());
        }
    }

    /** Returns the node that a fragment points to, or the first absent node on the path to it. */
    private static Node within(Node resource, String fragment) {
        if (fragment.isEmpty()) {
            return resource;
        }
        if (!fragment.startsWith("/")) {
            Node anchored = resource.document().identifiers().find(Identifiers.baseOf(resource) + "#" + fragment);
            return anchored != null ? anchored : resource.get("#" + fragment);
        }
        Node node = resource;
        for (String step : Text.split(fragment.substring(1), "/")) {
            node = step(node, step.replace("~1", "/").replace("~0", "~"));
            if (!node.exists()) {
                break;
            }
        }
        return node;
    }

    private static Node step(Node from, String key) {
        return from.value().isArray() && key.matches("[0-9]{1,9}") ? from.get(Integer.parseInt(key)) : from.get(key);
    }
}
