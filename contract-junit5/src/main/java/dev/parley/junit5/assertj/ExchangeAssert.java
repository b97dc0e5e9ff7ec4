package dev.parley.junit5.assertj;

import dev.parley.ParleyException;
import dev.parley.http.Exchange;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.internal.validation.ViolationTable;
import dev.parley.spec.Spec;
import dev.parley.validation.Validation;
import dev.parley.validation.Validator;
import org.assertj.core.api.AbstractAssert;

/** Assertions on a request and its response, from a mock, a real service or anywhere else. */
public final class ExchangeAssert extends AbstractAssert<ExchangeAssert, Exchange> {

    ExchangeAssert(Exchange exchange) {
        super(exchange, ExchangeAssert.class);
    }

    /** Asserts that the request and the response conform to the spec. Warnings are ignored. */
    public ExchangeAssert conformsTo(Spec spec) {
        return conformsTo(Validator.of(spec));
    }

    /** Asserts that the request and the response conform to this validator's rules. */
    public ExchangeAssert conformsTo(Validator validator) {
        Validation result = validate(validator);
        if (!result.isValid()) {
            throw failure("Expected %s to conform to the spec, but:\n%s", describe(result), table(result));
        }
        return this;
    }

    /** Asserts that the request or the response violates the rule with this code, such as {@code required}. */
    public ExchangeAssert violates(Spec spec, String code) {
        Validation result = validate(Validator.of(spec));
        if (result.violations().stream().noneMatch(violation -> violation.code().equals(code))) {
            if (!ViolationCodes.ALL.contains(code)) {
                throw new ParleyException(
                        "No rule has the code \"" + code + "\"." + NameSuggestions.hint(code, ViolationCodes.ALL));
            }
            String found =
                    result.violations().isEmpty() ? "it conforms to the spec." : "it breaks only:\n" + table(result);
            throw failure("Expected %s to break the rule \"%s\", but %s", describe(result), code, found);
        }
        return this;
    }

    private Validation validate(Validator validator) {
        isNotNull();
        return validator.validate(actual.request(), actual.response());
    }

    /** Names the exchange by its operation, because its path may contain a secret. */
    private String describe(Validation result) {
        String operation =
                result.operation().map(found -> " with " + found.id()).orElse("");
        return "the exchange" + operation + " (" + actual.response().status() + ")";
    }

    private static String table(Validation result) {
        return ViolationTable.format(result.violations(), "  ");
    }
}
