package dev.parley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Request;
import dev.parley.internal.InputLimits;
import dev.parley.spec.Spec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ValidationLimitsTest {
    private static final Spec ANYTHING = SmallSpecs.operation("3.1.0", "requestBody: {content: {'*/*': {schema: {}}}}");

    @Test
    void deepNestingIsRefused() {
        assertRefused(ANYTHING, SmallSpecs.post("[".repeat(100_000)), "nested deeper");
        assertRefused(
                ANYTHING, Request.of("POST", "/x").withBody("application/xml", "<a>".repeat(100_000)), "nested deeper");
    }

    @Test
    void theDeepestAllowedBodyIsCheckedToItsEnd() {
        Spec spec = SmallSpecs.schemas(
                "3.1.0", "Root: {oneOf: [{type: string}, {type: array, items: {$ref: '#/components/schemas/Root'}}]}");
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("[".repeat(256) + "1" + "]".repeat(256))))
                .startsWith("type $[0][0]");
    }

    @Test
    void tooManyValuesAndHugeNumbersAreRefused() {
        assertRefused(ANYTHING, SmallSpecs.post("[" + "0,".repeat(1_000_000) + "0]"), "more values");
        assertRefused(ANYTHING, SmallSpecs.post("1e999999999"), "more digits");
        assertRefused(ANYTHING, SmallSpecs.post("1e99999999999"), "more digits");
    }

    @Test
    void aGzipBombIsRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(new byte[InputLimits.BODY_BYTES + 1]);
        }
        assertRefused(
                ANYTHING,
                Request.of("POST", "/x")
                        .withBody("text/plain", packed.toByteArray())
                        .withHeader("Content-Encoding", "gzip"),
                "limit of 32 MB");
    }

    @Test
    void anXmlEntityIsRefused() {
        assertRefused(
                ANYTHING,
                Request.of("POST", "/x").withBody("application/xml", "<!DOCTYPE a [<!ENTITY e \"text\">]><a>&e;</a>"),
                "DOCTYPE");
    }

    @Test
    void aRunawayPatternIsStopped() {
        Spec spec = SmallSpecs.schemas("3.1.0", "Root: {pattern: '^(.*a){25}$'}");
        assertRefused(spec, SmallSpecs.post("\"" + "a".repeat(60) + "!\""), "ran longer");
    }

    @Test
    void aLongTextDoesNotOverflowAPatternsStack() {
        Spec spec = SmallSpecs.schemas("3.1.0", "Root: {pattern: '^(a|bc)*$'}");
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("\"" + "abc".repeat(10_000) + "\"")))
                .isEqualTo("ok");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.0.3", "3.1.0"})
    void aReferenceLoopIsASpecError(String version) {
        Spec spec = SmallSpecs.schemas(
                version,
                "Root: {$ref: '#/components/schemas/Next'}\nNext: {allOf: [{$ref: '#/components/schemas/Root'}]}");
        assertRefused(spec, SmallSpecs.post("1"), "loop");
    }

    private static void assertRefused(Spec spec, Request request, String cause) {
        Validation validation = Validator.of(spec).validate(request);
        assertThat(validation.isValid()).isFalse();
        assertThat(validation.toString()).contains(cause);
    }
}
