package dev.parley.interop.internal.infer.drift;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.TextFiles;
import dev.parley.interop.internal.infer.openapi.Preferences;
import dev.parley.interop.internal.infer.traffic.Traffic;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The result of merging drift into a spec.
 *
 * @param found the drift before the merge, with the line numbers of the original spec
 * @param remaining the drift that the merge did not fix
 * @param yamlText the merged spec with the formatting and comments of the original, if that was YAML and they could be
 *     kept
 */
public record Merge(List<Drift> found, List<Drift> stale, List<Drift> left, JsonNode tree, Optional<String> text) {
    /** One fix can reveal more drift. For example, a new status reveals its fields. */
    private static final int MOST_ROUNDS = 6;

    /** Merges the drift. This changes the spec's tree, so the spec must have been loaded only for this call. */
    public static Merge of(OpenApi spec, Optional<Path> file, Traffic traffic, Preferences preferences) {
        Optional<String> text = file.map(TextFiles::read);
        if (spec.isSwagger()
                || text.filter(own -> !Json.parseFile(own.getBytes(UTF_8), spec.name())
                                .has("openapi"))
                        .isPresent()) {
            throw new ParleyException(
                    spec.name() + " is not OpenAPI 3, which a merge requires. Run `parley convert` on it first.");
        }
        JsonNode tree = spec.documents().root().value();
        Survey survey = new Survey(spec, traffic, preferences);
        List<Drift> found = survey.shown();
        List<Drift> stale = survey.stale();

        for (int round = 0; round < MOST_ROUNDS; round++) {
            JsonNode before = tree.deepCopy();
            survey.mend();
            if (tree.equals(before)) {
                break;
            }
            survey = new Survey(new OpenApi(spec.documents().quietCopy()), traffic, preferences);
        }
        // The edits have moved lines, so remaining drift keeps the line numbers at which it was first found.
        List<Drift> left = survey.shown().stream()
                .map(drift -> found.stream()
                        .filter(first -> isSame(first, drift))
                        .findFirst()
                        .orElse(drift))
                .toList();
        return new Merge(found, stale, left, tree, text.flatMap(own -> YamlSplice.of(own, tree)));
    }

    private static boolean isSame(Drift one, Drift other) {
        return one.kind() == other.kind()
                && one.operation().equals(other.operation())
                && one.where().equals(other.where());
    }
}
