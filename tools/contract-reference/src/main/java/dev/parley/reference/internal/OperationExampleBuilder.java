package dev.parley.reference.internal;

import static dev.parley.reference.internal.page.StyledText.singleLine;

import dev.parley.fixture.Fixture;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.inspection.FixtureSpecViolations;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.generation.GeneratedResponse;
import dev.parley.internal.generation.RequestGenerator;
import dev.parley.internal.generation.ResponseGenerator;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.reference.internal.page.ApiReferencePage.Example;
import dev.parley.reference.internal.page.ApiReferencePage.TryItForm;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.snippets.CodeSnippetRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds an operation's examples from approved fixtures that still match the spec, or else from the spec. */
final class OperationExampleBuilder {
    private static final int MAX_EXAMPLES = 3;
    private static final int MAX_RESPONSE_LENGTH = 8_000;

    private final OpenApiValidator validator;
    private final RequestGenerator requests;
    private final ResponseGenerator responses = new ResponseGenerator(GenerationMode.DEFAULT);
    private final Optional<String> baseUrl;
    private final Map<Endpoint, List<StoredFixture>> fixtures;

    OperationExampleBuilder(OpenApiValidator validator, List<StoredFixture> approved, Optional<String> baseUrl) {
        this.validator = validator;
        this.requests = new RequestGenerator(validator, GenerationMode.DEFAULT);
        this.baseUrl = baseUrl;
        Stream<StoredFixture> usable = approved.stream()
                .filter(fixture -> fixture.isApprovedAndUnedited()
                        && !HttpPayload.of(fixture).isInvalidOnPurpose())
                .sorted(Comparator.comparingInt(
                                (StoredFixture one) -> HttpPayload.of(one).status())
                        .thenComparing(StoredFixture.BY_PRIORITY));
        this.fixtures = ConsumerUsageTable.byEndpoint(usable, validator);
    }

    /** Returns one example for each status, with a success first. */
    List<Example> of(Endpoint endpoint) {
        Map<Integer, Example> byStatus = new LinkedHashMap<>();
        for (StoredFixture fixture : fixtures.getOrDefault(endpoint, List.of())) {
            boolean isWanted = byStatus.size() < MAX_EXAMPLES
                    && !byStatus.containsKey(HttpPayload.of(fixture).status());
            if (isWanted && FixtureSpecViolations.of(fixture, validator).isEmpty()) {
                byStatus.put(HttpPayload.of(fixture).status(), fromFixture(endpoint, fixture));
            }
        }
        List<Example> examples = new ArrayList<>(byStatus.values());
        if (examples.isEmpty() || examples.get(0).status() >= 400) {
            examples.add(0, generated(endpoint));
        }
        return examples;
    }

    private Example fromFixture(Endpoint endpoint, StoredFixture fixture) {
        Request request = ReplayableFixture.of(fixture, endpoint).request();
        String states = fixture.states().stream()
                .map(state -> "\"" + state.name() + "\"")
                .collect(Collectors.joining(" and "));
        String origin = "An approved fixture" + (fixture.consumer().isEmpty() ? "" : " of " + fixture.consumer())
                + (states.isEmpty() ? "" : ", given " + states) + ".";
        Request sent = HttpPayload.of(fixture).hadCredentials() ? requests.withCredentials(endpoint, request) : request;
        return example(origin, endpoint, sent, fixture.response(), fixture.states());
    }

    private Example generated(Endpoint endpoint) {
        DecodedRequest request = requests.generate(endpoint);
        AcceptHeader any = AcceptHeader.of(Headers.of());
        GeneratedResponse response =
                responses.generate(endpoint, Optional.of(request), endpoint.successStatus(), any, Optional.empty());
        String origin = response.isExample() ? "The spec's example." : "Generated from the spec.";
        return example(origin, endpoint, requests.serialize(request), response.toResponse(), List.of());
    }

    private Example example(
            String origin, Endpoint endpoint, Request request, Response response, List<Fixture.State> states) {
        CodeSnippetRequest shown =
                CodeSnippetRequest.of(baseUrl.orElseGet(() -> SpecServerUrls.baseUrl(endpoint)), request);
        StringJoiner headers = new StringJoiner("\n");
        shown.headers().forEach((name, value) -> headers.add(name + ": " + value));
        // The mock serves a fixture only when its provider states are set.
        states.forEach(state -> headers.add("Parley-State: " + singleLine(state.name())
                + (state.params().isEmpty() ? "" : " " + Json.compact(JavaJsonConverter.toJson(state.params())))));
        TryItForm form =
                new TryItForm(request.target(), headers.toString(), shown.text().orElse(""));
        return new Example(singleLine(origin), shown.snippets(), response.status(), responseBody(response), form);
    }

    private static Optional<PageBlock.Code> responseBody(Response response) {
        if (!response.hasBody()) {
            return Optional.empty();
        }
        String text = CodeSnippetRequest.bodyAsText(response.headers(), response.body())
                .orElse("(" + Text.count(response.body().length, "byte") + ")");
        String shown = Text.shorten(text, MAX_RESPONSE_LENGTH).replace("\r\n", "\n");
        boolean isJson =
                MediaType.of(response.headers()).filter(MediaType::isJson).isPresent();
        return Optional.of(new PageBlock.Code(isJson ? "json" : "text", Text.printable(shown.replace("\t", "    "))));
    }
}
