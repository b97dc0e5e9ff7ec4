package dev.parley.provider.internal.state;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.provider.Entity;
import dev.parley.provider.ProviderState;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The {@link ProviderState} that a handler receives. */
record DefaultProviderState(
        String name,
        Map<String, @Nullable Object> params,
        Fixture fixture,
        Supplier<List<Entity>> entitySupplier,
        Consumer<AutoCloseable> cleanUpRegistry)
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
        return entitySupplier.get();
    }

    @Override
    public void cleanUp(AutoCloseable action) {
        cleanUpRegistry.accept(requireNonNull(action));
    }
}
