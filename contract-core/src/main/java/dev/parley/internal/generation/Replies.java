package dev.parley.internal.generation;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.wire.Accept;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.ParameterWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Produces an operation's response from its example, or else from generated data. It is thread-safe and has a cache, so
 * reuse the instance.
 */
public final class Replies {
    private static final int CACHED = 512;

    private record Key(Endpoint endpoint, int status, Accept accept, Optional<String> example) {}

    /** The parts of a response that do not depend on the request. */
    private record Template(Reply reply, Response response, Optional<Echo> echo) {
        Optional<Reply> echoing(Optional<Call> call) {
            return echo.isEmpty() || call.isEmpty()
                    ? Optional.empty()
                    : echo.get().of(call.get()).map(reply::withValue);
        }
    }

    private final Mode mode;
    private final Cache<Key, Template> templates = new Cache<>(CACHED);

    public Replies(Mode mode) {
        this.mode = mode;
    }

    /**
     * Generates a response without serializing it. {@code accept} is ignored if it allows none of the status's media
     * types.
     *
     * @param decodedRequest the request; a generated success response echoes its path and body values
     * @throws Unsatisfiable if the body or a required header cannot be generated
     * @throws ParleyException if the operation has no such status or example
     */
    public Reply reply(Endpoint endpoint, Optional<Call> call, int status, Accept accept, Optional<String> example) {
        Template template = templates.get(new Key(endpoint, status, accept, example), this::template);
        return template.echoing(call).orElse(template.reply());
    }

    /** Like {@link #reply}, but serializes the response. */
    public Response response(
            Endpoint endpoint, Optional<Call> call, int status, Accept accept, Optional<String> example) {
        Template template = templates.get(new Key(endpoint, status, accept, example), this::template);
        return template.echoing(call).map(Reply::toResponse).orElse(template.response());
    }

    private Template template(Key key) {
        Optional<Answer> answer = answer(key.endpoint(), key.status());
        Headers headers = headers(answer.map(Answer::headers).orElse(List.of()));
        List<Content> contents = contents(key, answer.map(Answer::contents).orElse(List.of()));
        Reply reply = contents.isEmpty() || Answer.isBodiless(key.endpoint().method(), key.status())
                ? new Reply(key.status(), headers, Optional.empty(), false)
                : Offers.firstThatWorks(contents, content -> withBody(key, headers, content));
        Optional<Echo> echo = reply.body()
                .filter(body -> !reply.isExample()
                        && key.status() < 300
                        && body.kind() == Body.Kind.WHOLE
                        && body.value().isContainerNode())
                .map(body -> new Echo(body, key.endpoint(), key.status(), mode));
        return new Template(reply, reply.toResponse(), echo);
    }

    private static Optional<Answer> answer(Endpoint endpoint, int status) {
        Optional<Answer> answer = endpoint.answer(status);
        if (status < 100 || status > 599) {
            throw new ParleyException(status + " is not an HTTP status. Give one from 100 to 599.");
        }
        if (!endpoint.mayAnswer(status)) {
            throw new ParleyException(endpoint.node().get("responses").location() + ": " + endpoint.id()
                    + " has no response " + status + ". It has "
                    + endpoint.answers().stream().map(Answer::key).collect(Collectors.joining(", ")) + ".");
        }
        return answer;
    }

    private Headers headers(List<Parameter> declared) {
        Headers headers = Headers.of();
        for (Parameter header : declared) {
            if (header.required()) {
                boolean isLength = header.name().equalsIgnoreCase("Content-Length");
                headers = headers.with(
                        header.name(), isLength ? "0" : ParameterWriter.inHeader(header, Arguments.of(header, mode)));
            }
        }
        return headers;
    }

    private static List<Content> contents(Key key, List<Content> declared) {
        List<Content> offered = new ArrayList<>(declared);
        if (key.example().isPresent()) {
            String name = key.example().get();
            offered.removeIf(content -> !content.examples().containsKey(name));
            if (offered.isEmpty()) {
                List<String> names = declared.stream()
                        .flatMap(content -> content.examples().keySet().stream())
                        .filter(known -> !known.isEmpty())
                        .distinct()
                        .toList();
                throw new ParleyException("The response " + key.status() + " of "
                        + key.endpoint().id() + " has no example \"" + name + "\"." + Nearest.hint(name, names)
                        + (names.isEmpty()
                                ? " It has no named examples."
                                : " It has " + String.join(", ", names) + "."));
            }
        }
        List<Content> accepted = key.accept().rank(offered);
        return accepted.isEmpty() ? Offers.ANY.rank(offered) : accepted;
    }

    private Reply withBody(Key key, Headers headers, Content content) {
        BodyValues values = new BodyValues(content, typeWithinRange(content, key.accept()), mode);
        Optional<Body> example = values.example(key.example());
        return new Reply(key.status(), headers, Optional.of(example.orElseGet(values::generated)), example.isPresent());
    }

    /**
     * For a declared media range, returns the type that the client requests, if the schema can be serialized in that
     * type.
     */
    private static Optional<MediaType> typeWithinRange(Content content, Accept accept) {
        Shape shape = content.schema().shape();
        boolean isStructured = shape.mayBe("object") || shape.mayBe("array");
        for (MediaType asked : content.mediaType().isRange() ? accept.ranges() : List.<MediaType>of()) {
            boolean canSpell = !isStructured || asked.isJson() || (asked.isXml() && accept.weight(MediaType.JSON) <= 0);
            if (!asked.isRange() && canSpell && content.mediaType().fit(asked) > 0 && accept.weight(asked) > 0) {
                return Optional.of(new MediaType(asked.type(), asked.subtype(), Map.of()));
            }
        }
        return Optional.empty();
    }
}
