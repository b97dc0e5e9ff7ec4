package dev.parley.tasks.internal.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecDocument;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Combines the files of a spec into one self-contained document. Every other file goes under {@code x-parley-files},
 * and references are rewritten to point there, so the result does not depend on where the files were.
 */
public final class SpecBundler {
    private static final String FILES_KEY = "x-parley-files";

    private final SpecDocuments documents;
    private final Map<SpecDocument, String> names = new HashMap<>();
    private final Deque<SpecDocument> filesToCopy = new ArrayDeque<>();

    private SpecBundler(SpecDocuments documents) {
        this.documents = documents;
    }

    public static JsonNode bundle(OpenApiSpec spec) {
        JsonNode bundled = new SpecBundler(spec.documents().quietCopy()).bundleAll();
        // Parse it again at the depth at which it is stored, so that the hash matches what will be read back.
        byte[] stored = Json.compact(Json.array().add(bundled)).getBytes(UTF_8);
        return Json.parseFile(stored, "The copy of " + spec.name() + " as .json")
                .get(0);
    }

    private JsonNode bundleAll() {
        ObjectNode root = (ObjectNode) copy(documents.root());
        ObjectNode files = root.get(FILES_KEY) instanceof ObjectNode earlier ? earlier : Json.object();
        for (SpecDocument file = filesToCopy.poll(); file != null; file = filesToCopy.poll()) {
            files.set(requireNonNull(names.get(file)), copy(file.root()));
        }
        return files.isEmpty() ? root : root.set(FILES_KEY, files);
    }

    private JsonNode copy(SpecNode node) {
        if (node.value().isArray()) {
            ArrayNode items = Json.array();
            node.items().forEach(item -> items.add(copy(item)));
            return items;
        }
        if (node.value().isObject()) {
            ObjectNode members = Json.object();
            node.members().forEach(member -> members.set(member.key(), copy(member)));
            return members;
        }
        return node.value().isTextual() && isReference(node) ? TextNode.valueOf(rewriteReference(node)) : node.value();
    }

    private boolean isReference(SpecNode text) {
        if (text.key().equals("$ref") || text.key().equals("$dynamicRef")) {
            return true;
        }
        SpecNode parent = requireNonNull(text.parent());
        boolean isMapping = (text.key().equals("defaultMapping") && parent.key().equals("discriminator"))
                || (parent.key().equals("mapping")
                        && requireNonNull(parent.parent()).key().equals("discriminator"));
        SpecNode schemas = documents.root().get("components").get("schemas");
        return isMapping && !schemas.has(text.value().asText());
    }

    private String rewriteReference(SpecNode reference) {
        String text = reference.value().asText();
        boolean isInOwnFile = text.startsWith("#");
        // A dynamic reference can resolve to more than its first target, so it is kept.
        boolean isDynamic = reference.key().equals("$dynamicRef") && !text.startsWith("#/");
        if ((isInOwnFile && (isEntryFile(reference.document()) || isDynamic)) || text.contains("//json-schema.org/")) {
            return text;
        }
        try {
            SpecNode target = reference.referenceTarget();
            String file = isEntryFile(target.document()) ? "" : "/" + FILES_KEY + "/" + nameOf(target.document());
            return "#" + PercentEncoding.encode(file + target.pointer(), "/$:@");
        } catch (InvalidSpecException unresolved) {
            // Lint reports the broken reference. In the bundle it must not resolve to a location in the entry file.
            return isInOwnFile && !isEntryFile(reference.document()) ? "#/" + FILES_KEY + "/missing" : text;
        }
    }

    private boolean isEntryFile(SpecDocument file) {
        return file.equals(documents.root().document());
    }

    private String nameOf(SpecDocument file) {
        return names.computeIfAbsent(file, key -> {
            filesToCopy.add(file);
            String address = Text.before(file.uri(), '?');
            String name = PercentEncoding.decode(address.substring(address.lastIndexOf('/') + 1))
                    .replaceAll("[^\\w.-]", "_");
            String uniqueName = name;
            SpecNode earlier = documents.root().get(FILES_KEY);
            for (int n = 2; names.containsValue(uniqueName) || earlier.has(uniqueName); n++) {
                uniqueName = n + "-" + name;
            }
            return uniqueName;
        });
    }
}
