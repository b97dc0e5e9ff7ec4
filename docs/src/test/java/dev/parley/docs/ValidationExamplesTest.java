package dev.parley.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.spec.Spec;
import dev.parley.validation.Validation;
import dev.parley.validation.Validator;
import org.junit.jupiter.api.Test;

class ValidationExamplesTest {
    @Test
    void aSoundExchangeIsValid() {
        Validator validator = Validator.of(Spec.load("towers.yaml"));
        Request request = Request.of("GET", "/towers/7");
        Response response = Response.of(200).withBody("application/json", "{\"name\": \"Keep\"}");

        Validation result = validator.validate(request, response);
        assertThat(result.isValid()).as(result::toString).isTrue();
    }

    @Test
    void aLoweredRuleOnlyWarns() {
        Validator validator = Validator.of(Spec.load("towers.yaml"));
        Validator lenient =
                validator.warnOn("format").warnOn("required", "getTower").failOn("unknown-parameter");

        assertThat(lenient.validate("getTower", Response.of(200).withBody("application/json", "{}"))
                        .isValid())
                .isTrue();
        assertThat(lenient.validate(Request.of("GET", "/towers/7?limt=1")).isValid())
                .isFalse();
    }
}
