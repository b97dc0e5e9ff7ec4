package dev.parley.provider.internal.state;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Nearest;
import dev.parley.provider.Entity;
import dev.parley.provider.ProviderState;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The {@link ProviderState} that a handler receives. */
record GivenState(
        String name,
        Map<String, @Nullable Object> params,
        Fixture fixture,
        Supplier<List<Entity>> implied,
        Consumer<AutoCloseable> cleanUps)
        implements ProviderState {
    @Override
    public String param(String key) {
        if (!params.containsKey(key)) {
            throw new ParleyException("\"" + name + "\" has no parameter \"" + key + "\" in this fixture."
                    + Nearest.hint(key, params.keySet()));
        }
        return Json.text(JavaValues.toJson(params.get(key)));
    }

    @Override
    public List<Entity> entities() {
        return implied.get();
    }

    @Override
    public void cleanUp(AutoCloseable action) {
        cleanUps.accept(requireNonNull(action));
    }
}
