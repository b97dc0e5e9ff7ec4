package dev.parley.provider.internal.state;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.Lazy;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.provider.Entity;
import dev.parley.provider.ProviderState;
import dev.parley.provider.internal.http.ProviderUnreachableException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs the state handlers of one fixture or sequence, tracks their states and failures, and cleans up when closed. */
public final class ProviderStateScope implements AutoCloseable {
    /** A failed set-up or clean-up. */
    public record HandlerFailure(String message, Throwable thrown) {}

    private record CleanUp(ProviderStateHandler handler, String state, AutoCloseable action) {}

    private final Deque<CleanUp> cleanUps = new ArrayDeque<>();
    private final List<HandlerFailure> failures = new ArrayList<>();
    private final List<Fixture.State> states = new ArrayList<>();
    private final List<UnaryOperator<ReplayableFixture>> replacements = new ArrayList<>();

    /** Runs a handler and returns its values. Empty if the handler failed. */
    public Optional<Map<String, @Nullable Object>> run(
            ProviderStateHandler handler,
            String state,
            Map<String, @Nullable Object> params,
            Fixture fixture,
            Supplier<List<Entity>> entities) {
        try {
            Consumer<AutoCloseable> onCleanUp = action -> cleanUps.push(new CleanUp(handler, state, action));
            Map<String, @Nullable Object> readOnly = Collections.unmodifiableMap(params);
            ProviderState given = new DefaultProviderState(state, readOnly, fixture, new Lazy<>(entities), onCleanUp);
            return Optional.of(JavaJsonConverter.toMap(handler.setUp(given)));
        } catch (ProviderUnreachableException e) {
            throw e;
        } catch (InvocationTargetException e) {
            recordFailure("set-up", handler, state, requireNonNull(e.getCause()));
        } catch (IllegalAccessException | RuntimeException e) {
            recordFailure("set-up", handler, state, e);
        }
        return Optional.empty();
    }

    /** Records which states are set up, and which values replace the recorded ones in the later steps of a sequence. */
    public void rememberForLaterSteps(
            List<Fixture.State> setUp, Map<String, @Nullable Object> recorded, Map<String, @Nullable Object> returned) {
        states.addAll(setUp);
        Map<String, @Nullable Object> real = new LinkedHashMap<>(returned);
        real.keySet().retainAll(recorded.keySet());
        replacements.add(step -> step.withStateValues(recorded, real));
    }

    public boolean isSetUp(Fixture.State state) {
        return states.contains(state);
    }

    public ReplayableFixture withEarlierValues(ReplayableFixture step) {
        ReplayableFixture changed = step;
        for (UnaryOperator<ReplayableFixture> replacement : replacements) {
            changed = replacement.apply(changed);
        }
        return changed;
    }

    public List<HandlerFailure> takeFailures() {
        List<HandlerFailure> taken = List.copyOf(failures);
        failures.clear();
        return taken;
    }

    @Override
    public void close() {
        while (!cleanUps.isEmpty()) {
            CleanUp next = cleanUps.pop();
            try {
                next.action().close();
            } catch (Exception | AssertionError | LinkageError e) {
                recordFailure("clean-up", next.handler(), next.state(), e);
            }
        }
    }

    private void recordFailure(String step, ProviderStateHandler handler, String state, Throwable thrown) {
        String reason =
                thrown instanceof HttpStateHandler.StateChangeException ? thrown.getMessage() : "threw " + thrown;
        failures.add(
                new HandlerFailure("The " + step + " of \"" + state + "\" failed: " + handler + " " + reason, thrown));
    }

    /** The {@link ProviderState} that a handler receives. */
    private record DefaultProviderState(
            String name,
            Map<String, @Nullable Object> params,
            Fixture fixture,
            Supplier<List<Entity>> lazyEntities,
            Consumer<AutoCloseable> onCleanUp)
            implements ProviderState {
        @Override
        public String param(String key) {
            if (!params.containsKey(key)) {
                throw new ParleyException("\"" + name + "\" has no parameter \"" + key + "\" in this fixture."
                        + NameSuggestions.hint(key, params.keySet()));
            }
            return Json.text(JavaJsonConverter.toJson(params.get(key)));
        }

        @Override
        public List<Entity> entities() {
            return lazyEntities.get();
        }

        @Override
        public void cleanUp(AutoCloseable action) {
            onCleanUp.accept(requireNonNull(action));
        }
    }
}
