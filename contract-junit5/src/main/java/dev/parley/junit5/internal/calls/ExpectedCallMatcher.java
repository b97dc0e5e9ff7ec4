package dev.parley.junit5.internal.calls;

import dev.parley.ParleyException;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.junit5.internal.calls.ExpectedCallCondition.ResolvedCondition;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Matches the calls of one operation that meet some conditions. */
public record ExpectedCallMatcher(Endpoint endpoint, List<ResolvedCondition> conditions) {

    public static ExpectedCallMatcher of(
            String operation, List<ExpectedCallCondition> conditions, OpenApiValidator validator) {
        Endpoint endpoint = validator.spec().operation(operation);
        Stream<ResolvedCondition> resolved =
                conditions.stream().map(condition -> condition.resolve(endpoint, validator.secrets()));
        return new ExpectedCallMatcher(endpoint, resolved.toList());
    }

    /** Asserting that no call had a value that the spec forbids proves nothing, and is probably a mistake. */
    void requirePossible() {
        for (ResolvedCondition condition : conditions) {
            condition.whyImpossible().get().ifPresent(reason -> {
                throw new ParleyException("No valid call of " + endpoint.id() + " can have " + condition.description()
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
        return conditions.stream()
                .flatMap(condition -> condition.differences().apply(request).stream())
                .toList();
    }

    @Override
    public String toString() {
        List<String> descriptions =
                conditions.stream().map(ResolvedCondition::description).toList();
        return endpoint.id() + (conditions.isEmpty() ? "" : " with " + String.join(" and ", descriptions));
    }
}
