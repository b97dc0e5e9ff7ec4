package dev.parley.manifest.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.Lazy;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** The JSON Schema of the manifest format. It validates the structure of a manifest. */
public final class ManifestSchema {
    private static final String FILE = "manifest.schema.json";
    private static final Lazy<Schema> SCHEMA = new Lazy<>(() -> builtIn(FILE));

    /**
     * A schema violation with its location and message. The keyword is the schema keyword, or {@code conflict} for
     * fields that exclude each other.
     */
    public record Flaw(String keyword, Node node, String message) {}

    private ManifestSchema() {}

    /** Returns a copy of the schema. */
    public static JsonNode json() {
        return SCHEMA.get().node().value().deepCopy();
    }

    /** Loads a schema from the resources of this package. */
    public static Schema builtIn(String file) {
        return BundleDocuments.schema(new MemoryFiles("parley", Map.of(file, bytes(file))), file);
    }

    public static List<Flaw> flaws(Node root) {
        JsonNode version = root.value().path("pactoVersion");
        if (version.isTextual() && !version.textValue().equals("1.0")) {
            // Otherwise each field of the other version would be reported, and the real cause would be hidden.
            return List.of(new Flaw(
                    "enum",
                    root.get("pactoVersion"),
                    "Parley reads version \"1.0\" of the manifest format, and this is " + Json.brief(version) + "."));
        }
        return SCHEMA.get().check(root.value()).stream()
                .map(mismatch -> flaw(root, mismatch))
                .toList();
    }

    static void require(Node root) {
        List<Flaw> flaws = flaws(root);
        if (!flaws.isEmpty()) {
            throw new ParleyException(flaws.get(0).node().location() + ": "
                    + flaws.get(0).message()
                    + (flaws.size() > 1 ? " `parley lint` shows this and " + (flaws.size() - 1) + " more." : ""));
        }
    }

    private static Flaw flaw(Node root, Mismatch mismatch) {
        Node node = Misfits.node(root, mismatch);
        List<String> place = Text.split(mismatch.schema().node().pointer(), "/");
        int rule = place.indexOf("dependentSchemas");
        if (rule >= 0) {
            return new Flaw(
                    "conflict",
                    node,
                    Misfits.place(mismatch) + " cannot be used together with \"" + place.get(rule + 1)
                            + "\". Keep one of them.");
        }
        String other = !place.contains("else")
                ? ""
                : place.contains("scaling") ? " Or give \"replicas\"." : " Or give \"ref\".";
        boolean wantsQuotes = mismatch.value().isNumber()
                && (node.key().equals("pactoVersion")
                        || mismatch.schema().shape().types().contains("string"));
        return new Flaw(
                mismatch.keyword(),
                node,
                Misfits.sentence(mismatch, true) + other + (wantsQuotes ? " Put it in quotes." : ""));
    }

    private static byte[] bytes(String file) {
        try (InputStream in = requireNonNull(ManifestSchema.class.getResourceAsStream(file))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
