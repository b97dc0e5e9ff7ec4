package dev.parley.interop.internal.infer.drift;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.YamlEditor;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.TextFiles;
import dev.parley.interop.internal.infer.openapi.SpecInferenceOptions;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The result of merging drift into a spec.
 *
 * @param found the drift before the merge, with the line numbers of the original spec
 * @param remaining the drift that the merge did not fix
 * @param yamlText the merged spec with the formatting and comments of the original, if that was YAML and they could be
 *     kept
 */
public record DriftMergeResult(
        List<SpecDrift> found,
        List<SpecDrift> stale,
        List<SpecDrift> remaining,
        JsonNode tree,
        Optional<String> yamlText) {
    /** One fix can reveal more drift. For example, a new status reveals its fields. */
    private static final int MAX_ROUNDS = 6;

    /** Merges the drift. This changes the spec's tree, so the spec must have been loaded only for this call. */
    public static DriftMergeResult of(
            OpenApiSpec spec, Optional<Path> file, RecordedApiTraffic traffic, SpecInferenceOptions options) {
        Optional<String> text = file.map(TextFiles::read);
        Predicate<String> isOpenApi3 = original ->
                Json.parseFile(original.getBytes(UTF_8), spec.name()).has("openapi");
        if (spec.isSwagger() || !text.stream().allMatch(isOpenApi3)) {
            throw new ParleyException(
                    spec.name() + " is not OpenAPI 3, which a merge requires. Run `parley convert` on it first.");
        }
        JsonNode tree = spec.documents().root().value();
        SpecDriftDetector detector = new SpecDriftDetector(spec, traffic, options);
        List<SpecDrift> found = detector.observedDrift();
        List<SpecDrift> stale = detector.staleDrift();

        for (int round = 0; round < MAX_ROUNDS; round++) {
            JsonNode before = tree.deepCopy();
            detector.applyFixes();
            if (tree.equals(before)) {
                break;
            }
            detector = new SpecDriftDetector(new OpenApiSpec(spec.documents().quietCopy()), traffic, options);
        }
        // The edits have moved lines, so remaining drift keeps the line numbers at which it was first found.
        Map<List<Object>, SpecDrift> firstFound = new HashMap<>();
        found.forEach(drift -> firstFound.putIfAbsent(identity(drift), drift));
        List<SpecDrift> remaining = detector.observedDrift().stream()
                .map(drift -> firstFound.getOrDefault(identity(drift), drift))
                .toList();
        Optional<String> edited = text.filter(yaml -> !yaml.stripLeading().startsWith("{"))
                .map(yaml -> yaml.endsWith("\n") ? yaml : yaml + "\n")
                .flatMap(yaml -> YamlEditor.edit(yaml, (ObjectNode) tree, YamlEditor.RemovedComments.KEEP));
        return new DriftMergeResult(found, stale, remaining, tree, edited);
    }

    private static List<Object> identity(SpecDrift drift) {
        return List.of(drift.kind(), drift.operation(), drift.element());
    }
}
