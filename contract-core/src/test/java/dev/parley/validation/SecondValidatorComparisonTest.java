package dev.parley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.generation.Generator;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.internal.json.Json;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Runs Parley's validator and swagger-request-validator side by side. */
class SecondValidatorComparisonTest {
    private static final Spec SPEC = Spec.load("every-feature.yaml");

    @Test
    void bothAgreeOnGeneratedExchangesAndOnDamagedCopies() {
        Validator both = Validator.of(SPEC).withSecondValidator();
        Random random = new Random(1);
        int refused = 0;
        for (int seed = 0; seed < 150; seed++) {
            Exchange exchange = Generator.of(SPEC).seed(seed).exchange("putSack");
            assertThat(both.validate(exchange.request(), exchange.response()).violations())
                    .isEmpty();

            String body = Json.compact(
                    RandomMutations.of(Json.parse(exchange.request().body()), random));
            for (Validation validation : List.of(
                    both.validate(exchange.request().withBody("application/json", body)),
                    both.validate("putSack", exchange.response().withBody("application/json", body)))) {
                assertThat(objects(validation, true))
                        .as("%s%n%s", body, validation)
                        .isEqualTo(objects(validation, false));
                refused += validation.isValid() ? 0 : 1;
            }
        }
        assertThat(refused).isBetween(150, 299);
    }

    /** OpenAPI 3.0.4, Encoding Object: each part is validated against its property's schema. */
    @Test
    void onlyParleyChecksMultipartBodies() {
        Request request = Request.of("POST", "/notes")
                .withHeader("X-Key", "k")
                .withBody(
                        "multipart/form-data; boundary=b",
                        "--b\r\nContent-Disposition: form-data; name=\"pages\"\r\n\r\nfew\r\n--b--\r\n");
        assertThat(verdict(SPEC, request)).isEqualTo("required $.text, type $.pages[0]");
    }

    /** OpenAPI 3.0.4, Data Types: a number is an integer by its value, so 1.0 is one. */
    @Test
    void onlyTheSecondValidatorRejectsAWholeNumberWithAFraction() {
        assertThat(verdict(SmallSpecs.schemas("3.0.3", "Root: {type: integer}"), SmallSpecs.post("1.0")))
                .startsWith("second-validator")
                .doesNotContain(",");
    }

    /** OpenAPI 3.1's schemas are JSON Schema 2020-12, which has prefixItems; draft 4 does not. */
    @Test
    void onlyParleyKnowsTheKeywordsOfOpenApi31() {
        assertThat(verdict(
                        SmallSpecs.schemas("3.1.0", "Root: {type: array, prefixItems: [{type: string}]}"),
                        SmallSpecs.post("[1]")))
                .isEqualTo("type $[0]");
    }

    /** RFC 3339 section 5.6: a fraction of a second has any number of digits. */
    @Test
    void onlyTheSecondValidatorRejectsALongFractionOfASecond() {
        Spec spec = SmallSpecs.schemas("3.0.3", "Root: {type: string, format: date-time}");
        assertThat(verdict(spec, SmallSpecs.post("\"2030-01-01T00:00:00.1234567890123Z\"")))
                .startsWith("second-validator")
                .doesNotContain(",");
    }

    private static String verdict(Spec spec, Request request) {
        return SmallSpecs.verdict(Validator.of(spec).withSecondValidator().validate(request));
    }

    private static boolean objects(Validation validation, boolean second) {
        return validation.violations().stream()
                .anyMatch(violation -> violation.code().equals(ViolationCodes.SECOND_VALIDATOR) == second);
    }
}
