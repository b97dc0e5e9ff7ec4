package dev.parley.registry.internal.dashboard.page;

import dev.parley.ParleyException;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a page's form asked for. A question that cannot be answered keeps its form, to be mended there.
 *
 * @param complaint why there is no answer; empty text if there is one, or if nothing was asked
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
