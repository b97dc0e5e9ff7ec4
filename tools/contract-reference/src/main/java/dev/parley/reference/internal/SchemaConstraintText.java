package dev.parley.reference.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Text;
import dev.parley.reference.internal.page.MarkdownDescriptionParser;
import dev.parley.reference.internal.page.StyledText;
import java.util.ArrayList;
import java.util.List;

/** Describes a schema's constraints, other than its type, as text. */
final class SchemaConstraintText {
    private static final int MAX_VALUES_SHOWN = 40;
    private static final List<String> KEYWORD_LABELS = List.of(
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
    private static final List<String> FLAG_LABELS =
            List.of("uniqueItems=No item twice.", "readOnly=Only in responses.", "writeOnly=Only in requests.");

    private SchemaConstraintText() {}

    /** Returns the description, followed by the constraints as short sentences. */
    static StyledText describe(String description, Schema schema) {
        JsonNode keywords = schema.keywords();
        List<StyledText> sentences = new ArrayList<>();
        JsonNode allowed = keywords.has("enum")
                ? keywords.path("enum")
                : schema.child("items")
                        .map(items -> items.keywords().path("enum"))
                        .orElse(MissingNode.getInstance());
        if (!allowed.isEmpty()) {
            sentences.add(StyledText.text(keywords.has("enum") ? "One of " : "Each is one of ")
                    .plus(StyledText.join(
                            ", ",
                            Json.values(allowed)
                                    .limit(MAX_VALUES_SHOWN)
                                    .map(SchemaConstraintText::value)
                                    .toList()))
                    .plus(Text.andMore(" ", allowed.size() - MAX_VALUES_SHOWN) + "."));
        }
        KEYWORD_LABELS.stream()
                .filter(row -> keywords.has(Text.before(row, '=')))
                .forEach(row -> sentences.add(StyledText.text(Text.after(row, '='))
                        .plus(value(keywords.path(Text.before(row, '='))))
                        .plus(".")));
        FLAG_LABELS.stream()
                .filter(row -> keywords.has(Text.before(row, '=')))
                .forEach(row -> sentences.add(StyledText.text(Text.after(row, '='))));
        schema.discriminator()
                .ifPresent(tag -> sentences.add(StyledText.text("Discriminated by ")
                        .plus(StyledText.code(tag.property()))
                        .plus(".")));
        String text = description.strip();
        boolean needsPeriod =
                !sentences.isEmpty() && !text.isEmpty() && Character.isLetterOrDigit(text.charAt(text.length() - 1));
        sentences.add(0, MarkdownDescriptionParser.parseInline(needsPeriod ? text + "." : text));
        return StyledText.join(" ", sentences);
    }

    private static StyledText value(JsonNode value) {
        return StyledText.code(Json.text(value).isBlank() ? Json.compact(value) : Json.text(value));
    }
}
