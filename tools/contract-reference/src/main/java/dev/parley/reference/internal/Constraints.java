package dev.parley.reference.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Text;
import dev.parley.reference.internal.page.Line;
import dev.parley.reference.internal.page.Prose;
import java.util.ArrayList;
import java.util.List;

/** Describes a schema's constraints, other than its type, as text. */
final class Constraints {
    private static final int MOST_VALUES = 40;
    private static final List<String> WORDING = List.of(
            "const=Always ",
            "minimum=At least ",
            "exclusiveMinimum=Above ",
            "maximum=At most ",
            "exclusiveMaximum=Below ",
            "multipleOf=A multiple of ",
            "minLength=Length at least ",
            "maxLength=Length at most ",
            "pattern=Matches ",
            "minItems=Items at least ",
            "maxItems=Items at most ",
            "minProperties=Fields at least ",
            "maxProperties=Fields at most ",
            "default=Default ");
    private static final List<String> FLAGS =
            List.of("uniqueItems=No item twice.", "readOnly=Only in responses.", "writeOnly=Only in requests.");

    private Constraints() {}

    /** Returns the description, followed by the constraints as short sentences. */
    static Line after(String description, Schema schema) {
        JsonNode keywords = schema.keywords();
        List<Line> sentences = new ArrayList<>();
        JsonNode allowed = keywords.has("enum")
                ? keywords.path("enum")
                : schema.child("items")
                        .map(items -> items.keywords().path("enum"))
                        .orElse(MissingNode.getInstance());
        if (!allowed.isEmpty()) {
            sentences.add(Line.text(keywords.has("enum") ? "One of " : "Each is one of ")
                    .plus(Line.join(
                            ", ",
                            Json.values(allowed)
                                    .limit(MOST_VALUES)
                                    .map(Constraints::value)
                                    .toList()))
                    .plus(allowed.size() > MOST_VALUES ? " and " + (allowed.size() - MOST_VALUES) + " more." : "."));
        }
        WORDING.stream()
                .filter(row -> keywords.has(Text.before(row, '=')))
                .forEach(row -> sentences.add(Line.text(Text.after(row, '='))
                        .plus(value(keywords.path(Text.before(row, '='))))
                        .plus(".")));
        FLAGS.stream()
                .filter(row -> keywords.has(Text.before(row, '=')))
                .forEach(row -> sentences.add(Line.text(Text.after(row, '='))));
        schema.discriminator()
                .ifPresent(tag -> sentences.add(Line.text("Discriminated by ")
                        .plus(Line.code(tag.property()))
                        .plus(".")));
        String text = description.strip();
        boolean needsStop =
                !sentences.isEmpty() && !text.isEmpty() && Character.isLetterOrDigit(text.charAt(text.length() - 1));
        sentences.add(0, Prose.line(needsStop ? text + "." : text));
        return Line.join(" ", sentences);
    }

    private static Line value(JsonNode value) {
        return Line.code(Json.text(value).isBlank() ? Json.compact(value) : Json.text(value));
    }
}
