package dev.parley.manifest.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.internal.Lazy;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.manifest.internal.BundleReference;
import dev.parley.manifest.internal.ManifestErrorMessages;
import dev.parley.manifest.internal.ManifestSchema;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The changes that an author requests, in simpler terms than the manifest format. Everything else stays as it is. */
public record ManifestEditRequest(JsonNode requested) {
    private static final Lazy<Schema> SCHEMA = new Lazy<>(() -> ManifestSchema.loadResource("intent.schema.json"));

    private static final List<String> RUNTIME_FIELDS = List.of(
            "workload",
            "storesData",
            "survivesRestart",
            "sharedBetweenInstances",
            "dataCriticality",
            "health",
            "metrics");

    /** Throws {@link ParleyException} if the input does not conform to {@link #schema()}. */
    public ManifestEditRequest {
        List<SchemaMismatch> mismatches = SCHEMA.get().validate(requested);
        if (!mismatches.isEmpty()) {
            throw new ParleyException(ManifestErrorMessages.describeAll(mismatches));
        }
        requested = requested.deepCopy();
    }

    /** Returns a copy of the input's schema. It has no references, so a tool's input schema can embed it. */
    public static ObjectNode schema() {
        return SCHEMA.get().node().value().deepCopy();
    }

    void applyTo(EditableManifest yaml, ServiceManifest before) {
        put(yaml, requested.path("name"), "service", "name");
        put(yaml, requested.path("version"), "service", "version");
        // If the owner is an object, only its team changes, so that its contacts are kept.
        JsonNode owner = requested.path("owner");
        if (owner.isTextual() && yaml.get(List.of("service", "owner")).isObject()) {
            put(yaml, owner, "service", "owner", "team");
        } else {
            put(yaml, owner, "service", "owner");
        }
        Function<JsonNode, String> dependencyName = entry ->
                entry.path("name").asText(new BundleReference(entry.path("ref").asText(), before.root()).name());
        new ManifestListEditor(yaml, "interfaces", entry -> entry.path("name").asText())
                .apply(requested.path("removeInterfaces"), requested.path("addInterfaces"));
        new ManifestListEditor(yaml, "dependencies", dependencyName)
                .apply(requested.path("removeDependencies"), requested.path("addDependencies"));
        applyRuntime(yaml);
        applyScaling(yaml);
        // Removals come last, because a section that becomes empty would lose its position and its comments.
        requested.path("metadata").properties().stream()
                .sorted(Comparator.comparing(entry -> entry.getValue().isNull()))
                .forEach(entry -> put(yaml, entry.getValue(), "metadata", entry.getKey()));
    }

    private void applyRuntime(EditableManifest yaml) {
        if (RUNTIME_FIELDS.stream().anyMatch(requested::hasNonNull)) {
            JsonNode old = yaml.get(List.of("runtime"));
            String workload =
                    requested.path("workload").asText(old.path("workload").asText("service"));
            put(yaml, TextNode.valueOf(workload), "runtime", "workload");
            yaml.merge(buildState(old.path("state")), List.of("runtime", "state"));
        }
        yaml.merge(requested.path("health"), List.of("runtime", "health"));
        yaml.merge(requested.path("metrics"), List.of("runtime", "metrics"));
    }

    /** A contradiction, such as no data that survives restarts, is written as requested. Lint then reports it. */
    private ObjectNode buildState(JsonNode old) {
        String type = old.path("type").asText("stateless");
        JsonNode survivesRestart = requested.path("survivesRestart");
        JsonNode shared = requested.path("sharedBetweenInstances");
        boolean isImplied = survivesRestart.asBoolean() || shared.asBoolean();
        boolean stores = requested.path("storesData").asBoolean(isImplied || !type.equals("stateless"));
        JsonNode kept = stores || !requested.has("storesData") ? old.path("persistence") : MissingNode.getInstance();
        boolean survives = survivesRestart.asBoolean(
                "persistent".equals(kept.path("durability").asText()));
        boolean isShared = shared.asBoolean("shared".equals(kept.path("scope").asText()));
        ObjectNode state = Json.object().put("type", !stores ? "stateless" : type.equals("hybrid") ? type : "stateful");
        state.putObject("persistence")
                .put("scope", isShared ? "shared" : "local")
                .put("durability", survives ? "persistent" : "ephemeral");
        String criticality = old.path("dataCriticality").asText(survives ? "medium" : "low");
        return state.put("dataCriticality", requested.path("dataCriticality").asText(criticality));
    }

    /** If only one bound is given, the other keeps its old value, or the old number of replicas. */
    private void applyScaling(EditableManifest yaml) {
        JsonNode scaling = requested.path("scaling");
        JsonNode replicas = yaml.get(List.of("scaling", "replicas"));
        if (scaling.has("replicas")) {
            put(yaml, scaling, "scaling");
        } else if (!scaling.isEmpty() && replicas.isNumber()) {
            ObjectNode bounds = Json.object().<ObjectNode>set("min", replicas).set("max", replicas);
            put(yaml, bounds.setAll((ObjectNode) scaling), "scaling");
        } else {
            yaml.merge(scaling, List.of("scaling"));
        }
    }

    private static void put(EditableManifest yaml, JsonNode value, String... path) {
        if (value.isNull()) {
            yaml.remove(List.of(path));
        } else if (!value.isMissingNode()) {
            yaml.set(List.of(path), value);
        }
    }
}
