package dev.parley.junit5.assertj;

import dev.parley.internal.json.JavaValues;
import dev.parley.internal.validation.Checker;
import dev.parley.junit5.internal.calls.CallPattern;
import dev.parley.junit5.internal.calls.Trait;
import java.util.List;
import java.util.stream.Stream;

/**
 * Describes calls of one operation. Instances are immutable. If the spec has no such operation, parameter or field, the
 * assertion throws a {@link dev.parley.ParleyException}, so a typo cannot make {@code neverReceived} pass.
 */
public final class ExpectedCall {
    private final String operation;
    private final List<Trait> traits;

    ExpectedCall(String operation, List<Trait> traits) {
        this.operation = operation;
        this.traits = traits;
    }

    /** Matches only calls in which this path, query, header or cookie parameter of the spec has this value. */
    public ExpectedCall with(String parameter, Object value) {
        return and(new Trait.OfParameter(parameter, JavaValues.toJson(value)));
    }

    /** Matches only calls with this header, even if the spec does not declare it. */
    public ExpectedCall withHeader(String name, String value) {
        return and(new Trait.OfHeader(name, value));
    }

    /** Matches only calls whose body has these fields with these values. Pass a map, a record or JSON text. */
    public ExpectedCall withBody(Object fields) {
        return and(new Trait.OfBody(fields));
    }

    CallPattern in(Checker checker) {
        return CallPattern.of(operation, traits, checker);
    }

    private ExpectedCall and(Trait trait) {
        return new ExpectedCall(
                operation, Stream.concat(traits.stream(), Stream.of(trait)).toList());
    }
}
