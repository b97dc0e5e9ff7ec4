package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.fixture.Fixture;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.JsonInputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An HTTP interaction. {@code subject} names it in messages, and {@code target} is its encoded path and query. */
record PactInteraction(
        String subject,
        String description,
        List<Fixture.State> states,
        String method,
        String target,
        PactHttpMessage request,
        int status,
        PactHttpMessage response,
        PactMatchingRules rules,
        boolean isPending) {
    static PactInteraction read(JsonInputFile file, JsonNode interaction, boolean isV4) {
        JsonNode request = file.required(interaction, "request", "object");
        JsonNode response = file.required(interaction, "response", "object");
        String status = response.path("status").asText("200");
        if (!status.matches("[1-5]\\d\\d")) {
            throw file.invalidValue(response, "status", "an HTTP status, from 100 to 599");
        }
        String path = PercentEncoding.encode(file.optionalText(request, "path"), "/:@!$&'()*+,;=%");
        return new PactInteraction(
                subject(file, interaction),
                interaction.path("description").asText(""),
                readStates(file, interaction),
                file.optional(request, "method", "string").asText("GET"),
                (path.startsWith("/") ? path : "/" + path) + readQuery(file, request),
                PactHttpMessage.read(file, request, isV4),
                Integer.parseInt(status),
                PactHttpMessage.read(file, response, isV4),
                PactMatchingRules.read(file, response),
                interaction.path("pending").asBoolean());
    }

    static String subject(JsonInputFile file, JsonNode interaction) {
        String description = interaction.path("description").asText("");
        return file.location(interaction, "description") + " " + Json.abbreviate(TextNode.valueOf(description));
    }

    private static List<Fixture.State> readStates(JsonInputFile file, JsonNode interaction) {
        List<Fixture.State> states = new ArrayList<>();
        if (interaction.path("providerStates").isTextual()) {
            states.add(Fixture.State.of(file.text(interaction, "providerStates")));
        } else {
            for (JsonNode state : file.objects(interaction, "providerStates")) {
                JsonNode params = file.optional(state, "params", "object");
                String name = file.optionalText(state, "name");
                states.add(Fixture.State.of(name, params.isObject() ? JavaJsonConverter.toMap(params) : Map.of()));
            }
        }
        if (states.isEmpty()) {
            String key = interaction.has("provider_state") ? "provider_state" : "providerState";
            states.add(Fixture.State.of(file.optionalText(interaction, key)));
        }
        return states.stream().filter(state -> !state.name().isBlank()).toList();
    }

    /** V2 has one encoded query string. Later versions have a map from each name to one or more unencoded values. */
    private static String readQuery(JsonInputFile file, JsonNode request) {
        StringJoiner pairs = new StringJoiner("&", "?", "").setEmptyValue("");
        if (request.path("query").isTextual()) {
            for (String pair : Text.split(file.text(request, "query").replaceFirst("^\\?", ""), "&")) {
                if (!pair.isEmpty()) {
                    String value = pair.contains("=") ? PercentEncoding.decodeForm(Text.after(pair, '=')) : null;
                    pairs.add(encodePair(PercentEncoding.decodeForm(Text.before(pair, '=')), value));
                }
            }
            return pairs.toString();
        }
        JsonNode query = file.optional(request, "query", "object");
        for (String name : Json.keys(query)) {
            for (JsonNode value : PactHttpMessage.values(file, query, name)) {
                pairs.add(encodePair(name, value.isNull() ? null : Json.text(value)));
            }
        }
        return pairs.toString();
    }

    /** Keeps commas. Pact does not tell those inside an item from the more common ones between items. */
    private static String encodePair(String name, @Nullable String value) {
        return PercentEncoding.encode(name) + (value == null ? "" : "=" + PercentEncoding.encode(value, ","));
    }
}
