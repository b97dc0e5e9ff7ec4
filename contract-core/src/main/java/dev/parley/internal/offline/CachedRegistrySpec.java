package dev.parley.internal.offline;

import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.protocol.Protocol;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.selection.PublishedSpecSelector;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Caches the spec that the settings select from a registry. */
final class CachedRegistrySpec extends CachedRegistryValue<OpenApiSpec> {
    private final String provider;

    private CachedRegistrySpec(RegistryConnection connection, String provider, String choice) {
        super(connection, "spec", choice);
        this.provider = provider;
    }

    static CachedRegistrySpec of(RegistryConnection connection, String provider) {
        ProjectContext project = connection.project();
        String choice = provider + "\n" + project.get(Setting.VERSION).orElse("") + "\n"
                + project.get(Setting.ENVIRONMENT).orElse("");
        return connection.shared(
                CachedRegistrySpec.class, choice, () -> new CachedRegistrySpec(connection, provider, choice));
    }

    @Override
    Entry<OpenApiSpec> refresh(@Nullable Entry<OpenApiSpec> cached) {
        Store remote = connection.remote();
        Supplier<PublishedVersion> choose =
                () -> PublishedSpecSelector.selectVersion(remote, provider, connection.project());
        PublishedVersion chosen = cached != null
                ? connection.callWithTimeout(choose)
                : connection.state().call(choose);
        if (cached != null && chosen.spec().equals(Optional.of(cached.digest()))) {
            return cached;
        }
        PublishedSpecRepository specs = new PublishedSpecRepository(remote);
        StoredDocument stored = connection.state().call(() -> specs.readDocument(chosen, Protocol.HTTP));
        Entry<OpenApiSpec> fetched = entryOf(stored);
        save(stored.location() + "\n" + Json.compact(stored.value()));
        return fetched;
    }

    @Override
    Entry<OpenApiSpec> parse(String text) {
        return entryOf(new StoredDocument(Json.parse(Text.after(text, '\n')), Text.before(text, '\n')));
    }

    private Entry<OpenApiSpec> entryOf(StoredDocument stored) {
        OpenApiSpec spec = PublishedSpecRepository.parse(stored).in(connection.project());
        return new Entry<>(spec, DocumentAddress.of(stored).name());
    }
}
