package com.example.castles.service;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** Parses a request's values, and rejects those that the spec does not allow. */
final class Inputs {
    private static final List<String> REGIONS = List.of("Alsace", "Brittany", "Loire", "Provence");
    private static final List<String> FIELDS = List.of("name", "region", "yearBuilt");

    private Inputs() {}

    static String id(String text) {
        require(text.matches("[0-9]{1,9}"), "An id has 1 to 9 digits.");
        return text;
    }

    static String region(String text) {
        require(REGIONS.contains(text), "The region must be one of " + REGIONS + ".");
        return text;
    }

    static int limit(String text) {
        int limit = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
        require(limit >= 1 && limit <= 100, "The limit must be a whole number from 1 to 100.");
        return limit;
    }

    static NewCastle castle(JsonNode body) {
        require(body.isObject(), "The body must be a JSON object.");
        body.fieldNames()
                .forEachRemaining(field -> require(FIELDS.contains(field), "A castle has only " + FIELDS + "."));
        return new NewCastle(
                name(body.path("name")),
                region(body.path("region").asText()),
                body.has("yearBuilt") ? year(body.path("yearBuilt")) : null);
    }

    private static String name(JsonNode name) {
        long length = name.asText().codePoints().count();
        require(name.isTextual() && length >= 1 && length <= 80, "The name must be text of 1 to 80 characters.");
        return name.asText();
    }

    private static int year(JsonNode year) {
        require(
                year.canConvertToExactIntegral() && year.asDouble() >= 800 && year.asDouble() <= 2100,
                "The year must be a whole number from 800 to 2100.");
        return year.asInt();
    }

    private static void require(boolean holds, String detail) {
        if (!holds) {
            throw new Refusal(400, detail);
        }
    }
}
