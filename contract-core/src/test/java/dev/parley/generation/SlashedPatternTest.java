package dev.parley.generation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.spec.Spec;
import dev.parley.validation.SmallSpecs;
import org.junit.jupiter.api.Test;

class SlashedPatternTest {
    @Test
    void aPropertyThatStrictValidatorsWouldRefuseIsSentOnlyIfRequired() {
        Spec spec = SmallSpecs.spec("3.0.3", """
                paths: {/x: {get: {operationId: x, responses: {200: {content: {application/json: {schema: {$ref: '#/x-box'}}}}}}}}
                x-code: {type: string, pattern: '/^a$/'}
                x-box: {required: [needed], properties: {needed: {$ref: '#/x-code'}, spare: {$ref: '#/x-code'}}}
                """);
        assertThat(Generator.of(spec).response("x").bodyText()).isEqualTo("{\"needed\":\"a\"}");
    }
}
