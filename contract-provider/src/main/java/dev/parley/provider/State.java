package dev.parley.provider;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that puts the provider into a state before a fixture is replayed.
 *
 * <pre>{@code
 * @State("castle exists")
 * Map<String, ?> castleExists(ProviderState state) {
 *     Castle castle = repository.save(chambord);
 *     state.cleanUp(() -> repository.delete(castle.id()));
 *     return Map.of("id", castle.id());
 * }
 * }</pre>
 *
 * <p>The method takes a {@link ProviderState} or nothing. It returns nothing, or a map whose values replace the state's
 * parameters of those names in the request. It may be static or private, and may be in the test class, a superclass or
 * interface of it, a class that encloses a {@code @Nested} one, or an object given to {@link Replay#states}. Where two
 * of these handle one state, the one nearest to the test is used.
 */
@Documented
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface State {
    /**
     * Marks the default handler, which creates data from {@link ProviderState#entities}. It runs once for each fixture
     * that has a state without its own handler. It also runs for a fixture that has no state, if the fixture's
     * operation has no handler.
     */
    String ANY = "*";

    /** The name that consumers give the state, or several names. */
    String[] value() default {};

    /** Operation ids. The method runs for each of their fixtures, after the handlers of the fixture's named states. */
    String[] operation() default {};
}
