package dev.parley.manifest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.BundledResources;
import dev.parley.internal.Lazy;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.InMemoryBundleFiles;
import java.util.List;
import java.util.Map;

/** The JSON Schema of the manifest format. It validates the structure of a manifest. */
public final class ManifestSchema {
    private static final String FILE = "manifest.schema.json";
    private static final Lazy<Schema> SCHEMA = new Lazy<>(() -> loadResource(FILE));

    /** A schema violation. Its keyword is the schema's, or {@code conflict} for fields that exclude each other. */
    public record StructureError(String keyword, SpecNode node, String message) {}

    private ManifestSchema() {}

    /** Returns a copy of the schema. */
    public static JsonNode json() {
        return SCHEMA.get().node().value().deepCopy();
    }

    /** Loads a schema from the resources of this package. */
    public static Schema loadResource(String file) {
        Map<String, byte[]> files = Map.of(file, BundledResources.bytes(ManifestSchema.class, file));
        return BundleFileParser.readSchema(new InMemoryBundleFiles("parley", files), file);
    }

    public static List<StructureError> validate(SpecNode root) {
        JsonNode version = root.value().path("pactoVersion");
        if (version.isTextual() && !version.textValue().equals("1.0")) {
            // Otherwise each field of the other version would be reported, and the real cause would be hidden.
            String message = "Parley reads version \"1.0\" of the manifest format, and this is ";
            return List.of(
                    new StructureError("enum", root.get("pactoVersion"), message + Json.abbreviate(version) + "."));
        }
        return SCHEMA.get().validate(root.value()).stream()
                .map(mismatch -> toError(root, mismatch))
                .toList();
    }

    static void requireValid(SpecNode root) {
        List<StructureError> errors = validate(root);
        if (!errors.isEmpty()) {
            StructureError first = errors.get(0);
            String more = errors.size() > 1 ? " `parley lint` shows this and " + (errors.size() - 1) + " more." : "";
            throw new ParleyException(first.node().location() + ": " + first.message() + more);
        }
    }

    private static StructureError toError(SpecNode root, SchemaMismatch mismatch) {
        SpecNode node = root.at(mismatch.path());
        List<String> pointer = Text.split(mismatch.schema().node().pointer(), "/");
        int rule = pointer.indexOf("dependentSchemas");
        if (rule >= 0) {
            String conflict = " cannot be used together with \"" + pointer.get(rule + 1) + "\". Keep one of them.";
            return new StructureError("conflict", node, ManifestErrorMessages.location(mismatch) + conflict);
        }
        String alternative = !pointer.contains("else")
                ? ""
                : pointer.contains("scaling") ? " Or give \"replicas\"." : " Or give \"ref\".";
        boolean needsQuotes = mismatch.value().isNumber()
                && (node.key().equals("pactoVersion")
                        || mismatch.schema().shape().types().contains("string"));
        String message = ManifestErrorMessages.describe(mismatch, true) + alternative;
        return new StructureError(mismatch.keyword(), node, message + (needsQuotes ? " Put it in quotes." : ""));
    }
}
