package dev.parley.internal.version;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.document.Document;
import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Combines the files of a spec into one self-contained document. Every other file goes under {@code x-parley-files},
 * and references are rewritten to point there, so the result does not depend on where the files were.
 */
public final class Bundle {
    private static final String FILES = "x-parley-files";

    private final Documents documents;
    private final Map<Document, String> names = new HashMap<>();
    private final Deque<Document> uncopied = new ArrayDeque<>();

    private Bundle(Documents documents) {
        this.documents = documents;
    }

    public static JsonNode of(OpenApi spec) {
        JsonNode bundled = new Bundle(spec.documents().quietCopy()).whole();
        // Parse it again at the depth at which it is stored, so that the hash matches what will be read back.
        byte[] stored = Json.compact(Json.array().add(bundled)).getBytes(UTF_8);
        return Json.parseFile(stored, "The copy of " + spec.name() + " as .json")
                .get(0);
    }

    private JsonNode whole() {
        ObjectNode root = (ObjectNode) copy(documents.root());
        ObjectNode files = root.get(FILES) instanceof ObjectNode earlier ? earlier : Json.object();
        for (Document file = uncopied.poll(); file != null; file = uncopied.poll()) {
            files.set(requireNonNull(names.get(file)), copy(file.root()));
        }
        return files.isEmpty() ? root : root.set(FILES, files);
    }

    private JsonNode copy(Node node) {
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
        return node.value().isTextual() && isReference(node) ? TextNode.valueOf(repointed(node)) : node.value();
    }

    private boolean isReference(Node text) {
        if (text.key().equals("$ref") || text.key().equals("$dynamicRef")) {
            return true;
        }
        Node parent = requireNonNull(text.parent());
        boolean isMapping = (text.key().equals("defaultMapping") && parent.key().equals("discriminator"))
                || (parent.key().equals("mapping")
                        && requireNonNull(parent.parent()).key().equals("discriminator"));
        return isMapping
                && !documents
                        .root()
                        .get("components")
                        .get("schemas")
                        .has(text.value().asText());
    }

    private String repointed(Node reference) {
        String text = reference.value().asText();
        boolean isInOwnFile = text.startsWith("#");
        // A dynamic reference can resolve to more than its first target, so it is kept.
        if ((isInOwnFile
                        && (isEntry(reference.document())
                                || (reference.key().equals("$dynamicRef") && !text.startsWith("#/"))))
                || text.contains("//json-schema.org/")) {
            return text;
        }
        try {
            Node target = reference.target();
            String file = isEntry(target.document()) ? "" : "/" + FILES + "/" + nameOf(target.document());
            return "#" + Percent.encode(file + target.pointer(), "/$:@");
        } catch (SpecFlaw leadsNowhere) {
            // Lint reports the broken reference. In the bundle it must not resolve to a location in the entry file.
            return isInOwnFile && !isEntry(reference.document()) ? "#/" + FILES + "/missing" : text;
        }
    }

    private boolean isEntry(Document file) {
        return file.equals(documents.root().document());
    }

    private String nameOf(Document file) {
        return names.computeIfAbsent(file, unnamed -> {
            uncopied.add(file);
            String address = Text.before(file.uri(), '?');
            String name = Percent.decode(address.substring(address.lastIndexOf('/') + 1))
                    .replaceAll("[^\\w.-]", "_");
            String free = name;
            for (int n = 2;
                    names.containsValue(free) || documents.root().get(FILES).has(free);
                    n++) {
                free = n + "-" + name;
            }
            return free;
        });
    }
}
