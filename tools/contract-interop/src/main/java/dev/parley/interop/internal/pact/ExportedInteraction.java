package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.Pairs;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes a fixture as an interaction of a Pact V3 file. */
final class ExportedInteraction {
    private ExportedInteraction() {}

    /** @param warnings receives a message for each thing that Pact will send or check differently */
    static ObjectNode of(StoredFixture fixture, Optional<Endpoint> endpoint, Set<String> notes) {
        Optional<Rerun> rerun = endpoint.map(found -> Rerun.of(fixture, found));
        // Pact merges interactions that have the same description.
        ObjectNode interaction = Json.object().put("description", fixture.operation() + " " + fixture.id());
        ArrayNode states = interaction.putArray("providerStates");
        for (Fixture.State state : rerun.map(Rerun::states).orElseGet(fixture::states)) {
            ObjectNode written = states.addObject().put("name", state.name());
            if (!state.params().isEmpty()) {
                written.set("params", JavaValues.toJson(state.params()));
            }
        }
        interaction.set(
                "request",
                request(
                        rerun.map(Rerun::request).orElseGet(fixture::request),
                        endpoint.map(ExportedInteraction::basePath).orElse("")));
        if (mayTakeIds(fixture, endpoint)) {
            notes.add(
                    "state: Pact does not put the ids that a state handler returns into the request. Make the handler create the recorded ids.");
        }
        if (fixture.hadCredentials()) {
            notes.add("request: it has no credentials. Have the verifier add the "
                    + String.join(" and the ", fixture.credentials()) + ".");
        }
        if (endpoint.isEmpty()
                && Json.compact(fixture.document().path("request")).contains("[redacted")) {
            notes.add("request: its secret values are written as [redacted]. Pass the spec to get placeholders that conform to it.");
        }
        return interaction.set("response", ExportedResponse.of(fixture, endpoint, notes));
    }

    private static boolean mayTakeIds(StoredFixture fixture, Optional<Endpoint> endpoint) {
        boolean mayHaveVariable =
                endpoint.map(found -> found.path().contains("{")).orElse(true);
        return fixture.states().stream()
                .anyMatch(state -> mayHaveVariable || !state.params().isEmpty());
    }

    /** Returns the base path that replay would choose for a URL without a path. */
    private static String basePath(Endpoint endpoint) {
        List<String> declared = endpoint.basePaths();
        return declared.contains("")
                ? ""
                : declared.stream()
                        .filter(base ->
                                !base.contains("{") && !endpoint.wirePath().startsWith(base + "/"))
                        .findFirst()
                        .orElse("");
    }

    private static ObjectNode request(Request request, String basePath) {
        // Pact's verifier decodes a path as if it were a form, where a plus is a space.
        ObjectNode out = Json.object()
                .put("method", request.method())
                .put("path", basePath + request.path().replace("+", "%2B"));
        ObjectNode query = Json.object();
        for (String name : Pairs.ofQuery(request.query()).names()) {
            request.query(name).forEach(query.putArray(name)::add);
        }
        ObjectNode headers = Json.object();
        request.headers()
                .names()
                .forEach(name ->
                        headers.put(name, String.join(", ", request.headers().all(name))));
        if (!query.isEmpty()) {
            out.set("query", query);
        }
        if (!headers.isEmpty()) {
            out.set("headers", headers);
        }
        return request.hasBody() ? out.set("body", body(request)) : out;
    }

    private static JsonNode body(Request request) {
        MediaType type = MediaType.of(request.headers()).orElse(MediaType.parse("text/plain"));
        if (PactMessage.isBinary(type)) {
            return TextNode.valueOf(Base64.getEncoder().encodeToString(request.body()));
        }
        try {
            JsonNode json = type.isJson() ? Json.parse(request.bodyText()) : MissingNode.getInstance();
            return json.isContainerNode() ? json : TextNode.valueOf(request.bodyText());
        } catch (Malformed onPurpose) {
            return TextNode.valueOf(request.bodyText());
        }
    }
}
