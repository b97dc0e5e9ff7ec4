package dev.parley.manifest.internal.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.manifest.internal.ConfigurationSchemaResolver;
import dev.parley.manifest.internal.ManifestPolicyChecker;
import dev.parley.manifest.internal.ManifestSchema;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.InMemoryBundleFiles;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds its manifests from the schema, so a field that is added there fails here until the diff reports it. */
class EveryFieldTest {
    private static final Schema SCHEMA = ManifestSchema.loadResource("manifest.schema.json");

    /** Between them, the two forms have every field. */
    private static final List<Set<String>> LEFT_OUT = List.of(
            Set.of("configurations", "policies", "replicas", "configuration/ref", "policy/ref"),
            Set.of("configuration", "policy", "min", "max", "configurations/ref", "policies/ref"),
            Set.of("configurations", "policies", "replicas", "schema", "values"),
            Set.of("configuration", "policy", "replicas", "schema", "values"));

    @TempDir
    Path dir;

    @Test
    void noFieldCanChangeComeOrGoUnreported() {
        Set<String> tried = new TreeSet<>();
        for (Set<String> leftOut : LEFT_OUT) {
            JsonNode whole = sample(SCHEMA.shape(), "", leftOut);
            assertThat(changes(whole, whole)).isEmpty();
            vary(whole, SCHEMA.shape(), "", tried);
        }
        Set<String> all = new TreeSet<>();
        addFields(sample(SCHEMA.shape(), "", Set.of()), "", all);
        all.remove("/pactoVersion"); // It has but one value.
        assertThat(tried).containsAll(all).hasSizeGreaterThan(60);
    }

    private void vary(JsonNode whole, SchemaShape shape, String pointer, Set<String> tried) {
        if (whole.at(pointer).isArray()) {
            vary(whole, shape.item(0), pointer + "/0", tried);
        }
        for (Map.Entry<String, JsonNode> member : whole.at(pointer).properties()) {
            String field = pointer + "/" + member.getKey();
            SchemaShape inner = shape.property(member.getKey());
            for (JsonNode other : others(member.getValue(), inner)) {
                JsonNode changed = whole.deepCopy();
                ObjectNode holder = (ObjectNode) changed.at(pointer);
                holder.set(member.getKey(), other);
                if (other.isMissingNode()) {
                    holder.remove(member.getKey());
                }
                if (SCHEMA.allows(changed)) {
                    assertThat(changes(whole, changed))
                            .as("%s to %s", field, other)
                            .isNotEmpty();
                    assertThat(changes(changed, whole))
                            .as("%s from %s", field, other)
                            .isNotEmpty();
                    tried.add(field);
                }
            }
            vary(whole, inner, field, tried);
        }
    }

    private static List<JsonNode> others(JsonNode value, SchemaShape shape) {
        return Stream.concat(
                        shape.allowedValues().stream(),
                        Stream.of(
                                MissingNode.getInstance(),
                                TextNode.valueOf("b"),
                                IntNode.valueOf(2),
                                BooleanNode.FALSE))
                .filter(other -> !other.equals(value))
                .toList();
    }

    /** No value is its field's default, since leaving such a one out is no change. */
    private static JsonNode sample(SchemaShape shape, String name, Set<String> leftOut) {
        if (!shape.allowedValues().isEmpty()) {
            return shape.allowedValues().get(0);
        }
        if (shape.mayBe("array")) {
            return Json.array().add(sample(shape.item(0), name, leftOut));
        }
        if (!shape.mayBe("object")) {
            return shape.mayBe("integer")
                    ? IntNode.valueOf(1)
                    : shape.mayBe("boolean") ? BooleanNode.TRUE : TextNode.valueOf("a");
        }
        ObjectNode object = shape.propertyNames().isEmpty() ? Json.object().put("free", "a") : Json.object();
        shape.propertyNames().stream()
                .filter(key -> !leftOut.contains(key) && !leftOut.contains(name + "/" + key))
                .forEach(key -> object.set(key, sample(shape.property(key), key, leftOut)));
        return object;
    }

    private static void addFields(JsonNode value, String pointer, Set<String> all) {
        if (value.isValueNode()) {
            all.add(pointer);
        } else if (value.isArray()) {
            addFields(value.get(0), pointer + "/0", all);
        }
        value.properties().forEach(member -> addFields(member.getValue(), pointer + "/" + member.getKey(), all));
    }

    /** All files and sibling bundles are equal, so that only the field itself can be the cause. */
    private List<?> changes(JsonNode old, JsonNode now) {
        byte[] empty = "{}".getBytes(UTF_8);
        Function<JsonNode, ServiceManifest> bundle = tree -> ServiceManifest.read(new InMemoryBundleFiles(
                UUID.randomUUID().toString(),
                Map.of(
                        "pacto.yaml",
                        Json.compact(tree).getBytes(UTF_8),
                        "a",
                        empty,
                        "b",
                        empty,
                        ManifestPolicyChecker.SHARED_SCHEMA_PATH,
                        empty,
                        ConfigurationSchemaResolver.SHARED_SCHEMA_PATH,
                        empty)));
        ServiceManifest neighbour = bundle.apply(
                Json.parse("{\"pactoVersion\": \"1.0\", \"service\": {\"name\": \"other\", \"version\": \"1\"}}"));
        return ManifestDiff.between(
                        bundle.apply(old),
                        bundle.apply(now),
                        (ref, from) -> neighbour,
                        new FolderStore(dir),
                        LocalDate.EPOCH,
                        Optional.empty())
                .changes();
    }
}
