package dev.parley.registry.internal.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Reads the JSON body of an admin request. An unknown property is rejected, because a misspelled "services" would
 * silently remove a restriction.
 */
public record Members(ObjectNode body) {
    private static final int LONGEST_TEXT = 2_000;
    private static final int LONGEST_LIST = 1_000;

    public static Members of(Visit visit, String... known) {
        ObjectNode body = visit.body();
        body.fieldNames().forEachRemaining(name -> {
            if (!List.of(known).contains(name)) {
                String shown = Text.shorten(name, 40);
                throw Problem.malformed(
                        "The body has the unknown member \"" + shown + "\"." + Nearest.hint(shown, List.of(known)));
            }
        });
        return new Members(body);
    }

    public String text(String name) {
        return text(body.path(name), "\"" + name + "\"");
    }

    public Optional<String> optionalText(String name) {
        return body.has(name) ? Optional.of(text(name)) : Optional.empty();
    }

    /** Returns an empty set if the property is absent. */
    public Set<String> texts(String name) {
        JsonNode list = body.path(name);
        if (!list.isMissingNode() && (!list.isArray() || list.size() > LONGEST_LIST)) {
            throw Problem.malformed("\"" + name + "\" must be an array of at most " + LONGEST_LIST + " strings.");
        }
        return Json.values(list)
                .map(item -> text(item, "Each of \"" + name + "\"").strip())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String text(JsonNode value, String what) {
        String text = value.asText();
        if (!value.isTextual() || text.length() > LONGEST_TEXT || text.chars().anyMatch(Character::isISOControl)) {
            throw Problem.malformed(what + " must be a string: one line of at most " + LONGEST_TEXT + " characters.");
        }
        return text;
    }
}
