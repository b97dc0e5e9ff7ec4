package dev.parley.manifest.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.internal.Lazy;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.ManifestSchema;
import dev.parley.manifest.internal.Misfits;
import dev.parley.manifest.internal.Reference;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The changes that an author requests for a manifest, in simpler terms than the manifest format. Anything that it does
 * not mention stays unchanged.
 */
public final class Intent {
    private static final Lazy<Schema> SCHEMA = new Lazy<>(() -> ManifestSchema.builtIn("intent.schema.json"));

    private final JsonNode wanted;

    private Intent(JsonNode wanted) {
        this.wanted = wanted;
    }

    /**
     * Returns a copy of the JSON Schema for the input of {@link #of}. It has no references, so it can be embedded in a
     * tool's input schema.
     */
    public static ObjectNode schema() {
        return SCHEMA.get().node().value().deepCopy();
    }

    /** Throws {@link ParleyException} if the input does not conform to {@link #schema()}. */
    public static Intent of(JsonNode wanted) {
        List<Mismatch> mismatches = SCHEMA.get().check(wanted);
        if (!mismatches.isEmpty()) {
            throw new ParleyException(Misfits.sentences(mismatches));
        }
        return new Intent(wanted.deepCopy());
    }

    boolean has(String field) {
        return wanted.has(field);
    }

    void applyTo(YamlText yaml, Manifest before) {
        put(yaml, wanted.path("name"), "service", "name");
        put(yaml, wanted.path("version"), "service", "version");
        // If the owner is an object, only its team changes, so that its contacts are kept.
        boolean isTeam = yaml.get(List.of("service", "owner")).isObject()
                && wanted.path("owner").isTextual();
        put(
                yaml,
                wanted.path("owner"),
                isTeam ? new String[] {"service", "owner", "team"} : new String[] {"service", "owner"});
        Function<JsonNode, String> dependencyName = entry ->
                entry.path("name").asText(new Reference(entry.path("ref").asText(), before.root()).name());
        new Entries(yaml, "interfaces", entry -> entry.path("name").asText())
                .change(wanted.path("removeInterfaces"), wanted.path("addInterfaces"));
        new Entries(yaml, "dependencies", dependencyName)
                .change(wanted.path("removeDependencies"), wanted.path("addDependencies"));
        applyRuntime(yaml);
        applyScaling(yaml);
        // Removals come last, because a section that becomes empty would lose its position and its comments.
        wanted.path("metadata").properties().stream()
                .sorted(Comparator.comparing(entry -> entry.getValue().isNull()))
                .forEach(entry -> put(yaml, entry.getValue(), "metadata", entry.getKey()));
    }

    private void applyRuntime(YamlText yaml) {
        boolean isMentioned = Stream.of(
                        "workload",
                        "storesData",
                        "survivesRestart",
                        "sharedBetweenInstances",
                        "dataCriticality",
                        "health",
                        "metrics")
                .anyMatch(wanted::hasNonNull);
        if (isMentioned) {
            JsonNode old = yaml.get(List.of("runtime"));
            String workload =
                    wanted.path("workload").asText(old.path("workload").asText("service"));
            put(yaml, TextNode.valueOf(workload), "runtime", "workload");
            merge(yaml, state(old.path("state")), List.of("runtime", "state"));
        }
        merge(yaml, wanted.path("health"), List.of("runtime", "health"));
        merge(yaml, wanted.path("metrics"), List.of("runtime", "metrics"));
    }

    /**
     * A contradiction, such as a service that stores no data but keeps it across restarts, is written as requested.
     * Lint then reports it.
     */
    private ObjectNode state(JsonNode old) {
        String type = old.path("type").asText("stateless");
        boolean isImplied = wanted.path("survivesRestart").asBoolean()
                || wanted.path("sharedBetweenInstances").asBoolean();
        boolean stores = wanted.path("storesData").asBoolean(isImplied || !type.equals("stateless"));
        JsonNode kept = stores || !wanted.has("storesData") ? old.path("persistence") : MissingNode.getInstance();
        boolean survives = wanted.path("survivesRestart")
                .asBoolean(kept.path("durability").asText().equals("persistent"));
        boolean isShared = wanted.path("sharedBetweenInstances")
                .asBoolean(kept.path("scope").asText().equals("shared"));
        ObjectNode state = Json.object().put("type", !stores ? "stateless" : type.equals("hybrid") ? type : "stateful");
        state.putObject("persistence")
                .put("scope", isShared ? "shared" : "local")
                .put("durability", survives ? "persistent" : "ephemeral");
        return state.put(
                "dataCriticality",
                wanted.path("dataCriticality")
                        .asText(old.path("dataCriticality").asText(survives ? "medium" : "low")));
    }

    /** If only one bound is given, the other keeps its old value, or the old number of replicas. */
    private void applyScaling(YamlText yaml) {
        JsonNode scaling = wanted.path("scaling");
        JsonNode replicas = yaml.get(List.of("scaling", "replicas"));
        if (scaling.has("replicas")) {
            put(yaml, scaling, "scaling");
        } else if (!scaling.isEmpty() && replicas.isNumber()) {
            put(
                    yaml,
                    Json.object()
                            .<ObjectNode>set("min", replicas)
                            .<ObjectNode>set("max", replicas)
                            .setAll((ObjectNode) scaling),
                    "scaling");
        } else {
            merge(yaml, scaling, List.of("scaling"));
        }
    }

    static void merge(YamlText yaml, JsonNode fields, List<String> path) {
        if (fields.isNull()) {
            yaml.remove(path);
        }
        fields.properties().forEach(field -> yaml.set(YamlText.below(path, field.getKey()), field.getValue()));
    }

    private static void put(YamlText yaml, JsonNode value, String... path) {
        if (value.isNull()) {
            yaml.remove(List.of(path));
        } else if (!value.isMissingNode()) {
            yaml.set(List.of(path), value);
        }
    }
}
