package dev.parley.junit5.internal.calls;

import dev.parley.ParleyException;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Matches the calls of one operation that meet some conditions. */
public record CallPattern(Endpoint endpoint, List<Trait.Check> checks) {

    public static CallPattern of(String operation, List<Trait> traits, Checker checker) {
        Endpoint endpoint = checker.spec().operation(operation);
        return new CallPattern(
                endpoint,
                traits.stream()
                        .map(trait -> trait.against(endpoint, checker.secrets()))
                        .toList());
    }

    /** Asserting that no call had a value that the spec forbids proves nothing, and is probably a mistake. */
    void requirePossible() {
        for (Trait.Check check : checks) {
            check.obstacle().get().ifPresent(obstacle -> {
                throw new ParleyException("No valid call of " + endpoint.id() + " can have " + check.description()
                        + ", so its absence proves nothing: " + obstacle + ". Give the value as it is sent.");
            });
        }
    }

    boolean isOfOperation(CheckedRequest request) {
        return request.endpoint().equals(Optional.of(endpoint));
    }

    boolean matches(CheckedRequest request) {
        return isOfOperation(request) && differences(request).isEmpty();
    }

    List<Trait.Difference> differences(CheckedRequest request) {
        return checks.stream()
                .flatMap(check -> check.differences().apply(request).stream())
                .toList();
    }

    @Override
    public String toString() {
        return endpoint.id()
                + (checks.isEmpty()
                        ? ""
                        : checks.stream()
                                .map(Trait.Check::description)
                                .collect(Collectors.joining(" and ", " with ", "")));
    }
}
