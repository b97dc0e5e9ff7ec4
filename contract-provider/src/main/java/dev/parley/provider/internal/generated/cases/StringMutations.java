package dev.parley.provider.internal.generated.cases;

import static dev.parley.provider.internal.generated.cases.ValueMutation.coercible;
import static dev.parley.provider.internal.generated.cases.ValueMutation.invalid;
import static dev.parley.provider.internal.generated.cases.ValueMutation.namedInSpec;
import static dev.parley.provider.internal.generated.cases.ValueMutation.strings;
import static dev.parley.provider.internal.generated.cases.ValueMutation.valid;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.FormatValidators;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaCache;
import java.util.ArrayList;
import java.util.List;

/** Mutations of strings: lengths at and just beyond each limit, and values that do not match the format or pattern. */
record StringMutations(RequestValueLocation location, Schema schema, String value, long seed) {
    /** Specs use the largest int to mean "no limit", and servers limit the body size far below that. */
    private static final int MAX_LENGTH = 100_000;

    void addTo(List<ValueMutation> mutations) {
        long min = schema.keywords().path("minLength").asLong(-1);
        long max = schema.keywords().path("maxLength").asLong(-1);
        if (min > 0 && min < MAX_LENGTH) {
            mutations.add(namedInSpec("at its shortest", () -> ofLength((int) min)));
            // Servers treat an empty parameter or form field as missing.
            mutations.add(
                    min == 1 && !location.isInJsonBody()
                            ? coercible("empty", "min-length", strings(""))
                            : invalid("too short", "min-length", () -> ofLength((int) min - 1)));
        }
        if (max >= 0 && max < MAX_LENGTH) {
            mutations.add(namedInSpec("at its longest", () -> ofLength((int) max)));
            mutations.add(invalid("too long", "max-length", () -> ofLength((int) max + 1)));
            if (location.isInJsonBody()) {
                mutations.add(valid("at its longest, in letters of two bytes", strings("é".repeat((int) max))));
            }
        }
        if (location.isInJsonBody() && min <= 0 && schema.keywords().has("type")) {
            mutations.add(valid("empty", strings("")));
        }
        addFormat(schema.keywords().path("format").asText(), mutations);
        if (schema.keywords().has("pattern")) {
            int length = Math.max(1, value.length());
            String[] candidates = {"x".repeat(length), "9".repeat(length), "~".repeat(length), "a b", "~"};
            mutations.add(invalid("outside its pattern", "pattern", strings(candidates)));
        }
    }

    private void addFormat(String format, List<ValueMutation> mutations) {
        if (FormatValidators.forName(format).isEmpty()) {
            return;
        }
        mutations.add(
                invalid("not in the format " + format, "format", strings("not-valid", "not valid", "not valid (")));
        if (format.equals("date") || format.equals("date-time")) {
            mutations.add(invalid("in a 13th month", "format", strings(value.replaceFirst("-\\d\\d-", "-13-"))));
        }
    }

    /** Cuts or pads the value at either end, which keeps most patterns and formats valid. Otherwise generates one. */
    private List<JsonNode> ofLength(int length) {
        String ascii = value.isEmpty() || !value.chars().allMatch(c -> c < 128) ? "a" : value;
        int missing = length - ascii.length();
        List<JsonNode> texts = new ArrayList<>();
        if (missing <= 0) {
            texts.add(TextNode.valueOf(ascii.substring(0, length).replaceFirst(" $", "a")));
            texts.add(TextNode.valueOf(ascii.substring(-missing)));
        } else {
            texts.add(
                    TextNode.valueOf(ascii + ascii.substring(ascii.length() - 1).repeat(missing)));
            texts.add(TextNode.valueOf(ascii.substring(0, 1).repeat(missing) + ascii));
        }
        if (schema.keywords().has("pattern") && texts.stream().noneMatch(schema::allows)) {
            ObjectNode exact =
                    Json.object().put("type", "string").put("minLength", length).put("maxLength", length);
            exact.set("pattern", schema.keywords().get("pattern"));
            Schema sized = new SchemaCache().at(schema.node().withValue(exact), MessageDirection.REQUEST);
            texts.addAll(ValueMutationFactory.generateValue(
                    location, List.of(sized), new GenerationMode(seed, false, false)));
        }
        return texts;
    }
}
