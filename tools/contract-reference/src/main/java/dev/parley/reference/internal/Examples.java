package dev.parley.reference.internal;

import dev.parley.fixture.Fixture;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.fixture.SpecFit;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.generation.Calls;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Replies;
import dev.parley.internal.generation.Reply;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.wire.Accept;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.MediaType;
import dev.parley.reference.internal.calls.Sent;
import dev.parley.reference.internal.page.Block;
import dev.parley.reference.internal.page.Line;
import dev.parley.reference.internal.page.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Builds an operation's examples from approved fixtures that still match the spec, or else from the spec's examples or
 * generated values.
 */
final class Examples {
    private static final int MOST = 3;
    private static final int LONGEST_ANSWER = 8_000;

    private final Checker checker;
    private final Calls calls;
    private final Replies replies = new Replies(Mode.DEFAULT);
    private final Optional<String> address;
    private final Map<Endpoint, List<StoredFixture>> fixtures = new HashMap<>();

    Examples(Checker checker, List<StoredFixture> approved, Optional<String> address) {
        this.checker = checker;
        this.calls = new Calls(checker, Mode.DEFAULT);
        this.address = address;
        approved.stream()
                .filter(fixture -> fixture.isInForce() && !fixture.isInvalidOnPurpose())
                .sorted(Comparator.comparingInt(StoredFixture::responseStatus).thenComparing(StoredFixture.BY_PRIORITY))
                .forEach(fixture -> Users.endpointOf(fixture, checker)
                        .ifPresent(endpoint -> fixtures.computeIfAbsent(endpoint, none -> new ArrayList<>())
                                .add(fixture)));
    }

    /** Returns one example for each status, with a success first. */
    List<Page.Example> of(Endpoint endpoint) {
        Map<Integer, Page.Example> byStatus = new LinkedHashMap<>();
        for (StoredFixture fixture : fixtures.getOrDefault(endpoint, List.of())) {
            if (byStatus.size() < MOST
                    && !byStatus.containsKey(fixture.responseStatus())
                    && SpecFit.of(fixture, checker).isWhole()) {
                byStatus.put(fixture.responseStatus(), recorded(endpoint, fixture));
            }
        }
        List<Page.Example> examples = new ArrayList<>(byStatus.values());
        if (examples.isEmpty() || examples.get(0).status() >= 400) {
            examples.add(0, madeUp(endpoint));
        }
        return examples;
    }

    private Page.Example recorded(Endpoint endpoint, StoredFixture fixture) {
        Request request = Rerun.of(fixture, endpoint).request();
        String states = fixture.states().stream()
                .map(state -> "\"" + state.name() + "\"")
                .collect(Collectors.joining(" and "));
        String origin = "An approved fixture" + (fixture.consumer().isEmpty() ? "" : " of " + fixture.consumer())
                + (states.isEmpty() ? "" : ", given " + states) + ".";
        return example(
                origin,
                endpoint,
                fixture.hadCredentials() ? calls.withCredentials(endpoint, request) : request,
                fixture.response(),
                fixture.states());
    }

    private Page.Example madeUp(Endpoint endpoint) {
        Call call = calls.call(endpoint);
        Reply reply = replies.reply(
                endpoint, Optional.of(call), endpoint.usualStatus(), Accept.of(Headers.of()), Optional.empty());
        return example(
                reply.isExample() ? "The spec's example." : "Generated from the spec.",
                endpoint,
                calls.request(call),
                reply.toResponse(),
                List.of());
    }

    private Page.Example example(
            String origin, Endpoint endpoint, Request request, Response response, List<Fixture.State> states) {
        Sent sent = Sent.of(address.orElseGet(() -> Servers.base(endpoint)), request);
        StringJoiner headers = new StringJoiner("\n");
        sent.headers().forEach((name, value) -> headers.add(name + ": " + value));
        // The mock serves a fixture only when its provider states are set.
        states.forEach(state -> headers.add("Parley-State: " + Line.shown(state.name())
                + (state.params().isEmpty() ? "" : " " + Json.compact(JavaValues.toJson(state.params())))));
        Page.Trial trial =
                new Page.Trial(request.target(), headers.toString(), sent.text().orElse(""));
        return new Page.Example(Line.shown(origin), sent.calls(), response.status(), answer(response), trial);
    }

    private static Optional<Block.Code> answer(Response response) {
        if (!response.hasBody()) {
            return Optional.empty();
        }
        String text = Sent.readable(response.headers(), response.body())
                .orElse("(" + Text.count(response.body().length, "byte") + ")");
        return Optional.of(new Block.Code(
                MediaType.of(response.headers()).filter(MediaType::isJson).isPresent() ? "json" : "text",
                Text.printable(
                        Text.shorten(text, LONGEST_ANSWER).replace("\r\n", "\n").replace("\t", "    "))));
    }
}
