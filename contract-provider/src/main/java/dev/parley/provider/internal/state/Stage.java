package dev.parley.provider.internal.state;

import static java.util.Objects.requireNonNull;

import dev.parley.fixture.Fixture;
import dev.parley.internal.Lazy;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.json.JavaValues;
import dev.parley.provider.Entity;
import dev.parley.provider.ProviderState;
import dev.parley.provider.internal.http.Unreachable;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs the state handlers of one fixture or sequence. It tracks the states that are set up and the failures, and runs
 * the clean-up actions when it is closed.
 */
public final class Stage implements AutoCloseable {
    /** A failed set-up or clean-up. */
    public record Mishap(String text, Throwable thrown) {}

    private record CleanUp(Handler handler, String state, AutoCloseable action) {}

    private final Deque<CleanUp> cleanUps = new ArrayDeque<>();
    private final List<Mishap> mishaps = new ArrayList<>();
    private final List<Fixture.State> states = new ArrayList<>();
    private final List<UnaryOperator<Rerun>> swaps = new ArrayList<>();

    /** Runs a handler and returns its values. Empty if the handler failed. */
    public Optional<Map<String, @Nullable Object>> run(
            Handler handler,
            String state,
            Map<String, @Nullable Object> params,
            Fixture fixture,
            Supplier<List<Entity>> entities) {
        try {
            ProviderState given = new GivenState(
                    state,
                    Collections.unmodifiableMap(params),
                    fixture,
                    new Lazy<>(entities),
                    action -> cleanUps.push(new CleanUp(handler, state, action)));
            return Optional.of(JavaValues.toMap(handler.setUp(given)));
        } catch (Unreachable e) {
            throw e;
        } catch (InvocationTargetException e) {
            note("set-up", handler, state, requireNonNull(e.getCause()));
        } catch (IllegalAccessException | RuntimeException e) {
            note("set-up", handler, state, e);
        }
        return Optional.empty();
    }

    /** Records which states are set up, and which values replace the recorded ones in the later steps of a sequence. */
    public void remember(
            List<Fixture.State> setUp, Map<String, @Nullable Object> recorded, Map<String, @Nullable Object> returned) {
        states.addAll(setUp);
        Map<String, @Nullable Object> real = new LinkedHashMap<>(returned);
        real.keySet().retainAll(recorded.keySet());
        swaps.add(step -> step.with(recorded, real));
    }

    public boolean has(Fixture.State state) {
        return states.contains(state);
    }

    public Rerun withEarlierValues(Rerun step) {
        Rerun changed = step;
        for (UnaryOperator<Rerun> swap : swaps) {
            changed = swap.apply(changed);
        }
        return changed;
    }

    public List<Mishap> takeMishaps() {
        List<Mishap> taken = List.copyOf(mishaps);
        mishaps.clear();
        return taken;
    }

    @Override
    public void close() {
        while (!cleanUps.isEmpty()) {
            CleanUp next = cleanUps.pop();
            try {
                next.action().close();
            } catch (Exception | AssertionError | LinkageError e) {
                note("clean-up", next.handler(), next.state(), e);
            }
        }
    }

    private void note(String step, Handler handler, String state, Throwable thrown) {
        String what = thrown instanceof RemoteHandler.StateRefused ? thrown.getMessage() : "threw " + thrown;
        mishaps.add(new Mishap("The " + step + " of \"" + state + "\" failed: " + handler + " " + what, thrown));
    }
}
