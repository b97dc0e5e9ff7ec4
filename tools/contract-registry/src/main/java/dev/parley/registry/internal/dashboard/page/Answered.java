package dev.parley.registry.internal.dashboard.page;

import dev.parley.ParleyException;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The result of a page's query, or its error message. After an error the page still shows its form, so the user can fix
 * the input.
 *
 * @param complaint the error message; an empty string if there is a result or nothing was requested
 */
public record Answered<T>(Optional<T> value, String complaint) {
    public static <T> Answered<T> of(Visit visit, boolean isAsked, Supplier<T> answer) {
        try {
            return new Answered<>(isAsked ? Optional.of(answer.get()) : Optional.empty(), "");
        } catch (ParleyException e) {
            visit.context().status(Problem.of(e).status());
            return new Answered<>(Optional.empty(), String.valueOf(e.getMessage()));
        }
    }
}
