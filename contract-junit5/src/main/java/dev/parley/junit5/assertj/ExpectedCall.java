package dev.parley.junit5.assertj;

import dev.parley.internal.json.JavaValues;
import dev.parley.internal.validation.Checker;
import dev.parley.junit5.internal.calls.CallPattern;
import dev.parley.junit5.internal.calls.Trait;
import java.util.List;
import java.util.stream.Stream;

/**
 * Describes calls of one operation. Immutable. An operation, parameter or field that the spec lacks is a {@link
 * dev.parley.ParleyException} in the assertion, so a typo cannot make {@code neverReceived} pass.
 */
public final class ExpectedCall {
    private final String operation;
    private final List<Trait> traits;

    ExpectedCall(String operation, List<Trait> traits) {
        this.operation = operation;
        this.traits = traits;
    }

    /** Only those in which this path, query, header or cookie parameter of the spec has this value. */
    public ExpectedCall with(String parameter, Object value) {
        return and(new Trait.OfParameter(parameter, JavaValues.toJson(value)));
    }

    /** Only those with this header, whether or not the spec declares it. */
    public ExpectedCall withHeader(String name, String value) {
        return and(new Trait.OfHeader(name, value));
    }

    /** Only those whose body has these fields with these values. Give a map, a record or JSON text. */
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
