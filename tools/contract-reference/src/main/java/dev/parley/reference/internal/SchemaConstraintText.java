package dev.parley.reference.internal;

import static dev.parley.reference.internal.page.StyledText.code;
import static dev.parley.reference.internal.page.StyledText.sentence;
import static dev.parley.reference.internal.page.StyledText.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Text;
import dev.parley.reference.internal.page.MarkdownDescriptionParser;
import dev.parley.reference.internal.page.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Describes a schema's constraints, other than its type, as text. */
final class SchemaConstraintText {
    private static final int MAX_VALUES_SHOWN = 40;
    private static final Map<String, String> KEYWORD_LABELS = Text.pairs("""
            const=Always, minimum=At least, exclusiveMinimum=Above, maximum=At most, exclusiveMaximum=Below,
            multipleOf=A multiple of, minLength=Length at least, maxLength=Length at most, pattern=Matches,
            minItems=Items at least, maxItems=Items at most, minProperties=Fields at least,
            maxProperties=Fields at most, default=Default""");
    private static final Map<String, String> FLAG_LABELS =
            Text.pairs("uniqueItems=No item twice., readOnly=Only in responses., writeOnly=Only in requests.");

    private SchemaConstraintText() {}

    /** Returns the description, followed by the constraints as short sentences. */
    static StyledText describe(String description, Schema schema) {
        JsonNode keywords = schema.keywords();
        List<StyledText> sentences = new ArrayList<>();
        Schema listing = keywords.has("enum") ? schema : schema.child("items").orElse(schema);
        JsonNode allowed = listing.keywords().path("enum");
        if (!allowed.isEmpty()) {
            Stream<String> shown = Json.values(allowed).limit(MAX_VALUES_SHOWN).map(SchemaConstraintText::format);
            sentences.add(text(keywords.has("enum") ? "One of " : "Each is one of ")
                    .plus(StyledText.codeList(shown))
                    .plus(Text.andMore(" ", allowed.size() - MAX_VALUES_SHOWN) + "."));
        }
        KEYWORD_LABELS.forEach((keyword, label) -> {
            if (keywords.has(keyword)) {
                sentences.add(sentence(label + " ", code(format(keywords.get(keyword)))));
            }
        });
        FLAG_LABELS.forEach((flag, label) -> sentences.add(text(keywords.has(flag) ? label : "")));
        schema.discriminator().ifPresent(tag -> sentences.add(sentence("Discriminated by ", code(tag.property()))));
        sentences.removeIf(StyledText::isEmpty);
        String text = description.strip();
        boolean needsPeriod =
                !sentences.isEmpty() && !text.isEmpty() && Character.isLetterOrDigit(text.charAt(text.length() - 1));
        sentences.add(0, MarkdownDescriptionParser.parseInline(needsPeriod ? text + "." : text));
        return StyledText.join(" ", sentences);
    }

    private static String format(JsonNode value) {
        return Json.text(value).isBlank() ? Json.compact(value) : Json.text(value);
    }
}
