package dev.parley.internal.ctr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Lines;
import dev.parley.internal.text.Nearest;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A CTR-specific object in a CTR file. Its methods read values, and add the problems they find to the file's list.
 *
 * @param displayName its name in messages
 */
record Section(JsonNode value, int line, String noun, List<CtrFault> faults) {
    /** The keys that determine what is validated. */
    private static final List<String> CHECKED =
            List.of("authentication", "parameters", "request_body", "responses", "header_name", "token_location");

    /** Matches other names that a user may write for those keys. */
    private static final Pattern DECLARING = Pattern.compile(
            "(?i).*(auth(n|z|entication|ori[sz]ation)?|security|param(eter)?|query|header|body|request|payload|input|output|response|return)s?");

    /** A key without a value counts as absent. */
    boolean has(String key) {
        return value.hasNonNull(key);
    }

    /** The key's line, or this object's if it is absent. */
    int line(String key) {
        return value.has(key) ? Math.max(1, Lines.of(value, key)) : line;
    }

    /** Returns a scalar as text, or an empty string for any other value. */
    String text(String key) {
        return has(key) && value.path(key).isValueNode()
                ? Json.text(value.path(key)).strip()
                : "";
    }

    String shown(String key) {
        return Json.brief(value.path(key));
    }

    String required(String key, boolean isFatal) {
        if (value.path(key).isContainerNode()) {
            faults.add(new CtrFault("wrong-type", line(key), "\"" + key + "\" must be a string. Correct it.", isFatal));
        } else if (text(key).isEmpty()) {
            faults.add(new CtrFault(
                    "missing-field", line(key), "This " + noun + " has no \"" + key + "\". Add it.", isFatal));
        }
        return text(key);
    }

    Optional<Section> section(String key, boolean isFatal) {
        if (has(key) && !value.path(key).isObject()) {
            faults.add(new CtrFault(
                    "wrong-type",
                    line(key),
                    "\"" + key + "\" must be an object, but is " + shown(key) + ". Correct it, or remove it.",
                    isFatal));
        }
        return Optional.of(new Section(value.path(key), line(key), "\"" + key + "\"", faults))
                .filter(section -> section.value.isObject());
    }

    /** Returns the members that are objects, except extensions. */
    List<Section> sections() {
        return value.properties().stream()
                .filter(member ->
                        member.getValue().isObject() && !member.getKey().startsWith("x-"))
                .map(member -> new Section(member.getValue(), line(member.getKey()), noun, faults))
                .toList();
    }

    /**
     * Reports every key that is neither listed nor an extension. A typo in a key that determines what is validated is
     * fatal, because the key would seem absent.
     */
    void allowOnly(List<String> keys) {
        noteRepeats();
        value.fieldNames().forEachRemaining(key -> {
            if (!keys.contains(key) && !key.startsWith("x-")) {
                Optional<String> meant = Nearest.to(key, keys)
                        .filter(near -> Nearest.distance(key, near) <= Math.max(2, key.length() / 3));
                faults.add(new CtrFault(
                        "unknown-field",
                        line(key),
                        Json.brief(TextNode.valueOf(key)) + " is not a key of this " + noun + ". "
                                + meant.map(near -> "The nearest is \"" + near + "\". Correct it")
                                        .orElse("Use one of " + String.join(", ", keys))
                                + ", or start its name with x-.",
                        seemsToDeclare(key)
                                || meant.filter(near -> !has(near) && CHECKED.contains(near))
                                        .isPresent()));
            }
        });
    }

    private boolean seemsToDeclare(String key) {
        return DECLARING.matcher(key).matches()
                || value.path(key).findValue("schema") != null
                || value.path(key).findValue("$ref") != null;
    }

    /** Rejects a body whose schema is at a location that Parley does not read, such as the Swagger 2.0 location. */
    void requireContent() {
        Predicate<String> isOfSchema = key -> key.matches("type|properties|items|required|(all|any|one)Of");
        value.fieldNames().forEachRemaining(key -> {
            if (key.equals("schema") || key.contains("/") || (isOfSchema.test(key) && !key.equals("required"))) {
                refuseMisplaced(key);
            }
        });
        for (JsonNode media : value.path("content")) {
            media.fieldNames().forEachRemaining(key -> {
                if (isOfSchema.test(key) || (key.equals("$ref") && !media.has("schema"))) {
                    new Section(media, line("content"), noun, faults).refuseMisplaced(key);
                }
            });
        }
    }

    private void refuseMisplaced(String key) {
        refuse(
                "unknown-field",
                key,
                Json.brief(TextNode.valueOf(key))
                        + " is not allowed here. Write a body as content: {application/json: {schema: ...}}.");
    }

    void fault(String code, String key, String message) {
        faults.add(new CtrFault(code, line(key), message, false));
    }

    void refuse(String code, String key, String message) {
        faults.add(new CtrFault(code, line(key), message, true));
    }

    /** Copies a member, if present, into the OpenAPI output under the given name. */
    void carry(String key, ObjectNode into, String name) {
        if (has(key)) {
            Lines.put(into, line(key), name, value.path(key));
        }
    }

    void carryRest(ObjectNode into, UnaryOperator<String> rename, String except) {
        noteRepeats();
        value.fieldNames().forEachRemaining(key -> {
            if (!key.equals(except) && !into.has(rename.apply(key))) {
                carry(key, into, rename.apply(key));
            }
        });
    }

    void carryExtensions(ObjectNode into) {
        value.fieldNames().forEachRemaining(key -> {
            if (key.startsWith("x-") && !into.has(key)) {
                carry(key, into, key);
            }
        });
    }

    private void noteRepeats() {
        Lines.repeats(value)
                .forEach((key, last) -> faults.add(new CtrFault(
                        "duplicate-key",
                        last,
                        Json.brief(TextNode.valueOf(key)) + " is also at line " + line(key)
                                + ", and only this one counts. Merge the two, or rename one.",
                        false)));
    }
}
