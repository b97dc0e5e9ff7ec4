package dev.parley.internal.document;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Map;

/** Resolves a reference to a JSON Pointer, an anchor, an {@code $id} or another file. */
public final class ReferenceResolver {
    private ReferenceResolver() {}

    /** Returns the {@code $dynamicAnchor}s of the schema resource that contains this node. */
    public static Map<String, SpecNode> enclosingDynamicAnchors(SpecNode node) {
        return node.document().idIndex().dynamicAnchorsOf(SchemaIdIndex.baseUriOf(node));
    }

    static SpecNode resolve(SpecNode reference) {
        String text = reference.value().asText();
        String fragment = PercentEncoding.decode(Text.after(text, '#'));
        SpecNode resource = resolveResource(reference, Text.before(text, '#'));
        SpecNode target = resolveFragment(resource, fragment);
        if (target.exists()) {
            return target;
        }
        // Even inside a schema with an $id, authors write "#/components/..." and mean the root of the file.
        SpecNode inFile =
                text.startsWith("#/") ? resolveFragment(reference.document().root(), fragment) : target;
        if (inFile.exists()) {
            return inFile;
        }
        List<String> siblings = requireNonNull(inFile.parent()).keys();
        throw reference.error(
                "the reference \"" + text + "\" cannot be resolved." + NameSuggestions.hint(inFile.key(), siblings));
    }

    private static SpecNode resolveResource(SpecNode reference, String address) {
        SpecDocument document = reference.document();
        String base = SchemaIdIndex.baseUriOf(reference);
        if (address.isEmpty() && base.equals(document.uri())) {
            return document.root();
        }
        try {
            return document.documents().findResource(SpecUris.resolve(base, address), document);
        } catch (ParleyException | IllegalArgumentException e) {
            throw reference.error(
                    "the reference \"" + SpecUris.redact(address) + "\" cannot be followed. " + e.getMessage());
        }
    }

    /** Returns the node that a fragment points to, or the first absent node on the path to it. */
    private static SpecNode resolveFragment(SpecNode resource, String fragment) {
        if (fragment.isEmpty()) {
            return resource;
        }
        if (!fragment.startsWith("/")) {
            SpecNode anchored = resource.document().idIndex().find(SchemaIdIndex.baseUriOf(resource) + "#" + fragment);
            return anchored != null ? anchored : resource.get("#" + fragment);
        }
        SpecNode node = resource;
        for (String step : Text.split(fragment.substring(1), "/")) {
            boolean isIndex = node.value().isArray() && step.matches("[0-9]{1,9}");
            String key = step.replace("~1", "/").replace("~0", "~");
            node = isIndex ? node.get(Integer.parseInt(key)) : node.get(key);
            if (!node.exists()) {
                break;
            }
        }
        return node;
    }
}
