package dev.parley.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonLineNumbers;
import dev.parley.internal.text.EnumNames;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.function.Predicate;

/** A JSON document from a store, with its file or URL for messages. The reader owns the tree, and may change it. */
public record StoredDocument(JsonNode value, String location) {
    /** The version of the stored formats that every release reads. */
    public static final int FORMAT_VERSION = 1;

    /** The version of a document that names a protocol. A release that knows only HTTP would misread it. */
    public static final int PROTOCOL_FORMAT_VERSION = 2;

    /** Creates a document that has only its format version. */
    public static ObjectNode newDocument() {
        return Json.object().put("formatVersion", FORMAT_VERSION);
    }

    /** Returns a deep copy, for another reader. */
    public StoredDocument copy() {
        return new StoredDocument(value.deepCopy(), location);
    }

    /** Returns the document, or throws if this release cannot read its format version. */
    public ObjectNode requireReadable() {
        JsonNode version = value.path("formatVersion");
        if (!(value instanceof ObjectNode document) || !version.isIntegralNumber() || version.asLong() < 1) {
            throw invalidField(value, "formatVersion", "a whole number");
        }
        boolean isFixtureOrVersion = value.has("payload") || (value.has("contracts") && value.has("fixtures"));
        int newest = isFixtureOrVersion ? PROTOCOL_FORMAT_VERSION : FORMAT_VERSION;
        if (!version.canConvertToInt() || version.asInt() > newest) {
            throw new ParleyException(fileAndLine(value, "formatVersion") + ": formatVersion is " + version.asText()
                    + ", and this Parley reads up to " + newest + ". Upgrade Parley.");
        }
        return document;
    }

    /** Throws if a field of {@code parent} is not valid. */
    public void require(JsonNode parent, String key, String expected, Predicate<JsonNode> isValid) {
        if (!isValid.test(parent.path(key))) {
            throw invalidField(parent, key, expected);
        }
    }

    public void requireIfPresent(JsonNode parent, String key, String expected, Predicate<JsonNode> isValid) {
        if (parent.hasNonNull(key)) {
            require(parent, key, expected, isValid);
        }
    }

    public static Predicate<JsonNode> arrayOf(Predicate<JsonNode> isValid) {
        return array -> array.isArray() && Json.values(array).allMatch(isValid);
    }

    /** Returns a field of {@code parent}, or throws if it is not an object. */
    public JsonNode requireObject(JsonNode parent, String key) {
        if (!parent.path(key).isObject()) {
            throw invalidField(parent, key, "an object");
        }
        return parent.path(key);
    }

    /** Returns a field of the document, or throws if it is not a string or the document is not readable. */
    public String requireText(String key) {
        return requireText(requireReadable(), key);
    }

    /** Returns a field of {@code parent}, or throws if it is not a string. */
    public String requireText(JsonNode parent, String key) {
        if (!parent.path(key).isTextual()) {
            throw invalidField(parent, key, "text");
        }
        return parent.path(key).asText();
    }

    /** Returns a field of {@code parent}, or throws if it does not name a constant. */
    public <E extends Enum<E>> E requireEnum(JsonNode parent, String key, Class<E> type) {
        return EnumNames.parse(type, parent.path(key).asText())
                .orElseThrow(() -> invalidField(parent, key, "one of " + String.join(", ", EnumNames.all(type))));
    }

    /** Returns a field of the document, or throws if it is not a time. */
    public Instant requireTime(String key) {
        try {
            return Instant.parse(value.path(key).asText());
        } catch (DateTimeParseException e) {
            throw invalidField(value, key, "a time such as 2026-01-31T12:00:00Z");
        }
    }

    /** Throws if the document is not at the key that its content implies: it was moved, copied or edited. */
    public void requireLocation(DocumentKey expectedKey, Store store) {
        if (!store.locate(expectedKey).equalsIgnoreCase(location)) {
            throw new ParleyException(location + ": according to its content, this file belongs at "
                    + store.locate(expectedKey) + ". Restore it from " + StoreRestoreHint.backupSource(location)
                    + ", or delete it if it is a copy.");
        }
    }

    /** Creates the error for a field of {@code parent} that has an invalid value. */
    public ParleyException invalidField(JsonNode parent, String key, String expected) {
        return new ParleyException(fileAndLine(parent, key) + ": \"" + key + "\" should be " + expected
                + ". Fix the file there, or restore it from " + StoreRestoreHint.backupSource(location) + ".");
    }

    /** Creates the error for a published document whose content does not match its hash. */
    public ParleyException modifiedError() {
        return new ParleyException(location + " is not as it was published. " + StoreRestoreHint.sentence(location));
    }

    private String fileAndLine(JsonNode parent, String key) {
        return location + ":" + Math.max(1, JsonLineNumbers.of(parent, key));
    }
}
