package dev.parley.mock.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One test's state, with short ways to call it. In JSON, single quotes stand for double ones. */
final class Estate {
    static final Checker CHECKER = Checker.of(OpenApi.of(Spec.load("manors.yaml")), ProjectContext.ofProcess());

    final Checker checker;
    final Memory memory;
    final List<Interaction> interactions = new ArrayList<>();
    final List<Fixture.State> states = new ArrayList<>();

    Estate() {
        this(CHECKER);
    }

    Estate(Checker checker) {
        this(checker, new Resources(checker, Mode.DEFAULT, "http").newMemory());
    }

    Estate(Checker checker, Memory memory) {
        this.checker = checker;
        this.memory = memory;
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
        CheckedRequest checked = checker.request(request.withHeader("Host", "mock.test"));
        assertThat(checked.faults()).isEmpty();
        Optional<Memory.Answered> answered = memory.answer(checked, List.copyOf(states));
        answered.flatMap(Memory.Answered::interaction).ifPresent(recorded -> {
            assertThat(checker.response(checked.endpoint().orElseThrow(), request.method(), recorded.response()))
                    .isEmpty();
            interactions.add(recorded);
        });
        return answered.map(Memory.Answered::response);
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
        memory.seed(collection, List.of(json.replace('\'', '"')));
    }
}
