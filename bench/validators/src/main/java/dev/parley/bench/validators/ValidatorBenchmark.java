package dev.parley.bench.validators;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.SimpleRequest;
import com.atlassian.oai.validator.model.SimpleResponse;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.spec.Spec;
import dev.parley.validation.Validator;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Validates one POST and its response, from their bytes. Each validator must pass it, and must fail a broken copy. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Benchmark)
public class ValidatorBenchmark {
    private static final String SPEC = "bench/specs/harbour.yaml";
    private static final String JSON = "application/json";
    private static final String SENT =
            "{\"name\":\"Marta\",\"kind\":\"tug\",\"city\":\"Bergen\",\"tags\":[\"red\",\"old\"]}";
    private static final String RESPONDED =
            "{\"id\":42,\"name\":\"Marta\",\"kind\":\"tug\",\"city\":\"Bergen\",\"tags\":[\"red\",\"old\"],"
                    + "\"registeredAt\":\"2030-01-15T06:30:00Z\",\"owner\":{\"name\":\"Port\",\"email\":\"port@example.com\"}}";

    private final Validator parley = Validator.of(Spec.load(SPEC));
    private final Request request = Request.of("POST", "/ships?notify=true").withBody(JSON, SENT);
    private final Response response = Response.of(201).withBody(JSON, RESPONDED);

    private final OpenApiInteractionValidator peer =
            OpenApiInteractionValidator.createForSpecificationUrl(SPEC).build();
    private final com.atlassian.oai.validator.model.Request peerRequest = SimpleRequest.Builder.post("/ships")
            .withQueryParam("notify", "true")
            .withContentType(JSON)
            .withBody(SENT.getBytes(UTF_8))
            .build();
    private final com.atlassian.oai.validator.model.Response peerResponse = peerResponse(RESPONDED);

    public ValidatorBenchmark() {
        String broken = RESPONDED.replace("port@", "");
        if (!parley()
                || !peer()
                || parley.validate(request, response.withBody(JSON, broken)).isValid()
                || !peer.validate(peerRequest, peerResponse(broken)).hasErrors()) {
            throw new IllegalStateException("A validator gave the wrong verdict.");
        }
    }

    @Benchmark
    public final boolean parley() {
        return parley.validate(request, response).isValid();
    }

    @Benchmark
    public final boolean peer() {
        return !peer.validate(peerRequest, peerResponse).hasErrors();
    }

    private static com.atlassian.oai.validator.model.Response peerResponse(String body) {
        return SimpleResponse.Builder.status(201)
                .withContentType(JSON)
                .withBody(body.getBytes(UTF_8))
                .build();
    }
}
