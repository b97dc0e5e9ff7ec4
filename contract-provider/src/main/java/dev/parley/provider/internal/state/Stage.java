package dev.parley.provider.internal.state;

import static java.util.Objects.requireNonNull;

import dev.parley.fixture.Fixture;
import dev.parley.internal.json.JavaValues;
import dev.parley.provider.ProviderState;
import dev.parley.provider.internal.http.Unreachable;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The handlers' work for one fixture: what they set up, what went wrong, and what there is to clean up. */
public final class Stage implements AutoCloseable {
    /** A handler that did not do its job. */
    public record Mishap(String text, Throwable thrown) {}

    private record CleanUp(Handler handler, String state, AutoCloseable action) {}

    private final Fixture fixture;
    private final Deque<CleanUp> cleanUps = new ArrayDeque<>();
    private final List<Mishap> mishaps = new ArrayList<>();

    public Stage(Fixture fixture) {
        this.fixture = fixture;
    }

    /** Runs a handler and returns its values; empty if it failed. */
    public Optional<Map<String, @Nullable Object>> run(
            Handler handler, String state, Map<String, @Nullable Object> params) {
        try {
            ProviderState given = new GivenState(
                    state, params, fixture, action -> cleanUps.push(new CleanUp(handler, state, action)));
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

    public List<Mishap> mishaps() {
        return mishaps;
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
