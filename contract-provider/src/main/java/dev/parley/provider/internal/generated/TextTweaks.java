package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Formats;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Schemas;
import java.util.ArrayList;
import java.util.List;

/** Mutations of strings: lengths at and just beyond each limit, and values that do not match the format or pattern. */
record TextTweaks(Site site, Schema schema, String value, long seed) {
    /** Specs use the largest int to mean "no limit", and servers limit the body size far below that. */
    private static final int LONGEST = 100_000;

    void addTo(List<Tweak> tweaks) {
        long least = schema.keywords().path("minLength").asLong(-1);
        long most = schema.keywords().path("maxLength").asLong(-1);
        if (least > 0 && least < LONGEST) {
            tweaks.add(Tweak.named("at its shortest", () -> ofLength((int) least)));
            // Servers treat an empty parameter or form field as missing.
            tweaks.add(
                    least == 1 && !site.isTyped()
                            ? Tweak.coercible("empty", "min-length", Tweak.texts(""))
                            : Tweak.invalid("too short", "min-length", () -> ofLength((int) least - 1)));
        }
        if (most >= 0 && most < LONGEST) {
            tweaks.add(Tweak.named("at its longest", () -> ofLength((int) most)));
            tweaks.add(Tweak.invalid("too long", "max-length", () -> ofLength((int) most + 1)));
            if (site.isTyped()) {
                tweaks.add(Tweak.valid(
                        "at its longest, in letters of two bytes",
                        () -> List.of(TextNode.valueOf("é".repeat((int) most)))));
            }
        }
        if (site.isTyped() && least <= 0 && schema.keywords().has("type")) {
            tweaks.add(Tweak.valid("empty", Tweak.texts("")));
        }
        addFormat(schema.keywords().path("format").asText(), tweaks);
        if (schema.keywords().has("pattern")) {
            int length = Math.max(1, value.length());
            tweaks.add(Tweak.invalid(
                    "outside its pattern",
                    "pattern",
                    Tweak.texts("x".repeat(length), "9".repeat(length), "~".repeat(length), "a b", "~")));
        }
    }

    private void addFormat(String format, List<Tweak> tweaks) {
        if (Formats.named(format).isEmpty()) {
            return;
        }
        tweaks.add(Tweak.invalid(
                "not in the format " + format, "format", Tweak.texts("not-valid", "not valid", "not valid (")));
        if (format.equals("date") || format.equals("date-time")) {
            tweaks.add(Tweak.invalid("in a 13th month", "format", Tweak.texts(value.replaceFirst("-\\d\\d-", "-13-"))));
        }
    }

    /**
     * Cuts or pads the current value at either end, which keeps most patterns and formats valid. Otherwise generates a
     * string.
     */
    private List<JsonNode> ofLength(int length) {
        String plain = value.isEmpty() || !value.chars().allMatch(c -> c < 128) ? "a" : value;
        int lack = length - plain.length();
        List<JsonNode> texts = new ArrayList<>((lack <= 0
                        ? Tweak.texts(plain.substring(0, length).replaceFirst(" $", "a"), plain.substring(-lack))
                        : Tweak.texts(
                                plain + plain.substring(plain.length() - 1).repeat(lack),
                                plain.substring(0, 1).repeat(lack) + plain))
                .get());
        if (schema.keywords().has("pattern") && texts.stream().noneMatch(schema::admits)) {
            ObjectNode exact =
                    Json.object().put("type", "string").put("minLength", length).put("maxLength", length);
            exact.set("pattern", schema.keywords().get("pattern"));
            Schema sized = new Schemas().at(schema.node().standIn(exact), Direction.REQUEST);
            texts.addAll(Tweaks.generated(site, List.of(sized), new Mode(seed, false, false)));
        }
        return texts;
    }
}
