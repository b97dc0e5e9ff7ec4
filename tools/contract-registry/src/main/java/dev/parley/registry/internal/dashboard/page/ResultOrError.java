package dev.parley.registry.internal.dashboard.page;

import dev.parley.ParleyException;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The result of a page's query, or its error message. After an error the page still shows its form, so the user can fix
 * the input.
 *
 * @param error the error message; an empty string if there is a result or nothing was requested
 */
public record ResultOrError<T>(Optional<T> value, String error) {
    public static <T> ResultOrError<T> of(AuthorizedRequest request, boolean isRequested, Supplier<T> query) {
        try {
            return new ResultOrError<>(isRequested ? Optional.of(query.get()) : Optional.empty(), "");
        } catch (ParleyException e) {
            request.context().status(HttpProblemException.of(e).status());
            return new ResultOrError<>(Optional.empty(), String.valueOf(e.getMessage()));
        }
    }
}
