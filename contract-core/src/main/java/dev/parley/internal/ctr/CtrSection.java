package dev.parley.internal.ctr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonLineNumbers;
import dev.parley.internal.text.NameSuggestions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A CTR-specific object in a CTR file. Its methods read values, and add the problems they find to the file's list.
 *
 * @param displayName its name in messages
 */
record CtrSection(JsonNode value, int line, String displayName, List<CtrProblem> problems) {
    /** The keys that determine what is validated. */
    private static final List<String> VALIDATION_KEYS =
            List.of("authentication", "parameters", "request_body", "responses", "header_name", "token_location");

    /** Matches other names that a user may write for those keys. */
    private static final Pattern VALIDATION_KEY_SYNONYMS = Pattern.compile(
            "(?i).*(auth(n|z|entication|ori[sz]ation)?|security|param(eter)?|query|header|body|request|payload|input|output|response|return)s?");

    /** A key without a value counts as absent. */
    boolean has(String key) {
        return value.hasNonNull(key);
    }

    /** The key's line, or this object's if it is absent. */
    int line(String key) {
        return value.has(key) ? Math.max(1, JsonLineNumbers.of(value, key)) : line;
    }

    /** Returns a scalar as text, or an empty string for any other value. */
    String text(String key) {
        JsonNode member = value.path(key);
        return has(key) && member.isValueNode() ? Json.text(member).strip() : "";
    }

    private String displayValue(String key) {
        return Json.abbreviate(value.path(key));
    }

    String requiredText(String key, boolean isFatal) {
        if (value.path(key).isContainerNode()) {
            addProblem("wrong-type", key, "\"" + key + "\" must be a string. Correct it.", isFatal);
        } else if (text(key).isEmpty()) {
            addProblem("missing-field", key, "This " + displayName + " has no \"" + key + "\". Add it.", isFatal);
        }
        return text(key);
    }

    Optional<CtrSection> section(String key, boolean isFatal) {
        if (has(key) && !value.path(key).isObject()) {
            String message = "\"" + key + "\" must be an object, but is " + displayValue(key);
            addProblem("wrong-type", key, message + ". Correct it, or remove it.", isFatal);
        }
        return Optional.of(new CtrSection(value.path(key), line(key), "\"" + key + "\"", problems))
                .filter(section -> section.value.isObject());
    }

    /** Returns the members that are objects, except extensions. */
    List<CtrSection> sections() {
        return value.properties().stream()
                .map(Map.Entry::getKey)
                .filter(key -> value.get(key).isObject() && !key.startsWith("x-"))
                .map(key -> new CtrSection(value.get(key), line(key), displayName, problems))
                .toList();
    }

    /** Reports every key that is neither listed nor an extension. */
    void allowOnly(List<String> allowed) {
        reportDuplicateKeys();
        value.fieldNames().forEachRemaining(key -> {
            if (!allowed.contains(key) && !key.startsWith("x-")) {
                reportUnknownKey(key, allowed);
            }
        });
    }

    /** A typo in a key that determines what is validated is fatal, because the key would seem absent. */
    private void reportUnknownKey(String key, List<String> allowed) {
        String nearest = NameSuggestions.nearest(key, allowed).orElseThrow();
        boolean isTypo = NameSuggestions.distance(key, nearest) <= Math.max(2, key.length() / 3);
        String fix =
                isTypo ? "The nearest is \"" + nearest + "\". Correct it" : "Use one of " + String.join(", ", allowed);
        boolean isFatal = looksLikeValidationKey(key) || (isTypo && !has(nearest) && VALIDATION_KEYS.contains(nearest));
        String message = quote(key) + " is not a key of this " + displayName + ". ";
        addProblem("unknown-field", key, message + fix + ", or start its name with x-.", isFatal);
    }

    private boolean looksLikeValidationKey(String key) {
        return VALIDATION_KEY_SYNONYMS.matcher(key).matches()
                || value.path(key).findValue("schema") != null
                || value.path(key).findValue("$ref") != null;
    }

    /** Rejects a body whose schema is at a location that Parley does not read, such as the Swagger 2.0 location. */
    void checkSchemaPlacement() {
        Predicate<String> isSchemaKeyword = key -> key.matches("type|properties|items|required|(all|any|one)Of");
        value.fieldNames().forEachRemaining(key -> {
            if (key.equals("schema") || key.contains("/") || (isSchemaKeyword.test(key) && !key.equals("required"))) {
                reportMisplacedKey(key);
            }
        });
        for (JsonNode media : value.path("content")) {
            media.fieldNames().forEachRemaining(key -> {
                if (isSchemaKeyword.test(key) || (key.equals("$ref") && !media.has("schema"))) {
                    new CtrSection(media, line("content"), displayName, problems).reportMisplacedKey(key);
                }
            });
        }
    }

    private void reportMisplacedKey(String key) {
        String advice = "Write a body as content: {application/json: {schema: ...}}.";
        addProblem("unknown-field", key, quote(key) + " is not allowed here. " + advice, true);
    }

    void addProblem(String code, String key, String message, boolean isFatal) {
        problems.add(new CtrProblem(code, line(key), message, isFatal));
    }

    /** Reports a value that is not allowed. The message has {@code %s} where it shows the value. */
    void addInvalidValue(String key, String message, boolean isFatal) {
        addProblem("invalid-value", key, message.replace("%s", displayValue(key)), isFatal);
    }

    /** Copies a member, if present, into the OpenAPI output under the given name. */
    void copy(String key, ObjectNode into, String name) {
        if (has(key)) {
            put(key, into, name, value.path(key));
        }
    }

    /** Adds a member to the OpenAPI output, with the line of the key that it was converted from. */
    void put(String key, ObjectNode into, String name, JsonNode converted) {
        JsonLineNumbers.put(into, line(key), name, converted);
    }

    void copyRemaining(ObjectNode into, UnaryOperator<String> rename, String except) {
        reportDuplicateKeys();
        value.fieldNames().forEachRemaining(key -> {
            if (!key.equals(except) && !into.has(rename.apply(key))) {
                copy(key, into, rename.apply(key));
            }
        });
    }

    void copyExtensions(ObjectNode into) {
        value.fieldNames().forEachRemaining(key -> {
            if (key.startsWith("x-") && !into.has(key)) {
                copy(key, into, key);
            }
        });
    }

    private void reportDuplicateKeys() {
        JsonLineNumbers.duplicateKeys(value).forEach((key, last) -> {
            String message = quote(key) + " is also at line " + line(key) + ", and only this one counts.";
            problems.add(new CtrProblem("duplicate-key", last, message + " Merge the two, or rename one.", false));
        });
    }

    private static String quote(String key) {
        return Json.abbreviate(TextNode.valueOf(key));
    }
}
