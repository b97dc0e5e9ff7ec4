package dev.parley.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.generation.Generator;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.spec.Spec;
import dev.parley.validation.Validator;
import org.junit.jupiter.api.Test;

class GenerationExamplesTest {
    @Test
    void generatedMessagesAreValid() {
        Generator generator = Generator.of(Spec.load("towers.yaml")).seed(7);
        Request request = generator.request("getTower");
        Response response = generator.response("getTower", 200, "application/json");
        Exchange sparse = generator.minimal().exchange("GET /towers/{id}");

        Validator validator = Validator.of(Spec.load("towers.yaml"));
        assertThat(validator.validate(request, response).isValid()).isTrue();
        assertThat(validator.validate(sparse.request(), sparse.response()).isValid())
                .isTrue();
    }
}
