package dev.parley.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.generation.Generator;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class MutatedInputTest {
    private static final Spec SPEC = Spec.load("every-feature.yaml");
    private static final List<Exchange> EXCHANGES = SPEC.operations().stream()
            .map(operation -> Generator.of(SPEC).exchange(operation.id()))
            .toList();

    @ParameterizedTest
    @ValueSource(strings = {"3.0.3", "3.1.0"})
    void aDamagedSpecEndsInAVerdictOrAClearError(String version) {
        ObjectNode sound = OpenApiSpec.of(SPEC)
                .documents()
                .root()
                .value()
                .<ObjectNode>deepCopy()
                .put("openapi", version);
        Random random = new Random(version.hashCode());
        for (int i = 0; i < 250; i++) {
            JsonNode damaged = RandomMutations.of(RandomMutations.of(sound, random), random);
            Throwable thrown = catchThrowable(() -> use(damaged));
            if (thrown != null) {
                assertThat(thrown).as(() -> Json.compact(damaged)).isInstanceOf(ParleyException.class);
            }
        }
    }

    @Test
    void aDamagedExchangeEndsInAVerdict() {
        Validator validator = Validator.of(SPEC);
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 6_000; i++) {
            Exchange exchange = EXCHANGES.get(i % EXCHANGES.size());
            Response response = Response.of(
                    200,
                    exchange.response().headers(),
                    RandomMutations.of(exchange.response().body(), random));
            Validation validation = validator.validate(damaged(exchange.request(), random), response);
            assertThat(validation.toString()).doesNotContain("Exception");
            refused += validation.isValid() ? 0 : 1;
        }
        assertThat(refused).isBetween(3_000, 5_999);
    }

    private static Request damaged(Request request, Random random) {
        String header = List.copyOf(request.headers().names())
                .get(random.nextInt(request.headers().names().size()));
        return switch (random.nextInt(3)) {
            case 0 -> request.withTarget(RandomMutations.of(request.target(), random));
            case 1 ->
                request.withHeader(
                        header,
                        RandomMutations.of(request.headers().first(header).orElseThrow(), random));
            default ->
                Request.of(
                        request.method(),
                        request.target(),
                        request.headers(),
                        RandomMutations.of(request.body(), random));
        };
    }

    private static void use(JsonNode tree) {
        Spec spec = new OpenApiSpec(new SpecDocuments(SpecFileLocation.of(Path.of("damaged.json")), tree).quietCopy());
        for (Exchange exchange : EXCHANGES) {
            assertThat(catchThrowable(() -> Validator.of(spec)
                            .validate(exchange.request(), exchange.response())
                            .toString()))
                    .isNull();
        }
        spec.operations().forEach(operation -> Generator.of(spec).exchange(operation.id()));
    }
}
