package dev.parley.junit5.assertj;

import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.junit5.internal.calls.ExpectedCallCondition;
import dev.parley.junit5.internal.calls.ExpectedCallMatcher;
import java.util.List;
import java.util.stream.Stream;

/**
 * Describes calls of one operation. Instances are immutable. If the spec has no such operation, parameter or field, the
 * assertion throws a {@link dev.parley.ParleyException}, so a typo cannot make {@code neverReceived} pass.
 */
public final class ExpectedCall {
    private final String operation;
    private final List<ExpectedCallCondition> conditions;

    ExpectedCall(String operation, List<ExpectedCallCondition> conditions) {
        this.operation = operation;
        this.conditions = conditions;
    }

    /** Matches only calls in which this path, query, header or cookie parameter of the spec has this value. */
    public ExpectedCall with(String parameter, Object value) {
        return and(new ExpectedCallCondition.OfParameter(parameter, JavaJsonConverter.toJson(value)));
    }

    /** Matches only calls with this header, even if the spec does not declare it. */
    public ExpectedCall withHeader(String name, String value) {
        return and(new ExpectedCallCondition.OfHeader(name, value));
    }

    /** Matches only calls whose body has these fields with these values. Pass a map, a record or JSON text. */
    public ExpectedCall withBody(Object fields) {
        return and(new ExpectedCallCondition.OfBody(fields));
    }

    ExpectedCallMatcher toMatcher(OpenApiValidator validator) {
        return ExpectedCallMatcher.of(operation, conditions, validator);
    }

    private ExpectedCall and(ExpectedCallCondition condition) {
        List<ExpectedCallCondition> all =
                Stream.concat(conditions.stream(), Stream.of(condition)).toList();
        return new ExpectedCall(operation, all);
    }
}
