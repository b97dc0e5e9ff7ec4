package dev.parley.junit5.internal.calls;

import dev.parley.ParleyException;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ValidatedRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Matches the calls of one operation that meet some conditions. */
public record ExpectedCallMatcher(Endpoint endpoint, List<ExpectedCallCondition.ResolvedCondition> resolvedConditions) {

    public static ExpectedCallMatcher of(
            String operation, List<ExpectedCallCondition> conditions, OpenApiValidator validator) {
        Endpoint endpoint = validator.spec().operation(operation);
        return new ExpectedCallMatcher(
                endpoint,
                conditions.stream()
                        .map(condition -> condition.resolve(endpoint, validator.secrets()))
                        .toList());
    }

    /** Asserting that no call had a value that the spec forbids proves nothing, and is probably a mistake. */
    void requirePossible() {
        for (ExpectedCallCondition.ResolvedCondition resolvedCondition : resolvedConditions) {
            resolvedCondition.whyImpossible().get().ifPresent(reason -> {
                throw new ParleyException(
                        "No valid call of " + endpoint.id() + " can have " + resolvedCondition.description()
                                + ", so its absence proves nothing: " + reason + ". Give the value as it is sent.");
            });
        }
    }

    boolean isOfOperation(ValidatedRequest request) {
        return request.endpoint().equals(Optional.of(endpoint));
    }

    boolean matches(ValidatedRequest request) {
        return isOfOperation(request) && differences(request).isEmpty();
    }

    List<ExpectedCallCondition.Difference> differences(ValidatedRequest request) {
        return resolvedConditions.stream()
                .flatMap(resolvedCondition -> resolvedCondition.differences().apply(request).stream())
                .toList();
    }

    @Override
    public String toString() {
        return endpoint.id()
                + (resolvedConditions.isEmpty()
                        ? ""
                        : resolvedConditions.stream()
                                .map(ExpectedCallCondition.ResolvedCondition::description)
                                .collect(Collectors.joining(" and ", " with ", "")));
    }
}
