package dev.parley.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Lines;
import java.time.Instant;
import java.time.format.DateTimeParseException;

/**
 * A document as it was read. Its tree belongs to the reader.
 *
 * @param location where a person finds it
 */
public record Stored(JsonNode value, String location) {
    /** The version of the stored formats that this release writes, and the newest that it reads. */
    public static final int FORMAT_VERSION = 1;

    /** A new document. */
    public static ObjectNode blank() {
        return Json.object().put("formatVersion", FORMAT_VERSION);
    }

    /** The same document with a tree of its own, for another reader. */
    public Stored copy() {
        return new Stored(value.deepCopy(), location);
    }

    /** The document, if this release can read it. */
    public ObjectNode readable() {
        JsonNode version = value.path("formatVersion");
        if (!(value instanceof ObjectNode document) || !version.isIntegralNumber() || version.asLong() < 1) {
            throw flaw(value, "formatVersion", "a whole number");
        }
        if (!version.canConvertToInt() || version.asInt() > FORMAT_VERSION) {
            throw new ParleyException(at(value, "formatVersion") + ": formatVersion is " + version.asText()
                    + ", and this Parley reads up to " + FORMAT_VERSION + ". Upgrade Parley.");
        }
        return document;
    }

    /** A member of {@code parent} that must be text. */
    public String text(JsonNode parent, String key) {
        if (!parent.path(key).isTextual()) {
            throw flaw(parent, key, "text");
        }
        return parent.path(key).asText();
    }

    /** A member of the document that must be a time. */
    public Instant time(String key) {
        try {
            return Instant.parse(value.path(key).asText());
        } catch (DateTimeParseException e) {
            throw flaw(value, key, "a time such as 2026-01-31T12:00:00Z");
        }
    }

    /** A document whose content says that it belongs elsewhere was moved, copied or edited, and cannot be believed. */
    public void requireAt(Key home, Store store) {
        if (!store.locate(home).equalsIgnoreCase(location)) {
            throw new ParleyException(location + ": by what it says, this file belongs at " + store.locate(home)
                    + ". Restore it from " + Restore.source(location) + ", or delete it if it is a copy.");
        }
    }

    /** The error for a member of {@code parent} that is not what it should be. */
    public ParleyException flaw(JsonNode parent, String key, String expected) {
        return new ParleyException(at(parent, key) + ": \"" + key + "\" should be " + expected
                + ". Mend the file there, or restore it from " + Restore.source(location) + ".");
    }

    private String at(JsonNode parent, String key) {
        return location + ":" + Math.max(1, Lines.of(parent, key));
    }
}
