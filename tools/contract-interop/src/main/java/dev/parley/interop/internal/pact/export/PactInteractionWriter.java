package dev.parley.interop.internal.pact.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.spec.Endpoint;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a fixture as an interaction of a Pact V3 file. */
final class PactInteractionWriter {
    private PactInteractionWriter() {}

    /** @param warnings receives a message for each thing that Pact will send or check differently */
    static ObjectNode write(StoredFixture fixture, Optional<Endpoint> endpoint, Set<String> warnings) {
        Optional<ReplayableFixture> replayable = endpoint.map(found -> ReplayableFixture.of(fixture, found));
        // Pact merges interactions that have the same description.
        ObjectNode interaction = Json.object().put("description", fixture.operation() + " " + fixture.id());
        ArrayNode states = interaction.putArray("providerStates");
        for (Fixture.State state : replayable.map(ReplayableFixture::states).orElseGet(fixture::states)) {
            ObjectNode written = states.addObject().put("name", state.name());
            if (!state.params().isEmpty()) {
                written.set("params", JavaJsonConverter.toJson(state.params()));
            }
        }
        Request request = replayable.map(ReplayableFixture::request).orElseGet(fixture::request);
        String basePath = endpoint.map(PactInteractionWriter::basePath).orElse("");
        interaction.set("request", writeRequest(request, basePath));
        boolean mayHaveVariable = endpoint.isEmpty() || endpoint.get().path().contains("{");
        if (fixture.states().stream()
                .anyMatch(state -> mayHaveVariable || !state.params().isEmpty())) {
            warnings.add(
                    "state: Pact does not put the ids that a state handler returns into the request. Make the handler create the recorded ids.");
        }
        if (HttpPayload.of(fixture).hadCredentials()) {
            warnings.add("request: it has no credentials. Have the verifier add the "
                    + String.join(" and the ", HttpPayload.of(fixture).credentials()) + ".");
        }
        if (endpoint.isEmpty()
                && Json.compact(fixture.document().path("request")).contains("[redacted")) {
            warnings.add(
                    "request: its secret values are written as [redacted]. Pass the spec to get placeholders that conform to it.");
        }
        return interaction.set("response", PactResponseWriter.write(fixture, endpoint, warnings));
    }

    /** Returns the base path that replay would choose for a URL without a path. */
    private static String basePath(Endpoint endpoint) {
        List<String> declared = endpoint.basePaths();
        Stream<String> usable = declared.stream()
                .filter(base -> !base.contains("{") && !endpoint.requestPath().startsWith(base + "/"));
        return declared.contains("") ? "" : usable.findFirst().orElse("");
    }

    private static ObjectNode writeRequest(Request request, String basePath) {
        // Pact's verifier decodes a path as if it were a form, where a plus is a space.
        String path = basePath + request.path().replace("+", "%2B");
        ObjectNode out = Json.object().put("method", request.method()).put("path", path);
        ObjectNode query = Json.object();
        for (String name : NameValuePairs.ofQuery(request.query()).names()) {
            request.query(name).forEach(query.putArray(name)::add);
        }
        ObjectNode headers = Json.object();
        for (String name : request.headers().names()) {
            headers.put(name, String.join(", ", request.headers().all(name)));
        }
        Json.setIfAny(out, "query", query);
        Json.setIfAny(out, "headers", headers);
        return request.hasBody() ? out.set("body", writeBody(request)) : out;
    }

    private static JsonNode writeBody(Request request) {
        MediaType type = MediaType.of(request.headers()).orElse(MediaType.parse("text/plain"));
        if (!type.isText()) {
            return TextNode.valueOf(Base64.getEncoder().encodeToString(request.body()));
        }
        try {
            JsonNode json = type.isJson() ? Json.parse(request.bodyText()) : MissingNode.getInstance();
            return json.isContainerNode() ? json : TextNode.valueOf(request.bodyText());
        } catch (MalformedTextException invalidOnPurpose) {
            return TextNode.valueOf(request.bodyText());
        }
    }
}
