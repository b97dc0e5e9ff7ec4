package dev.parley.provider.internal.generated.cases;

import dev.parley.internal.generation.RequestGenerator;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.spec.DeclaredContent;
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

/** The valid requests that an operation's tests start with: minimal, full, and one for each example and media type. */
public record BaselineTestCases(GeneratedTestCase minimal, GeneratedTestCase full, List<GeneratedTestCase> others) {
    /** Throws {@link UnsatisfiableSchemaException} if no valid request can be generated. */
    public static BaselineTestCases of(OpenApiValidator validator, Endpoint endpoint, long seed) {
        GenerationMode mode = GenerationMode.DEFAULT.withSeed(seed);
        DecodedRequest minimal = new RequestGenerator(validator, mode.minimal()).generate(endpoint);
        List<GeneratedTestCase> others = new ArrayList<>();
        tryGenerate(validator, mode, endpoint, null)
                .ifPresent(request -> others.add(GeneratedTestCase.valid("the request of the examples", request)));
        for (DeclaredContent content : endpoint.requestContents()) {
            MediaType type = content.mediaType();
            if (!type.isRange()) {
                content.examples().forEach((name, example) -> {
                    DecodedBody body = new DecodedBody(content, type, DecodedBody.Kind.WHOLE, example);
                    DecodedRequest request = new DecodedRequest(endpoint, minimal.arguments(), Optional.of(body));
                    others.add(GeneratedTestCase.valid(("the example " + name).strip(), request));
                });
                tryGenerate(validator, mode.minimal(), endpoint, type)
                        .ifPresent(request -> others.add(GeneratedTestCase.valid("a body as " + type, request)));
            }
        }
        DecodedRequest full =
                tryGenerate(validator, mode.withoutExamples(), endpoint, null).orElse(minimal);
        return new BaselineTestCases(
                new GeneratedTestCase("the minimal request", minimal, ExpectedOutcome.ACCEPTANCE, "", null),
                GeneratedTestCase.valid("the full request", full),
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
