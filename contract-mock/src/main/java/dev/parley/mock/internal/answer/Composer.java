package dev.parley.mock.internal.answer;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Replies;
import dev.parley.internal.generation.Reply;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.generation.Values;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.wire.Accept;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Builds complete responses from examples and generated data, and applies overrides to them. */
public final class Composer {
    private static final int MODES = 16;
    /** Shared by all mocks, so that later tests reuse the generated responses. */
    private static final Map<Mode, Replies> REPLIES = new ConcurrentHashMap<>();

    private final Checker checker;
    private final Replies replies;
    private final Values values;

    /** A response and its spec violations. */
    public record Composed(Response response, List<Fault> faults) {
        public boolean isValid() {
            return !Fault.anyFails(faults);
        }
    }

    public Composer(Checker checker, Mode mode) {
        if (REPLIES.size() > MODES) {
            REPLIES.clear();
        }
        this.checker = checker;
        this.replies = REPLIES.computeIfAbsent(mode, Replies::new);
        this.values = Values.of(mode);
    }

    Response usual(Call call, Accept accept) {
        return replies.response(
                call.endpoint(), Optional.of(call), call.endpoint().usualStatus(), accept, Optional.empty());
    }

    /** Builds the response without a request, to validate a stub when it is defined. */
    public Composed preview(Endpoint endpoint, Chosen chosen) {
        return compose(endpoint, Optional.empty(), Accept.of(Headers.of()), chosen, Optional.empty());
    }

    /** Builds the response in the first acceptable media type whose schema it conforms to. */
    Composed compose(Endpoint endpoint, Optional<Call> call, Accept accept, Chosen chosen, Optional<Response> fixture) {
        Optional<MediaType> pinned = MediaType.of(chosen.headers());
        Accept wanted = pinned.map(type -> new Accept(List.of(type))).orElse(accept);
        Reply base = fixture.filter(any -> pinned.isEmpty())
                .map(stored -> read(endpoint, stored))
                .orElseGet(() -> base(endpoint, call, wanted, chosen));
        Composed first = layOver(base, endpoint, chosen);
        List<Content> contents =
                first.isValid() || pinned.isPresent() ? List.of() : contents(endpoint, chosen.status());
        for (Content content : wanted.rank(contents).isEmpty() ? contents : wanted.rank(contents)) {
            if (mayBeMeant(content, base, chosen)) {
                Composed other = layOver(
                        base(endpoint, call, new Accept(List.of(content.mediaType())), chosen), endpoint, chosen);
                if (other.isValid()) {
                    return other;
                }
            }
        }
        return first;
    }

    /**
     * Fields that violate a schema must not pass through another media type, such as XML, in which "7" and 7 look the
     * same.
     */
    private static boolean mayBeMeant(Content other, Reply first, Chosen chosen) {
        return chosen.body().isTextual()
                || first.body()
                        .filter(body -> !body.content()
                                .schema()
                                .node()
                                .value()
                                .equals(other.schema().node().value()))
                        .isPresent();
    }

    public static List<Content> contents(Endpoint endpoint, int status) {
        return endpoint.answer(status).map(Answer::contents).orElse(List.of());
    }

    private static Reply read(Endpoint endpoint, Response stored) {
        Optional<Body> body = stored.hasBody()
                ? Bodies.read(contents(endpoint, stored.status()), stored.headers(), stored.body())
                : Optional.empty();
        return new Reply(stored.status(), stored.headers(), body, false);
    }

    private Reply base(Endpoint endpoint, Optional<Call> call, Accept accept, Chosen chosen) {
        if (endpoint.answer(chosen.status()).isEmpty()) {
            return new Reply(chosen.status(), Headers.of(), Optional.empty(), false);
        }
        try {
            Reply reply = replies.reply(endpoint, call, chosen.status(), accept, chosen.example());
            // An example requested by name is not silently replaced. Validation will report what is wrong with it.
            return chosen.example()
                    .filter(name -> !reply.isExample())
                    .flatMap(name ->
                            reply.body().map(body -> body.content().examples().get(name)))
                    .map(reply::withValue)
                    .orElse(reply);
        } catch (Unsatisfiable e) {
            if (chosen.body().isMissingNode()) {
                throw e;
            }
            // The test may supply exactly the values that could not be generated.
            Optional<Body> body = accept.rank(contents(endpoint, chosen.status())).stream()
                    .findFirst()
                    .map(content -> new Body(
                            content,
                            content.mediaType().isRange() ? MediaType.JSON : content.mediaType(),
                            Body.Kind.WHOLE,
                            MissingNode.getInstance()));
            return new Reply(chosen.status(), Headers.of(), body, false);
        }
    }

    private Composed layOver(Reply base, Endpoint endpoint, Chosen chosen) {
        Response response = chosen.over(base, values);
        return new Composed(response, checker.response(endpoint, endpoint.method(), response));
    }
}
