package dev.parley.mock.internal.stateful;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One test's state, with short ways to call it. In JSON, single quotes stand for double ones. */
final class StatefulMockClient {
    static final OpenApiValidator VALIDATOR =
            OpenApiValidator.of(OpenApiSpec.of(Spec.load("manors.yaml")), ProjectContext.ofProcess());

    final OpenApiValidator validator;
    final StatefulMockState mockState;
    final List<RecordedInteraction> interactions = new ArrayList<>();
    final List<Fixture.State> states = new ArrayList<>();

    StatefulMockClient() {
        this(VALIDATOR);
    }

    StatefulMockClient(OpenApiValidator validator) {
        this(validator, new StatefulMockContext(validator, GenerationMode.DEFAULT).newState());
    }

    StatefulMockClient(OpenApiValidator validator, StatefulMockState mockState) {
        this.validator = validator;
        this.mockState = mockState;
    }

    static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"'));
    }

    static JsonNode body(Response response) {
        return Json.parse(response.bodyText());
    }

    static Request request(String method, String target, String type, String json) {
        return Request.of(method, target).withBody(type, json.replace('\'', '"'));
    }

    Optional<Response> offer(Request request) {
        ValidatedRequest checked = validator.validateRequest(request.withHeader("Host", "mock.test"));
        assertThat(checked.violations()).isEmpty();
        Optional<StatefulMockState.StatefulResponse> response = mockState.respond(checked, List.copyOf(states));
        response.flatMap(StatefulMockState.StatefulResponse::interaction).ifPresent(recorded -> {
            assertThat(validator.validateResponse(
                            checked.endpoint().orElseThrow(), request.method(), recorded.response()))
                    .isEmpty();
            interactions.add(recorded);
        });
        return response.map(StatefulMockState.StatefulResponse::response);
    }

    Response send(Request request) {
        return offer(request).orElseThrow();
    }

    Response send(String method, String target) {
        return send(Request.of(method, target));
    }

    Response send(String method, String target, String json) {
        return send(request(method, target, "application/json", json));
    }

    JsonNode get(String target) {
        Response response = send("GET", target.replace("http://mock.test", ""));
        assertThat(response.status()).isEqualTo(200);
        return body(response);
    }

    /** Returns where the new resource is. */
    String create(String collection, String json) {
        return send("POST", collection, json).headers().first("Location").orElseThrow();
    }

    void seed(String collection, String json) {
        mockState.seed(collection, List.of(json.replace('\'', '"')));
    }
}
