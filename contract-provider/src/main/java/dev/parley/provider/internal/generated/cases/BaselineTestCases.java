package dev.parley.provider.internal.generated.cases;

import dev.parley.internal.generation.RequestGenerator;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredRequestBody;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase.ExpectedOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The valid requests that an operation's tests start with: the minimal request, the full request, and one for each
 * example and media type.
 */
public record BaselineTestCases(GeneratedTestCase minimal, GeneratedTestCase full, List<GeneratedTestCase> others) {
    /** Throws {@link UnsatisfiableSchemaException} if no valid request can be generated. */
    public static BaselineTestCases of(OpenApiValidator validator, Endpoint endpoint, long seed) {
        GenerationMode mode = GenerationMode.DEFAULT.withSeed(seed);
        DecodedRequest minimal = new RequestGenerator(validator, mode.minimal()).generate(endpoint);
        List<GeneratedTestCase> others = new ArrayList<>();
        tryGenerate(validator, mode, endpoint, null)
                .ifPresent(decodedRequest -> others.add(GeneratedTestCase.valid(
                        "the request of the examples", decodedRequest, ExpectedOutcome.AN_ANSWER)));
        for (DeclaredContent content :
                endpoint.requestBody().map(DeclaredRequestBody::contents).orElse(List.of())) {
            if (!content.mediaType().isRange()) {
                content.examples()
                        .forEach((name, example) -> others.add(GeneratedTestCase.valid(
                                ("the example " + name).strip(),
                                new DecodedRequest(
                                        endpoint,
                                        minimal.arguments(),
                                        Optional.of(new DecodedBody(
                                                content, content.mediaType(), DecodedBody.Kind.WHOLE, example))),
                                ExpectedOutcome.AN_ANSWER)));
                tryGenerate(validator, mode.minimal(), endpoint, content.mediaType())
                        .ifPresent(decodedRequest -> others.add(GeneratedTestCase.valid(
                                "a body as " + content.mediaType(), decodedRequest, ExpectedOutcome.AN_ANSWER)));
            }
        }
        return new BaselineTestCases(
                GeneratedTestCase.valid("the minimal request", minimal, ExpectedOutcome.ACCEPTANCE),
                GeneratedTestCase.valid(
                        "the full request",
                        tryGenerate(validator, mode.withoutExamples(), endpoint, null)
                                .orElse(minimal),
                        ExpectedOutcome.AN_ANSWER),
                others);
    }

    public List<GeneratedTestCase> all() {
        return Stream.concat(Stream.of(minimal, full), others.stream()).toList();
    }

    private static Optional<DecodedRequest> tryGenerate(
            OpenApiValidator validator, GenerationMode mode, Endpoint endpoint, @Nullable MediaType type) {
        try {
            return Optional.of(new RequestGenerator(validator, mode).generate(endpoint, Optional.ofNullable(type)));
        } catch (UnsatisfiableSchemaException unsatisfiable) {
            return Optional.empty();
        }
    }
}
