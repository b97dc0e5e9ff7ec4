package dev.parley.analysis.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Small specs to compare. Fragments are YAML. */
final class DiffTestSpecs {
    private DiffTestSpecs() {}

    static JsonNode yaml(String fragment) {
        return Json.parseFile(("it: " + fragment).getBytes(UTF_8), "fragment.yaml")
                .get("it");
    }

    /** One operation that accepts this body, and another that returns it. */
    static Spec withBody(JsonNode schema, JsonNode components) {
        return Spec.parse("""
                {"openapi": "3.1.0", "info": {"version": "1.0.0"}, "components": {"schemas": %2$s}, "paths": {"/it": {
                  "post": {"operationId": "take", "requestBody": {"content": {"application/json": {"schema": %1$s}}}},
                  "get": {"operationId": "give", "responses": {"200": {"content": {"application/json": {"schema": %1$s}}}}}}}}
                """.formatted(Json.compact(schema), Json.compact(components)));
    }

    static Schema body(Spec spec) {
        return OpenApiSpec.of(spec)
                .operation("take")
                .requestBody()
                .orElseThrow()
                .contents()
                .get(0)
                .schema();
    }

    /** The changes to one operation that are not safe. */
    static List<Change> unsafeChanges(Diff diff, String operation) {
        return diff.changes().stream()
                .filter(change -> change.level() != Change.Level.SAFE
                        && change.operation().equals(Optional.of(operation)))
                .toList();
    }

    /** Such as "breaking request-enum, safe parameter-added", without the check of the version. */
    static String summary(Diff diff) {
        return diff.changes().stream()
                .filter(change -> !change.code().equals("version-not-bumped"))
                .map(change -> change.level().name().toLowerCase(Locale.ROOT) + " " + change.code())
                .collect(Collectors.joining(", "));
    }
}
