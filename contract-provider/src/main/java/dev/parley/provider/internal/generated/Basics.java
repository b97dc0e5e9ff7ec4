package dev.parley.provider.internal.generated;

import dev.parley.internal.generation.Calls;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.RequestBody;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.MediaType;
import dev.parley.provider.internal.generated.Case.Due;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The valid requests that an operation's tests start with: the minimal request, the full request, and one for each
 * example and media type.
 */
record Basics(Case minimal, Case full, List<Case> others) {
    /** Throws {@link Unsatisfiable} if no valid request can be generated. */
    static Basics of(Checker checker, Endpoint endpoint, long seed) {
        Mode mode = Mode.DEFAULT.withSeed(seed);
        Call minimal = new Calls(checker, mode.minimal()).call(endpoint);
        List<Case> others = new ArrayList<>();
        made(checker, mode, endpoint, null)
                .ifPresent(call -> others.add(Case.valid("the request of the examples", call, Due.AN_ANSWER)));
        for (Content content : endpoint.requestBody().map(RequestBody::contents).orElse(List.of())) {
            if (!content.mediaType().isRange()) {
                content.examples()
                        .forEach((name, example) -> others.add(Case.valid(
                                ("the example " + name).strip(),
                                new Call(
                                        endpoint,
                                        minimal.arguments(),
                                        Optional.of(new Body(content, content.mediaType(), Body.Kind.WHOLE, example))),
                                Due.AN_ANSWER)));
                made(checker, mode.minimal(), endpoint, content.mediaType())
                        .ifPresent(call ->
                                others.add(Case.valid("a body as " + content.mediaType(), call, Due.AN_ANSWER)));
            }
        }
        return new Basics(
                Case.valid("the minimal request", minimal, Due.ACCEPTANCE),
                Case.valid(
                        "the full request",
                        made(checker, mode.withoutExamples(), endpoint, null).orElse(minimal),
                        Due.AN_ANSWER),
                others);
    }

    List<Case> all() {
        return Stream.concat(Stream.of(minimal, full), others.stream()).toList();
    }

    private static Optional<Call> made(Checker checker, Mode mode, Endpoint endpoint, @Nullable MediaType type) {
        try {
            return Optional.of(new Calls(checker, mode).call(endpoint, Optional.ofNullable(type)));
        } catch (Unsatisfiable nothingFits) {
            return Optional.empty();
        }
    }
}
