package dev.parley.registry.internal.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Reads the JSON body of an admin request. An unknown property is rejected, because a misspelled "services" would
 * silently remove a restriction.
 */
public record AdminBodyReader(ObjectNode body) {
    private static final int MAX_TEXT_LENGTH = 2_000;
    private static final int MAX_LIST_SIZE = 1_000;

    public static AdminBodyReader of(AuthorizedRequest request, String... allowedNames) {
        ObjectNode body = request.body();
        body.fieldNames().forEachRemaining(name -> {
            if (!List.of(allowedNames).contains(name)) {
                String shortened = Text.shorten(name, 40);
                throw HttpProblemException.malformed("The body has the unknown member \"" + shortened + "\"."
                        + NameSuggestions.hint(shortened, List.of(allowedNames)));
            }
        });
        return new AdminBodyReader(body);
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
        if (!list.isMissingNode() && (!list.isArray() || list.size() > MAX_LIST_SIZE)) {
            throw HttpProblemException.malformed(
                    "\"" + name + "\" must be an array of at most " + MAX_LIST_SIZE + " strings.");
        }
        return Json.values(list)
                .map(item -> text(item, "Each of \"" + name + "\"").strip())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String text(JsonNode value, String field) {
        String text = value.asText();
        if (!value.isTextual()
                || text.length() > MAX_TEXT_LENGTH
                || text.chars().anyMatch(Character::isISOControl)) {
            throw HttpProblemException.malformed(
                    field + " must be a string: one line of at most " + MAX_TEXT_LENGTH + " characters.");
        }
        return text;
    }
}
